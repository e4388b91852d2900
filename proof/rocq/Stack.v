(* The spines that ship, put together as the few lines of Rust around the specifications do it: the glue in
   `kt-macros/src/glue.rs`, `spine/deque_spine.rs`, `spine/flat.rs` and `spine/layer.rs`. *)

From KT Require Export Spine LayerParts.
From KT Require DequeTraces CadequeTraces FlatTraces LayerTraces.

(* One call, which can write just what its caller can. *)
Notation only_calls events := (called (including events (fun left => left) [])).

Module Cadeque.
  Import CadequeTraces.

  Definition core E {W : Weights E} : Spine.Spine E := {|
    spine := option (Roots (E := E));
    valid := Opt (wf_RootsRegular 0 0);
    contents := of_option of_Roots;
    has_room_for _ := True;
    void := None;
    is_void forest := match forest with None => true | Some _ => false end;
    pushed s x forest := bind (push_chunk s x forest) (fun '(_, forest) => Some forest);
    popped := pop_chunk;
    split_at forest index _ := split_at_chunk forest index;
    is_shallow := false;
    recut_at forest index := bind (recut forest index) (fun '(forest, _) => Some (Some forest));
    push_trace s x forest := only_calls (push_chunk'trace s x forest);
    pop_trace s forest := only_calls (pop_chunk'trace s forest) |}.

  #[global] Instance catenable E {W : Weights E} : Catenable (core E) := Build_Catenable _ (core E)
    join_around (fun front between back => only_calls (join_around'trace front between back)).
End Cadeque.

Module Deque.
  Import DequeTraces.

  Definition core E {W : Weights E} : Spine E := {|
    spine := Chain (E := E);
    valid := wf_ChainNotRed 0 0;
    contents := of_Chain;
    has_room_for _ := True;
    void := Chain_Empty;
    is_void root := match root with Chain_Empty => true | _ => false end;
    pushed s x root := bind (push_in_place s (Item_Ground x) root) (fun '(refused, root) =>
      match refused with Some item => push s item root | None => Some root end);
    popped s root := bind (pop_in_place s root) (fun '(item, root) =>
      bind (match item with Some _ => Some (item, root) | None => pop s root end) (fun '(item, root) =>
      match item with Some item => bind (ground_of item) (fun x => Some (Some x, root)) | None => Some (None, root) end));
    split_at root index _ := bind (split_root root index) (fun '(parts, offset) => match parts with
      | Some (before, hit, after) => bind (ground_of hit) (fun x => Some (Some (before, x, after), offset))
      | None => Some (None, offset) end);
    is_shallow := true;
    recut_at _ _ := Some None;
    push_trace s x root := called (including (push_in_place'trace s (Item_Ground x) root) (fun left => left)
      (proceeding (push_in_place s (Item_Ground x) root) (fun '(refused, root) =>
      match refused with Some item => called (including (push'trace s item root) (fun _ => root) []) | None => [] end)));
    pop_trace s root := called (including (pop_in_place'trace s root) (fun left => left)
      (proceeding (pop_in_place s root) (fun '(item, root) =>
      match item with Some _ => [] | None => called (including (pop'trace s root) (fun _ => root) []) end))) |}.
End Deque.

Module Flat.
  Import FlatTraces.

  Definition core E {W : Weights E} {B : Width} : Spine E := {|
    spine := Flat (E := E);
    valid := wf_Flat 0 0;
    contents := of_Flat;
    has_room_for count := count <= widest;
    void := Flat_Of None;
    is_void flat := match flat with Flat_Of None => true | _ => false end;
    pushed s x flat := bind (push_chunk s x flat tt) (fun '(_, flat) => Some flat);
    popped s flat := pop_chunk s flat tt;
    split_at flat index kept := split_at_chunk flat index kept tt;
    is_shallow := true;
    recut_at _ _ := Some None;
    push_trace s x flat := only_calls (push_chunk'trace s x flat tt);
    pop_trace s flat := only_calls (pop_chunk'trace s flat tt) |}.

  #[global] Instance catenable E {W : Weights E} {B : Width} : Catenable (core E) := Build_Catenable _ (core E)
    (fun front between back => join_around front between back tt)
    (fun front between back => only_calls (join_around'trace front between back tt)).
End Flat.

Module Layer.
  Import LayerTraces.

  Definition seen_from {E} {Within : Spine (list E)} s '(near, within, far) : Layer (E := E) :=
    let '(front, back) := rt_facing s near far in Layer_Of front within back.

  Definition over {E} {W : Weights E} {B : Width} (Within : Spine (list E)) : Spine E := {|
    spine := Layer (E := E);
    valid := wf_Layer 0 0;
    contents := of_Layer;
    has_room_for _ := True;
    void := Layer_Of None void None;
    is_void layer := match layer with Layer_Of None within None => is_void within | _ => false end;
    pushed s x '(Layer_Of front within back) := let '(near, far) := rt_facing s front back in
      bind (push_member s x near within far tt) (fun '(_, near, within, far) =>
      let '(front, back) := rt_facing s near far in Some (Layer_Of front within back));
    popped s '(Layer_Of front within back) := let '(near, far) := rt_facing s front back in
      bind (pop_member s near within far tt) (fun '(x, near, within, far) =>
      let '(front, back) := rt_facing s near far in Some (x, Layer_Of front within back));
    split_at '(Layer_Of front within back) index kept := split_at_member front within back index kept tt;
    is_shallow := is_shallow (Spine := Within);
    recut_at '(Layer_Of front within back) index := bind (recut_at within (index - total (members front)))
      (fun same => Some (option_map (fun within => Layer_Of front within back) same));
    push_trace s x '(Layer_Of front within back) := let '(near, far) := rt_facing s front back in
      called (including (push_member'trace s x near within far tt) (seen_from s) []);
    pop_trace s '(Layer_Of front within back) := let '(near, far) := rt_facing s front back in
      called (including (pop_member'trace s near within far tt) (seen_from s) []) |}.

  #[global] Instance catenable {E} {W : Weights E} {B : Width} (Within : Spine (list E)) {C : Catenable Within} :
    Catenable (over Within) := Build_Catenable _ (over Within)
    (fun front between back => bind (close_seam front between back tt) (fun '(first, before, seam, after, last) =>
      bind (joined before seam after) (fun within => Some (Layer_Of first within last))))
    (fun front between back => called (including (close_seam'trace front between back tt) (fun left => left)
      (proceeding (close_seam front between back tt) (fun '(_, before, seam, after, _) => only_calls (join_trace before seam after))))).
End Layer.

(* `Layered`: two layers, over a core that holds bundles of bundles. *)
Notation layered core E := (Layer.over (Layer.over (core (list (list E)) _))).

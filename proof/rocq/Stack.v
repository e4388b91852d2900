(* The spines that ship, put together as the few lines of Rust around the specifications do it: the glue in
   `kt-macros/src/glue.rs`, `spine/deque_spine.rs` and `spine/layer.rs`. *)

From KT Require Export Spine LayerParts.
From KT Require DequeModel CadequeModel LayerModel.

Module Cadeque.
  Import CadequeModel.

  Definition core E {W : Weights E} : Spine.Spine E := {|
    spine := option (Roots (E := E));
    valid := Opt (wf_RootsRegular 0 0);
    contents := of_option of_Roots;
    void := None;
    is_void forest := match forest with None => true | Some _ => false end;
    pushed s x forest := bind (push_chunk s x forest) (fun '(_, forest) => Some forest);
    popped := pop_chunk;
    split_at forest index _ := split_at_chunk forest index;
    is_shallow := false;
    recut_at forest index := bind (recut forest index) (fun '(forest, _) => Some (Some forest)) |}.

  #[global] Instance catenable E {W : Weights E} : Catenable (core E) := join_around.
End Cadeque.

Module Deque.
  Import DequeModel.

  Definition core E {W : Weights E} : Spine E := {|
    spine := Chain (E := E);
    valid := wf_ChainNotRed 0 0;
    contents := of_Chain;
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
    recut_at _ _ := Some None |}.
End Deque.

Module Layer.
  Import LayerModel.

  Definition over {E} {W : Weights E} {B : Width} (Within : Spine (list E)) : Spine E := {|
    spine := Layer (E := E);
    valid := wf_Layer 0 0;
    contents := of_Layer;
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
      (fun same => Some (option_map (fun within => Layer_Of front within back) same)) |}.

  #[global] Instance catenable {E} {W : Weights E} {B : Width} (Within : Spine (list E)) {C : Catenable Within} :
    Catenable (over Within) := fun front between back =>
    bind (close_seam front between back tt) (fun '(first, before, seam, after, last) =>
    bind (joined before seam after) (fun within => Some (Layer_Of first within last))).
End Layer.

(* `Layered`: two layers, over a core that holds bundles of bundles. *)
Notation layered core E := (Layer.over (Layer.over (core (list (list E)) _))).

(* The operations of the spines, as the runtime's few lines of Rust call them. *)

From KT Require Export Digests.
From KT Require NumberModel DequeDigests CadequeDigests LayerDigests.

Definition fuel := 1000.

Module Numbers.
  Import NumberModel.
  Example counts : bind (Nat.iter 1000 (fun n => bind n successor) (Some Chain_Empty)) (value fuel) = Some 1000.
  Proof. vm_compute. reflexivity. Qed.
End Numbers.

Module Deque.
  Import DequeDigests.
  Definition machine := {|
    empty := Chain_Empty;
    pushing s chunk d := bind (push_in_place s (Item_Ground chunk) d)
      (fun '(refused, d) => match refused with Some x => push s x d | None => Some d end);
    popping s d := bind (pop_in_place s d)
      (fun '(x, d) => match x with Some _ => Some d | None => option_map snd (pop s d) end);
    joining _ _ _ := None;
    splitting d index := bind (split_root fuel d index) (fun '(parts, _) => option_map (fun '(_, a, _, b) => (a, b)) parts);
    digest := digest_Chain |}.
End Deque.

Module Cadeque.
  Import CadequeDigests.
  Definition machine := {|
    empty := None;
    pushing s chunk d := option_map snd (push_chunk s chunk d);
    popping s d := option_map snd (pop_chunk s d);
    joining front between back := match between with [] => join front back | _ => None end;
    splitting d index := bind (split_at_chunk fuel d index) (fun '(parts, _) => option_map (fun '(a, _, b) => (a, b)) parts);
    digest := stir_option digest_Roots |}.
End Cadeque.

Module Layer.
  Import LayerDigests.
  Definition at_side {X} s layer (step : option Member -> list Member -> option Member -> option (X * _ * _ * _)) :=
    let '(Layer_Of front inner back) := layer in let '(near, far) := rt_facing s front back in
    bind (step near inner far) (fun '(_, near, inner, far) => let '(front, back) := rt_facing s near far in
    Some (Layer_Of front inner back)).
  Definition machine := {|
    empty := Layer_Of None [] None;
    pushing s chunk d := at_side s d (fun near inner far => push_member s (Member_Ground chunk) near inner far 1);
    popping s d := at_side s d (fun near inner far => pop_member s near inner far 1);
    joining front between back :=
      let member i := option_map Member_Ground (nth_error between i) in
      bind (close_seam front (member 0, member 1, member 2) back 1) (fun '(first, before, seam, after, last) =>
      bind (push_seam before seam after) (fun '(before, after) => Some (Layer_Of first (before ++ after) last)));
    splitting d index := let '(Layer_Of front inner back) := d in
      bind (split_at_member fuel front inner back index 1) (fun '(parts, _) => option_map (fun '(a, _, b) => (a, b)) parts);
    digest := digest_Layer |}.
End Layer.

(* The operations of the two spines, as the runtime's few lines of Rust call them. *)

From KT Require Export Digests.
From KT Require NumberModel DequeDigests CadequeDigests.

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
    joining _ _ := None;
    splitting d index := bind (split_root fuel d index) (fun '(parts, _) => option_map (fun '(_, a, _, b) => (a, b)) parts);
    digest := digest_Chain |}.
End Deque.

Module Cadeque.
  Import CadequeDigests.
  Definition machine := {|
    empty := None;
    pushing s chunk d := option_map snd (push_chunk s chunk d);
    popping s d := option_map snd (pop_chunk s d);
    joining := join;
    splitting d index := bind (split_at_chunk fuel d index) (fun '(parts, _) => option_map (fun '(a, _, b) => (a, b)) parts);
    digest := stir_option digest_Roots |}.
End Cadeque.

(* The runtime's helpers that the cadeque uses. A buffer is a list, and a stored value a chunk or a stored triple. *)

From KT Require Export CadequeTypes.

Section Generic.
Context {E : Elements}.

Notation buffer := (list Stored).
Notation of_buffer := (flat_map of_Stored).

#[global] Instance buffer_holds : Holds buffer := of_buffer.
#[global] Instance chain_holds : Holds Chain := of_Chain.
#[global] Instance roots_holds : Holds Roots := of_Roots.

Definition rt_ground := Stored_Ground.
Definition rt_unground stored := match stored with Stored_Ground chunk => Some chunk | _ => None end.
Definition rt_store triple := Some (Stored_Inner triple).
Definition rt_unstore stored := match stored with Stored_Inner triple => Some triple | _ => None end.

Definition rt_empty : buffer := [].
Definition rt_finish (b : buffer) := match b with [] => Some tt | _ => None end.
Definition rt_at_least size (b : buffer) := Some (if length b <? size then Short b else Long b).
Definition rt_absorb (b : buffer) s (few : buffer) := Some (faced s few b).
Definition rt_push_two := rt_absorb.
Definition rt_push b s stored := rt_absorb b s [stored].
Definition rt_push_in_place b s stored := bind (rt_push b s stored) (fun b => Some (tt, b)).
Definition rt_seam s outer inner two := rt_absorb two s (faced s (of_option (fun x => [x]) outer) [inner]).
Definition rt_next (b : buffer) s := Some (outermost s b).
Definition rt_pop (b : buffer) s := outermost s b.

Definition rt_pop_spare size (b : buffer) s :=
  if size <? length b then bind (rt_pop b s) (fun '(x, b) => Some (Some x, b)) else Some (None, b).

Definition rt_pop_two b s :=
  bind (rt_pop b s) (fun '(x, b) => bind (rt_pop b s) (fun '(y, b) => Some (faced s [x] [y], b))).

Definition rt_take_three b s donor :=
  bind (rt_pop_two donor (rt_opposite s)) (fun '(two, donor) => bind (rt_absorb b s two) (fun b =>
  bind (rt_pop donor (rt_opposite s)) (fun '(x, donor) => bind (rt_push b s x) (fun b => Some (b, donor))))).

Fixpoint rt_split (b : buffer) index : option (option (buffer * Stored * buffer) * nat) :=
  match b with
  | [] => Some (None, index)
  | x :: rest => bind (rt_passes index (length (of_Stored x))) (fun '(passed, index) =>
    if passed then bind (rt_split rest index) (fun '(parts, index) =>
      Some (match parts with Some (before, hit, after) => Some (x :: before, hit, after) | None => None end, index))
    else Some (Some ([], x, rest), index))
  end.

Lemma rt_unground_meets stored : post (rt_unground stored) (fun out => of_Stored stored = out).
Proof. meets "unground" (unfold rt_unground). Qed.

Lemma rt_store_meets triple : post (rt_store triple) (fun out => of_StoredTriple triple = of_Stored out).
Proof. meets "store" (unfold rt_store). Qed.

Lemma rt_unstore_meets stored : post (rt_unstore stored) (fun out => of_Stored stored = of_StoredTriple out).
Proof. meets "unstore" (unfold rt_unstore). Qed.

Lemma rt_finish_meets b : post (rt_finish b) (fun _ => of_buffer b = []).
Proof. meets "finish" (unfold rt_finish). Qed.

Lemma rt_at_least_meets size b :
  post (rt_at_least size b) (fun out => match out with Long same | Short same => of_buffer b = of_buffer same end).
Proof. apply post_done. now destruct (length b <? size). Qed.

Lemma rt_absorb_meets b s few : post (rt_absorb b s few) (fun out => faced s (of_buffer few) (of_buffer b) = of_buffer out).
Proof. apply post_done. destruct s; symmetry; apply flat_map_app. Qed.

Lemma rt_next_meets b s : post (rt_next b s) (fun out => match out with
  | Some (x, rest) => of_buffer b = faced s (of_Stored x) (of_buffer rest)
  | None => of_buffer b = [] end).
Proof.
  apply post_done. pose proof (outermost_meets _ s b) as H. destruct (outermost s b) as [[x rest]|]; subst b; [| reflexivity].
  rewrite <- (rt_absorb_meets rest s [x] _ eq_refl). cbn [flat_map]. now rewrite app_nil_r.
Qed.

Lemma rt_pop_meets b s :
  post (rt_pop b s) (fun out => match out with (x, rest) => of_buffer b = faced s (of_Stored x) (of_buffer rest) end).
Proof. intros out H. apply (rt_next_meets b s (Some out)). unfold rt_next. now rewrite <- H. Qed.

#[local] Hint Resolve rt_absorb_meets rt_pop_meets : contracts.

Lemma rt_push_two_meets b s two : post (rt_push_two b s two) (fun out => faced s (of_buffer two) (of_buffer b) = of_buffer out).
Proof. apply rt_absorb_meets. Qed.

Lemma rt_push_meets b s x : post (rt_push b s x) (fun out => faced s (of_Stored x) (of_buffer b) = of_buffer out).
Proof. meets "push" (unfold rt_push). Qed.

Lemma rt_pop_two_meets b s :
  post (rt_pop_two b s) (fun out => match out with (two, rest) => of_buffer b = faced s (of_buffer two) (of_buffer rest) end).
Proof. meets "pop_two" (unfold rt_pop_two; destruct s; cbn [faced app]). Qed.

#[local] Hint Resolve rt_push_meets rt_pop_two_meets : contracts.

Lemma rt_push_in_place_meets b s x :
  post (rt_push_in_place b s x) (fun out => match out with (_, more) => faced s (of_Stored x) (of_buffer b) = of_buffer more end).
Proof. meets "push_in_place" (unfold rt_push_in_place). Qed.

Lemma rt_seam_meets s outer inner two : post (rt_seam s outer inner two) (fun out =>
  faced s (of_option of_Stored outer) (faced s (of_Stored inner) (of_buffer two)) = of_buffer out).
Proof. meets "seam" (unfold rt_seam; destruct s, outer; cbn [faced app of_option]). Qed.

Lemma rt_pop_spare_meets size b s : post (rt_pop_spare size b s) (fun out => match out with (spare, rest) =>
  of_buffer b = faced s (of_option of_Stored spare) (of_buffer rest) end).
Proof. meets "pop_spare" (unfold rt_pop_spare). Qed.

Lemma rt_take_three_meets b s donor : post (rt_take_three b s donor) (fun out => match out with (more, less) =>
  faced s (of_buffer donor) (of_buffer b) = faced s (of_buffer less) (of_buffer more) end).
Proof. meets "take_three" (unfold rt_take_three). Qed.

Lemma rt_split_meets b : forall index, post (rt_split b index) (fun out => match out with
  | (Some (before, hit, after), offset) => cut (of_buffer b) index (of_buffer before) (of_Stored hit) offset (of_buffer after)
  | (None, beyond) => missed (of_buffer b) index beyond end).
Proof. induction b; meets "split" (cbn [rt_split]). Qed.

End Generic.

#[export] Hint Resolve rt_unground_meets rt_store_meets rt_unstore_meets rt_finish_meets rt_at_least_meets rt_absorb_meets
  rt_next_meets rt_pop_meets rt_push_two_meets rt_push_meets rt_pop_two_meets rt_push_in_place_meets rt_seam_meets
  rt_pop_spare_meets rt_take_three_meets rt_split_meets : contracts.
Ltac unfold_weights ::= unfold rt_weigh, holds, buffer_holds, chain_holds, roots_holds, rt_empty, rt_ground in *.

(* What the cadeque's helpers cost that call the buffer, and what a refusal leaves of a buffer. *)

From KT Require BufferCosts BufferRefusals.
From KT Require Export TraceTactics CadequeProofs.

Module B := BufferCosts.
#[local] Hint Resolve B.push_costs B.pop_costs B.pop_two_costs B.detach_costs : ceilings.

Section Generic.
Context {E : Type} {W : Weights E}.

Notation buffer := (held (Stored (E := E))).
Notation value l := (wf_Stored (E := E) l 0).
Notation of_buffer := (of_held (of_Stored (E := E))).
Notation call m ceiling := (price m 0 1 + ceiling m)%N.

Lemma rt_push_in_place_costs m (b : buffer) s load : within m (rt_push_in_place'trace b s load) (call m B.push'ceiling).
Proof. costs "push_in_place" (unfold rt_push_in_place'trace). Qed.

Lemma pop_in_place_costs m (b : buffer) s : within m (pop_in_place_trace b s) (call m B.pop'ceiling).
Proof. costs "pop" (unfold pop_in_place_trace). Qed.

#[local] Hint Resolve rt_push_in_place_costs pop_in_place_costs : ceilings.

Lemma rt_absorb_costs m (b : buffer) s load : within m (rt_absorb'trace b s load) (call m B.push'ceiling).
Proof. costs "absorb" (unfold rt_absorb'trace). Qed.

#[local] Hint Resolve rt_absorb_costs : ceilings.

Lemma rt_push_costs m (b : buffer) s x : within m (rt_push'trace b s x) (call m B.push'ceiling).
Proof. apply rt_absorb_costs. Qed.

Lemma rt_pop_costs m (b : buffer) s : within m (rt_pop'trace b s) (call m B.pop'ceiling).
Proof. costs "pop" (unfold rt_pop'trace). Qed.

Lemma rt_pop_spare_costs m size (b : buffer) s : within m (rt_pop_spare'trace size b s) (call m B.pop'ceiling).
Proof. costs "pop_spare" (unfold rt_pop_spare'trace). Qed.

Lemma rt_pop_two_costs m (b : buffer) s : within m (rt_pop_two'trace b s) (call m B.pop_two'ceiling).
Proof. costs "pop_two" (unfold rt_pop_two'trace). Qed.

Lemma rt_pop_three_costs m (b : buffer) s : within m (rt_pop_three'trace b s) (call m B.detach'ceiling).
Proof. costs "pop_three" (unfold rt_pop_three'trace). Qed.

Lemma rt_take_three_costs m (b : buffer) s donor :
  within m (rt_take_three'trace b s donor) (call m B.detach'ceiling + call m B.push'ceiling).
Proof. costs "take_three" (unfold rt_take_three'trace). Qed.

(* Only a cut weighs anything. *)
#[local] Instance no_weights : Weights nat := fun _ => 0.

Notation as_good l b := (fun left => Holding (value l) (fun n => n = count b) left /\ of_buffer b = of_buffer left).

Lemma same_numbers l shape table left : Valid (value l) (Held shape table) -> wf_numbered left -> numbers shape = numbers left ->
  as_good l (Held shape table) (Held left table).
Proof. intros (_ & ? & ?)%valid_parts ? Same. cbn [count of_held]. rewrite Same in *. now assemble. Qed.

Lemma rt_push_in_place_keeps l b s load : given (Valid (value l) b /\ length load <= 12) ->
  each_refusal (rt_push_in_place'trace b s load) (as_good l b).
Proof.
  intros [[V ?]]. destruct b as [shape table]. pose proof (proj1 (valid_parts V)).
  eapply refusal_called, refusal_including; [apply BufferRefusals.push_keeps; assemble; now rewrite seq_length | | apply refusal_nothing].
  intros left [? ?]. now apply same_numbers.
Qed.

Lemma rt_pop_spare_keeps l size b s : given (Valid (value l) b /\ size < 12) -> each_refusal (rt_pop_spare'trace size b s) (as_good l b).
Proof.
  intros [[V ?]]. eapply refusal_proceeding; [apply (rt_at_least_meets l); now assemble |].
  intros [same | ?] [Long _]; [destruct Long as [_ ?] | apply refusal_nothing]. destruct b as [shape table]. pose proof (proj1 (valid_parts V)).
  eapply refusal_called, refusal_including; [apply BufferRefusals.pop_keeps; assemble | | apply refusal_nothing].
  - change (1 <= count (Held shape table)). lia.
  - intros left [? ?]. now apply same_numbers.
Qed.

End Generic.

#[export] Hint Resolve rt_push_in_place_costs rt_absorb_costs rt_push_costs rt_pop_costs rt_pop_spare_costs rt_pop_two_costs
  rt_pop_three_costs rt_take_three_costs : ceilings.
#[export] Hint Resolve rt_push_in_place_keeps rt_pop_spare_keeps : contracts.

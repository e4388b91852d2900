(* Each part of the stack has ceilings, by the lemmas of the functions that it calls. *)

From KT Require DequeCosts CadequeCosts FlatCosts LayerCosts.
From KT Require Export Stack TraceTactics.

Notation call m ceiling := (price m 0 1 + ceiling m)%N.

#[local] Hint Resolve CadequeCosts.push_chunk_costs CadequeCosts.pop_chunk_costs CadequeCosts.join_around_costs
  DequeCosts.push_in_place_costs DequeCosts.push_costs DequeCosts.pop_in_place_costs DequeCosts.pop_costs
  FlatCosts.push_chunk_costs FlatCosts.pop_chunk_costs FlatCosts.join_around_costs
  LayerCosts.push_member_costs LayerCosts.pop_member_costs LayerCosts.close_seam_costs : ceilings.

Lemma from_nothing X m (events : trace X) most : within m events most -> (count_of m events <= most)%N.
Proof. now intros []. Qed.

Ltac of_its_calls := intros; apply from_nothing;
  cbn [push_trace pop_trace join_trace Cadeque.core Cadeque.catenable Deque.core Flat.core Flat.catenable Layer.over Layer.catenable]; add_up.

Section Generic.
Context {E : Type} {W : Weights E} {B : Width}.

#[global, refine] Instance cadeque_is_bounded : Bounded (Cadeque.core E) := {
  push_ceiling m := call m CadequeCosts.push_chunk'ceiling;
  pop_ceiling m := call m CadequeCosts.pop_chunk'ceiling }.
Proof. all: of_its_calls. Defined.

Lemma cadeque_join_costs : join_cost_law (Cadeque.core E) _ (fun m => call m CadequeCosts.join_around'ceiling).
Proof. intros m. of_its_calls. Qed.

#[global, refine] Instance deque_is_bounded : Bounded (Deque.core E) := {
  push_ceiling m := (call m DequeCosts.push_in_place'ceiling + call m DequeCosts.push'ceiling)%N;
  pop_ceiling m := (call m DequeCosts.pop_in_place'ceiling + call m DequeCosts.pop'ceiling)%N }.
Proof. all: of_its_calls. Defined.

#[global, refine] Instance flat_is_bounded : Bounded (Flat.core E) := {
  push_ceiling m := call m FlatCosts.push_chunk'ceiling;
  pop_ceiling m := call m FlatCosts.pop_chunk'ceiling }.
Proof. all: of_its_calls. Defined.

Lemma flat_join_costs : join_cost_law (Flat.core E) _ (fun m => call m FlatCosts.join_around'ceiling).
Proof. intros m. of_its_calls. Qed.

Context {Within : Spine (list E)} {Bounds : Bounded Within}.

#[global, refine] Instance layer_is_bounded : Bounded (Layer.over Within) := {
  push_ceiling m := call m (LayerCosts.push_member'ceiling (Within := Within));
  pop_ceiling m := call m (LayerCosts.pop_member'ceiling (Within := Within)) }.
Proof. all: of_its_calls. Defined.

End Generic.

Lemma layer_join_costs {E} {W : Weights E} {B : Width} {Within : Spine (list E)} {C : Catenable Within} {inner} :
  join_cost_law Within C inner -> join_cost_law (Layer.over Within) _ (fun m => call m LayerCosts.close_seam'ceiling + call m inner)%N.
Proof.
  intros H m. assert (forall front between back, within m (join_trace front between back) (inner m)) by (constructor; apply H).
  of_its_calls.
Qed.

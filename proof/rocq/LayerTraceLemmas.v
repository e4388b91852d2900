(* What a step of the spine within a layer costs, and what a refusal leaves of that spine. *)

From KT Require Export TraceTactics LayerProofs.

Section Generic.
Context {E : Type} {W : Weights E} {B : Width} {Within : Spine (list E)}.
Context {Room : Boundless Within} {Care : Careful Within} {Bounds : Bounded Within}.

Notation inner := (inner (E := E)).
Notation as_good v := (fun left : inner => wf_inner left /\ of_inner v = of_inner left).

Lemma rt_push_inner_costs m s bundle (v : inner) : within m (rt_push_inner'trace s bundle v) (price m 0 1 + push_ceiling m).
Proof. eapply affords_called, affords_same; [constructor; apply push_cost_law | reflexivity]. Qed.

Lemma rt_pop_inner_costs m s (v : inner) : within m (rt_pop_inner'trace s v) (price m 0 1 + pop_ceiling m).
Proof. eapply affords_called, affords_same; [constructor; apply pop_cost_law | reflexivity]. Qed.

Lemma same_bundles (v : inner) events : wf_inner v -> loses_nothing v events -> each_refusal (called events) (as_good v).
Proof. intros [] Kept. apply refusal_called. intros left [? Same]%Kept. unfold wf_inner, of_inner. now rewrite Same. Qed.

Lemma rt_push_inner_keeps s bundle (v : inner) : given (wf_inner v) -> each_refusal (rt_push_inner'trace s bundle v) (as_good v).
Proof. intros [V]. apply same_bundles, refused_push_law, Room; apply V. Qed.

Lemma rt_pop_inner_keeps s (v : inner) : given (wf_inner v) -> each_refusal (rt_pop_inner'trace s v) (as_good v).
Proof. intros [V]. apply same_bundles, refused_pop_law; apply V. Qed.

End Generic.

#[export] Hint Resolve rt_push_inner_costs rt_pop_inner_costs : ceilings.
#[export] Hint Resolve rt_push_inner_keeps rt_pop_inner_keeps : contracts.

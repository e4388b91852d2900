(* What the buffer's helpers cost that call the deque. *)

From KT Require DequeCosts.
From KT Require Export TraceTactics BufferProofs.

#[local] Hint Resolve DequeCosts.push_costs DequeCosts.pop_costs : ceilings.

Section Generic.
Context {E : Type} {W : Weights E}.

Lemma rt_push_row_costs m s (full : list E) all : within m (rt_push_row'trace s full all) (price m 0 1 + DequeCosts.push'ceiling m).
Proof. costs "push_row" (unfold rt_push_row'trace). Qed.

Lemma rt_pop_row_costs m s (all : rows (E := E)) : within m (rt_pop_row'trace s all) (price m 0 1 + DequeCosts.pop'ceiling m).
Proof. costs "pop_row" (unfold rt_pop_row'trace). Qed.

End Generic.

#[export] Hint Resolve rt_push_row_costs rt_pop_row_costs : ceilings.

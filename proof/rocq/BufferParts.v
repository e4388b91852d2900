(* What a buffer is made of. A row is a list, and [rows] is the proved deque, with full rows for its elements. *)

From KT Require Export Prelude.
From KT Require DequeTypes.

Definition rows {E : Type} := DequeTypes.Chain (E := list E).
Definition of_rows {E} (all : rows) : list E := flat_map (fun row => row) (DequeTypes.of_Chain all).

Definition wf_rows {E} (all : rows (E := E)) :=
  DequeTypes.wf_ChainNotRed 0 0 all /\ DequeTypes.of_Chain all <> [] /\ Forall (fun row => length row = 12) (DequeTypes.of_Chain all).

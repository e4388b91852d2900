(* What an operation does on its way to a result, as far as time and memory go. Each function that takes constant time has
   a trace, which is generated from the same body as the function. *)

From Coq Require Export BinNat.
From KT Require Export Prelude.

(* An allocation may be refused. Then the operation ends there and reports it, and the values that it could write are [left]. *)
Inductive event (Written : Type) := Call | Allocation (left : Written).
Arguments Call {Written}. Arguments Allocation {Written}.

(* The events of a run in which nothing is refused. *)
Definition trace Written := list (event Written).

Inductive measure := Allocations | Calls.

Fixpoint count_of {X} m (events : trace X) : N := match events with
  | [] => 0
  | event :: later => match m, event with Allocations, Allocation _ | Calls, Call => 1 | _, _ => 0 end + count_of m later end.

(* Whichever allocation is refused, what is left has the property. *)
Definition each_refusal {X} (events : trace X) (P : X -> Prop) := forall left, In (Allocation left) events -> P left.

(* What the generated traces are made of. *)
Definition called {X} (rest : trace X) : trace X := Call :: rest.
Definition allocating {X} times (left : X) (rest : trace X) : trace X := repeat (Allocation left) times ++ rest.

(* A callee's events, with what they leave to the caller. *)
Definition including {X Y} (callee : trace Y) (seen : Y -> X) (rest : trace X) : trace X :=
  map (fun event => match event with Call => Call | Allocation inner => Allocation (seen inner) end) callee ++ rest.

Definition proceeding {X Y} (call : option Y) (rest : Y -> trace X) : trace X := match call with Some out => rest out | None => [] end.

Arguments called {X} & _. Arguments allocating {X} & _ _ _. Arguments including {X Y} _ & _ _. Arguments proceeding {X Y} _ & _.

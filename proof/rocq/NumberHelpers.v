(* What a number stands for. A green digit is 0, a yellow one 1 and a red one 2, and the least significant is first. *)

From KT Require Export NumberTypes.

(* The digits of a body, and then those of [rest]. *)
Fixpoint followed (body : Body) (rest : nat) : nat :=
  match body with
  | Body_Hole => rest
  | Body_DigitYellow body => 1 + 2 * followed body rest
  end.

Fixpoint meaning (chain : Chain) : nat :=
  match chain with
  | Chain_Empty => 0
  | Chain_PacketGreen body rest => 0 + 2 * followed body (meaning rest)
  | Chain_PacketYellow body rest => 1 + 2 * followed body (meaning rest)
  | Chain_PacketRed body rest => 2 + 2 * followed body (meaning rest)
  end.

Ltac unfold_lists ::= cbn [meaning followed] in *; repeat match goal with H : meaning _ = _ |- _ => rewrite H end; subst.

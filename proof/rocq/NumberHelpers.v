(* What a number stands for. A green digit is 0, a yellow one 1 and a red one 2, and the least significant is first. *)

From Coq Require Import ZArith.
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

Fixpoint digits (body : Body) := match body with Body_Hole => 0 | Body_DigitYellow body => S (digits body) end.

Fixpoint packets (chain : Chain) :=
  match chain with
  | Chain_Empty => 0
  | Chain_PacketGreen _ rest | Chain_PacketYellow _ rest | Chain_PacketRed _ rest => S (packets rest)
  end.

Definition is_u64 n := (Z.of_nat n < 2 ^ 64)%Z.

Definition rt_with_digit lowest higher := let n := lowest + 2 * higher in if (Z.of_nat n <? 2 ^ 64)%Z then Some n else None.

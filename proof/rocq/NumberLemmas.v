From Coq Require Import ZArith.
From KT Require Export NumberHelpers Tactic.

Fixpoint followed_grows body rest : rest <= followed body rest.
Proof. destruct body as [body|]; cbn; [specialize (followed_grows body rest) |]; lia. Qed.

Lemma rt_with_digit_meets lowest higher : given (is_u64 (lowest + 2 * higher)) ->
  sure (rt_with_digit lowest higher) (fun out => out = lowest + 2 * higher).
Proof. intros [H%Z.ltb_lt]. unfold rt_with_digit. rewrite H. now apply sure_done. Qed.

#[export] Hint Resolve rt_with_digit_meets : contracts.

#[export] Hint Extern 0 (given _) => solve [repeat split; first [build | arithmetic]] : contracts.

Ltac unfold_lists ::=
  unfold is_u64 in *; cbn [meaning followed digits packets] in *;
  repeat match goal with H : meaning _ = _ |- _ => rewrite H end;
  try match goal with _ : context [followed ?body ?rest] |- _ => pose proof (followed_grows body rest) end.

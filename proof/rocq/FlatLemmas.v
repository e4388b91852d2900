From KT Require Export FlatHelpers BundleLemmas.

Ltac unfold_lists ::= unfold_own_lists.
Ltac unfold_terms ::= unfold parts, members, of_three in *.
Ltac known_lengths ::= unfold wf_bundle in *; try pose proof wide_enough.

#[export] Hint Extern 1 (given _) => solve [constructor; arithmetic] : contracts.

From KT Require Export DequeHelpers Tactic.

Ltac unfold_lists ::= unfold_own_lists.
Ltac has_hole of_body ::= lazymatch of_body with @of_Body _ => idtac end.
Ltac unfold_terms ::= unfold rt_weigh, holds, item_holds, chain_holds, below_holds in *.

Section Generic.
Context {E : Type}.

Notation item l := (wf_Item (E := E) l 0).
Notation of_items := (flat_map (of_Item (E := E))).

Lemma rt_grow_meets l items s x : given (item l x /\ Forall (item l) items) -> sure (rt_grow items s x)
  (fun out => Sized (item l) (fun n => n = S (length items)) out /\ faced s (of_Item x) (of_items items) = of_items out).
Proof.
  intros [[]]. apply sure_done. rewrite flat_map_faced, flat_map_one.
  repeat split; [apply Forall_faced; now repeat constructor | apply length_faced].
Qed.

Lemma rt_shrink_meets l items s : given (Forall (item l) items /\ 1 <= length items) -> sure (rt_shrink items s) (fun out =>
  Both (item l) (Sized (item l) (fun n => length items = S n)) out /\
  match out with (x, rest) => of_items items = faced s (of_Item x) (of_items rest) end).
Proof.
  intros [[H K]]. eapply sure_weaken; [apply next_item_meets, K |]. intros [x rest] [-> L].
  apply Forall_faced in H as [H%Forall_inv ?]. rewrite flat_map_faced, flat_map_one. now repeat constructor.
Qed.

Lemma rt_pair_meets l items : given (Forall (item l) items /\ length items = 2) ->
  sure (rt_pair items) (fun out => item (S l) out /\ of_items items = of_Item out).
Proof. meets "pair" (unfold rt_pair). Qed.

Lemma rt_unpair_meets l x : given (item (S l) x) ->
  sure (rt_unpair x) (fun out => Sized (item l) (fun n => n = 2) out /\ of_Item x = of_items out).
Proof. intros [[? [=] | k a b [= <-] ? ?]]. apply sure_done. finish. Qed.

Lemma top_item x : item 0 x -> exists element, x = Item_Ground element.
Proof. intros [element | ? ? ? [=]]. now exists element. Qed.

Lemma item_holds_some l : forall x, item l x -> 1 <= length (of_Item x).
Proof.
  induction l; intros x [| k a b Level H]; try discriminate; cbn; try lia.
  injection Level as <-. apply IHl in H. rewrite app_length. lia.
Qed.

Lemma items_hold_some l items : Forall (item l) items -> length items <= length (of_items items).
Proof. intros H. apply flat_map_longer. revert H. apply Forall_impl, item_holds_some. Qed.

Lemma digit_holds_some l (d : Digit (E := E)) : wf_DigitGreen l 0 d \/ wf_DigitYellow l 0 d \/ wf_DigitLast l 0 d -> 1 <= length (of_Digit d).
Proof. intros [[] | [[] | []]]; open; cbn [of_Digit]; eapply Nat.le_trans; try (eapply items_hold_some; eassumption); lia. Qed.

Lemma root_holds_some l (root : Chain (E := E)) : wf_ChainNotRed l 0 root -> root <> Chain_Empty -> of_Chain root <> [].
Proof.
  intros H ? K%(f_equal (@length _)). destruct H as [| d H | ? [d ? ? H] | ? [d ? ? H]]; [easy | ..];
    cbn [of_Chain of_Packet length] in K; rewrite ?app_length in K; assert (1 <= length (of_Digit d)) by (apply (digit_holds_some l); auto); lia.
Qed.

End Generic.

Ltac known_lengths ::= repeat match goal with
  | H : wf_DigitGreen ?l 0 ?d |- _ => pose proof (digit_holds_some l d (or_introl H)); clear H
  | H : wf_DigitYellow ?l 0 ?d |- _ => pose proof (digit_holds_some l d (or_intror (or_introl H))); clear H
  | H : wf_DigitLast ?l 0 ?d |- _ => pose proof (digit_holds_some l d (or_intror (or_intror H))); clear H
  end.

#[export] Hint Resolve rt_grow_meets rt_shrink_meets rt_pair_meets rt_unpair_meets : contracts.

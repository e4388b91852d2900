(* Each part of the stack keeps the laws of a spine, by the lemmas of the functions that it calls. *)

From KT Require DequeProofs CadequeProofs FlatProofs LayerProofs.
From KT Require Export Stack Tactic.

Ltac known_lengths ::= idtac.

#[global] Instance cadeque_is_boundless E {W : Weights E} : Boundless (Cadeque.core E) := fun _ => I.
#[global] Instance deque_is_boundless E {W : Weights E} : Boundless (Deque.core E) := fun _ => I.
#[global] Instance layer_is_boundless E {W : Weights E} {B : Width} (Within : Spine (list E)) : Boundless (Layer.over Within) := fun _ => I.

Module OfCadeque.
  Import CadequeProofs.
  Ltac unfold_lists ::= unfold_own_lists.

  #[global] Instance lawful E {W : Weights E} : Lawful (Cadeque.core E).
  Proof.
    split; cbn [Cadeque.core spine valid contents void is_void pushed popped split_at is_shallow recut_at].
    - assemble.
    - now intros [].
    - (* Opening a root gives a buffer that is not empty. *)
      intros ? [|roots ?] Empty; [reflexivity |]. destruct (relax_roots_regular_semi_meets 0 roots) as (same & _ & ? & K); [assemble |].
      destruct (flatten_meets 0 same) as (? & _ & [? ? [? ? [V%buffer_holds_some ?] _] _] & L); [assemble |].
      cbn [of_option] in Empty. rewrite K, L in Empty. apply app_eq_nil in Empty as [Empty _]. rewrite Empty in V. cbn [length] in V. lia.
    - intros s x v ? _. eapply sure_bind; [apply push_chunk_meets; assemble |]. intros ? [[? more] ?]. now apply sure_done.
    - intros s v ?. eapply sure_weaken; [apply pop_chunk_meets; assemble |]. intros ? ([x rest] & ? & ?). now repeat split; trivial; intros ->.
    - intros v index kept ?. eapply sure_weaken; [apply split_at_chunk_meets; assemble |].
      intros ? [[? offset [|? [? after [before hit ? _] ?]] _] ?]; auto using cut_keeps_any.
    - intros v index ?. eapply sure_bind; [apply recut_meets; assemble |]. intros ? [[same] ?]. now apply sure_done.
  Qed.

  Lemma joins E {W : Weights E} : join_law (Cadeque.core E) _.
  Proof.
    intros front [[a b] c] back ? ? _. eapply sure_weaken; [apply join_around_meets; destruct a, b, c; assemble |].
    intros both [? K]. split; [assumption | symmetry; exact K].
  Qed.
End OfCadeque.

Module OfDeque.
  Import DequeProofs.
  Ltac unfold_lists ::= unfold_own_lists.

  Lemma ground_of_meets E (x : Item (E := E)) : given (wf_Item 0 0 x) -> sure (ground_of x) (fun out => of_Item x = one out).
  Proof. intros [[? ->]%top_item]. now apply sure_done. Qed.

  #[local] Hint Resolve ground_of_meets : contracts.

  #[global] Instance lawful E {W : Weights E} : Lawful (Deque.core E).
  Proof.
    split; cbn [Deque.core spine valid contents void is_void pushed popped split_at is_shallow recut_at].
    - assemble.
    - now intros [].
    - intros v H K. pose proof (root_holds_some _ _ H) as L. destruct v; trivial; now destruct L.
    - intros s x v ? _. eapply sure_bind; [apply (push_in_place_meets 0); assemble |]. intros ? [[? more [|item] ?] K].
      + apply sure_done. split; [assumption |]. destruct s; cbn in *; now rewrite K, ?app_nil_r.
      + eapply sure_weaken; [apply (push_meets 0); assemble |]. intros ? [? L]. split; [assumption |]. now rewrite <- L.
    - intros s v ?. eapply sure_bind; [apply (pop_in_place_meets 0); assemble |]. intros ? [[? root [|item Top] ?] K].
      + assert (of_Chain v = of_Chain root) as -> by (rewrite K; destruct s; cbn; now rewrite ?app_nil_r).
        eapply sure_bind; [apply (pop_meets 0); assemble |]. intros ? ([? rest [|item Top] ?] & ? & ?); [now apply sure_done |].
        apply top_item in Top as [? ->]. now apply sure_done.
      + apply top_item in Top as [? ->]. now apply sure_done.
    - intros v index kept ?. eapply sure_bind; [apply (split_root_meets 0); assemble |].
      intros ? [[? offset [|? [? after [before hit ? Top] ?]] _] ?]; [| apply top_item in Top as [? ->]]; apply sure_done; auto using cut_keeps_any.
    - intros. now apply sure_done.
  Qed.
End OfDeque.

Module OfFlat.
  Import FlatProofs.
  Ltac unfold_lists ::= unfold_own_lists.

  #[global] Instance lawful E {W : Weights E} {B : Width} : Lawful (Flat.core E).
  Proof.
    split; cbn [Flat.core spine valid contents has_room_for void is_void pushed popped split_at is_shallow recut_at].
    - assemble.
    - now intros [[]].
    - intros ? [? [|[] [L _]]]; easy.
    - intros s x v ? ?. eapply sure_bind; [apply push_chunk_meets; assemble; lia |]. intros ? [[? more] ?]. now apply sure_done.
    - intros s v ?. eapply sure_weaken; [apply pop_chunk_meets; assemble |]. intros ? ([x rest] & ? & ?).
      repeat split; trivial. intros ->. now apply length_zero_iff_nil.
    - intros v index kept ?. eapply sure_weaken; [apply split_at_chunk_meets; destruct kept; assemble |].
      intros ? [[? offset [|? [? after [before hit ? _] ?]] _] ?]; auto.
    - intros. now apply sure_done.
  Qed.

  Lemma joins E {W : Weights E} {B : Width} : join_law (Flat.core E) _.
  Proof.
    intros front [[a b] c] back ? ? ?. eapply sure_weaken; [apply join_around_meets; destruct a, b, c; assemble |].
    intros both [? K]. split; [assumption | symmetry; exact K].
  Qed.
End OfFlat.

Module OfLayer.
  Import LayerProofs.
  Ltac unfold_lists ::= unfold_own_lists.
  Ltac unfold_terms ::= idtac.

  Section Generic.
  Context {E : Type} {W : Weights E} {B : Width} {Within : Spine (list E)} {Laws : Lawful Within} {Room : Boundless Within}.

  #[global] Instance lawful : Lawful (Layer.over Within).
  Proof.
    split; cbn [Layer.over spine valid contents void is_void pushed popped split_at is_shallow recut_at].
    - destruct (void_law (S := Within)) as [? H]. cbn [of_Layer]. unfold of_inner. rewrite H. assemble. now rewrite H.
    - intros [[] v []]; try discriminate. intros H%is_void_law. cbn. unfold of_inner. now rewrite H.
    - intros ? [front v back Front [V All] Back] (F & (I & K)%app_eq_nil)%app_eq_nil.
      destruct Front as [|? [L _]]; [| cbn in F; subst; now cbn in L]. destruct Back as [|? [L _]]; [| cbn in K; subst; now cbn in L].
      apply is_not_void_law; trivial. unfold of_inner in I. destruct All as [|[] ? [L _]]; easy.
    - intros s x ? [front v back] _. destruct s; cbn [rt_facing]; (eapply sure_bind; [apply push_member_meets; assemble |]);
        intros ? [? K]; open; apply sure_done; (split; [now constructor |]); cbn [of_Layer faced] in *; rewrite <- ?app_assoc in *; now rewrite K.
    - intros s ? [front v back]. destruct s; cbn [rt_facing]; (eapply sure_bind; [apply pop_member_meets; assemble |]);
        intros [[[x near] rest] far] (V & K & L); inversion_clear V as [? ? V' ?]; inversion_clear V' as [? ? V ?]; inversion_clear V;
        apply sure_done; (split; [now constructor |]); cbn [of_Layer faced] in *; rewrite <- ?app_assoc in *; (split; [exact K | intros ->]); [exact L |].
      apply app_eq_nil in L as [-> [-> ->]%app_eq_nil]. reflexivity.
    - intros ? index kept [front v back]. eapply sure_weaken; [apply split_at_member_meets; destruct kept; assemble |].
      intros ? [[? offset [|? [? after [before hit ? _] ?]] _] ?]; auto.
    - intros ? index [front v back ? [? K] ?]. eapply sure_bind; [now apply recut_law |]. intros [same|]; [intros (? & ? & L) | intros ?]; apply sure_done; trivial.
      cbn [option_map of_Layer]. unfold of_inner. rewrite L. assemble. now rewrite L.
  Qed.

  Lemma joins {C : Catenable Within} : join_law Within C -> join_law (Layer.over Within) _.
  Proof.
    intros Inner front [[a b] c] back ? ? _. eapply sure_bind; [apply close_seam_meets; destruct a, b, c; assemble |].
    intros ? [[? last [? after [? ? [first before ? [? First]] [? z [x y X Y] Z]] [? Last]] ?] K].
    eapply sure_bind; [apply Inner; trivial |]. intros within [? L]. apply sure_done. split.
    - assemble. rewrite L. cbn [of_three]. rewrite !Forall_app. destruct X, Y, Z; assemble.
    - etransitivity; [| symmetry; exact K]. cbn [Layer.over contents of_Layer]. unfold of_inner. rewrite L, !flat_map_app, <- !app_assoc.
      destruct x, y, z; cbn; now rewrite <- ?app_assoc.
  Qed.
  End Generic.
End OfLayer.

From KT Require Export LayerHelpers BundleLemmas.

Ltac unfold_lists ::= unfold_own_lists.

Section Generic.
Context {E : Type} {W : Weights E} {B : Width} {Within : Spine (list E)} {Laws : Lawful Within} {Room : Boundless Within}.

Notation inner := (inner (E := E)).

Lemma rt_void_meets : sure rt_void (fun out : inner => wf_inner out /\ [] = of_inner out).
Proof. apply sure_done. unfold wf_inner, of_inner. now destruct void_law as [? ->]. Qed.

Lemma rt_is_void_meets (v : inner) : sure (rt_is_void v) (fun out => if out then [] = of_inner v else True).
Proof. apply sure_done. destruct (is_void v) eqn:H; trivial. unfold of_inner. now rewrite (is_void_law _ H). Qed.

Lemma rt_push_inner_meets s bundle (v : inner) : given (wf_bundle bundle /\ wf_inner v) ->
  sure (rt_push_inner s bundle v) (fun '(_, more) => wf_inner more /\ faced s bundle (of_inner v) = of_inner more).
Proof.
  intros [(? & ? & ?)]. eapply sure_bind; [apply push_law; [assumption | apply Room] |]. intros more [? K]. apply sure_done.
  unfold wf_inner, of_inner. rewrite K, flat_map_faced, flat_map_one, Forall_faced. unfold one. auto.
Qed.

Lemma rt_pop_inner_meets s (v : inner) : given (wf_inner v) -> sure (rt_pop_inner s v) (fun '(bundle, rest) =>
  Opt wf_bundle bundle /\ wf_inner rest /\ match bundle with
  | Some bundle => of_inner v = faced s bundle (of_inner rest)
  | None => [] = of_inner v /\ [] = of_inner rest end).
Proof.
  intros [[? K]]. eapply sure_weaken; [now apply pop_law |]. intros [[bundle|] rest] (? & L & M); unfold wf_inner, of_inner.
  - rewrite L in *. apply Forall_faced in K as [?%Forall_inv ?]. rewrite flat_map_faced. cbn [of_option]. rewrite flat_map_one.
    split; [constructor |]; auto.
  - rewrite M in * by trivial. replace (contents rest) with (@nil (list E)) by (destruct s; cbn in L; now rewrite ?app_nil_r in L).
    now repeat constructor.
Qed.

Lemma rt_split_inner_meets (v : inner) index kept : given (wf_inner v) -> sure (rt_split_inner v index kept) (fun out => match out with
  | (Some (before, hit, after), offset) =>
    wf_inner before /\ wf_bundle hit /\ wf_inner after /\ cut_keeping kept (of_inner v) index (of_inner before) hit offset (of_inner after)
  | (None, beyond) => missed (of_inner v) index beyond end).
Proof.
  intros [[? K]]. eapply sure_bind; [now apply split_law |].
  intros [[[[before hit] after]|] offset] L; apply sure_done; [| now apply (missed_flat_map (fun x => x))].
  destruct L as (? & ? & L). destruct rt_void_meets as (? & [= <-] & ? & _).
  destruct kept as [[]|]; [destruct L as [? L] | destruct L as [? L] |]; rewrite (proj1 L) in K;
    apply Forall_app in K as [? [?%Forall_inv ?]%Forall_app]; apply (cut_flat_map (fun x => x)) in L;
    cbn [option_map cut_keeping]; (split; [| split; [| split]]); eauto; now split.
Qed.

End Generic.

#[export] Hint Resolve rt_void_meets rt_is_void_meets rt_push_inner_meets rt_pop_inner_meets rt_split_inner_meets : contracts.

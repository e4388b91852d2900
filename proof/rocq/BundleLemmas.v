From KT Require Export BundleHelpers Tactic.

Ltac unfold_terms ::= unfold parts, members, of_three in *.
Ltac known_lengths ::= unfold wf_bundle in *; try pose proof wide_enough.

Section Generic.
Context {E : Type} {W : Weights E} {B : Width}.

Notation open := (option (list E)).
Notation of_open := (of_option (fun bundle : list E => bundle)).

Lemma bundle_of_meets (all : list E) : length all <= widest -> Opt wf_bundle (bundle_of all) /\ of_open (bundle_of all) = all.
Proof. destruct all; (split; [constructor | reflexivity]). unfold wf_bundle. cbn in *. lia. Qed.

Lemma members_fit (held : open) : Opt wf_bundle held -> length (members held) <= widest.
Proof. intros [|? []]; cbn; lia. Qed.

Lemma rt_alone_meets (member : E) : sure (rt_alone member) (fun out => wf_bundle out /\ one member = out).
Proof. pose proof wide_enough. apply sure_done. unfold wf_bundle. cbn. split; [lia | trivial]. Qed.

Lemma rt_has_room_meets (bundle : list E) height : sure (rt_has_room bundle height) (fun out => if out then length bundle < widest else True).
Proof. apply sure_done. now destruct (Nat.ltb_spec (length bundle) widest). Qed.

Lemma rt_fits_meets (left : open) between right height :
  sure (rt_fits left between right height) (fun out => if out then length (parts left between right) <= widest else True).
Proof. apply sure_done. now destruct (Nat.leb_spec (length (parts left between right)) widest). Qed.

Lemma three_fit (between : three E) : length (parts None between None) <= widest.
Proof. pose proof wide_enough. destruct between as [[[] []] []]; cbn; lia. Qed.

Lemma rt_bundled_meets (left : open) between right height : given (length (parts left between right) <= widest) ->
  sure (rt_bundled left between right height) (fun out => Opt wf_bundle out /\ parts left between right = of_open out).
Proof. intros [H]. unfold rt_bundled. destruct (bundle_of_meets _ H). apply Nat.leb_le in H as ->. now apply sure_done. Qed.

Lemma rt_add_member_meets s member (bundle : list E) height : given (length bundle < widest) ->
  sure (rt_add_member s member bundle height) (fun '(_, more) => wf_bundle more /\ faced s (one member) bundle = more).
Proof.
  intros [H]. unfold rt_add_member. rewrite (proj2 (Nat.ltb_lt _ _) H). apply sure_done.
  unfold wf_bundle. rewrite length_faced. cbn. repeat split; lia.
Qed.

Lemma rt_take_member_meets s (held : open) height : given (Opt wf_bundle held) -> sure (rt_take_member s held height) (fun '(member, rest) =>
  Opt Any member /\ Opt wf_bundle rest /\ of_open held = faced s (of_option one member) (of_open rest) /\
  match member with None => length (of_open held) = 0 /\ match held with None => True | Some _ => 1 <= 0 end | Some _ => True end).
Proof.
  intros [[|bundle []]]; [apply sure_done; destruct s; now repeat constructor |].
  eapply sure_bind; [now apply next_item_meets |]. intros [member rest] [? ?]. apply sure_done.
  destruct (bundle_of_meets rest) as [? ->]; [lia | now repeat constructor].
Qed.

Lemma rt_split_members_meets (held : open) index kept height : given (Opt wf_bundle held) ->
  sure (rt_split_members held index kept height) (fun out => match out with
  | (Some (before, hit, after), offset) =>
    Opt wf_bundle before /\ Opt wf_bundle after /\ cut_keeping kept (of_open held) index (of_open before) (one hit) offset (of_open after)
  | (None, beyond) => missed (of_open held) index beyond end).
Proof.
  intros [H%members_fit]. apply sure_done. pose proof (split_list_holds _ _ (members held) index) as K.
  destruct (split_list _ _) as [[[[before hit] after]|] offset]; [| exact K]. rewrite (proj1 K), !app_length in H.
  destruct (bundle_of_meets before) as [? Before]; [lia |]. destruct (bundle_of_meets after) as [? After]; [lia |].
  destruct kept as [[]|]; cbn [cut_keeping]; rewrite ?Before, ?After; eauto using is_none.
Qed.

End Generic.

#[export] Hint Extern 0 (given _) => constructor; apply three_fit : contracts.
#[export] Hint Resolve rt_alone_meets rt_has_room_meets rt_fits_meets rt_bundled_meets rt_add_member_meets rt_take_member_meets
  rt_split_members_meets : contracts.

(* The runtime's helpers that a layer uses. A member is a chunk or a bundle of members, and the spine within a layer is a
   list of bundles. *)

From KT Require Export LayerTypes.

Section Generic.
Context {E : Elements}.

Notation open := (option Member).
Notation of_open := (of_option of_Member).
Notation of_members := (flat_map of_Member).
Notation listed := (of_option (fun x => [x])).

(* That of the scenarios. No lemma speaks of it. *)
Definition widest := 4.

Definition members height bundle :=
  match bundle with Member_Inner own all => if own =? height then all else [bundle] | _ => [bundle] end.
Definition bundle_of height all := match all with [] => None | [only] => Some only | _ => Some (Member_Inner height all) end.
Definition parts height (left : open) (between : open * open * open) (right : open) := let '(a, b, c) := between in
  of_option (members height) left ++ listed a ++ listed b ++ listed c ++ of_option (members height) right.

Definition rt_has_room bundle height := length (members height bundle) <? widest.
Definition rt_is_narrower one other height := length (of_option (members height) one) <? length (of_option (members height) other).
Definition rt_fits left between right height := length (parts height left between right) <=? widest.

Definition rt_bundled left between right height := Some (match left, between, right with
  | only, (None, None, None), None | None, (None, None, None), only => only
  | _, _, _ => bundle_of height (parts height left between right) end).

Definition rt_void : list Member := [].
Definition rt_is_void (inner : list Member) := Some (match inner with [] => true | _ => false end).
Definition rt_push_inner s bundle (inner : list Member) := Some (tt, faced s [bundle] inner).
Definition rt_pop_inner s (inner : list Member) :=
  Some (match outermost s inner with Some (bundle, rest) => (Some bundle, rest) | None => (None, []) end).

Fixpoint rt_split_inner (inner : list Member) index : option (option (list Member * Member * list Member) * nat) :=
  match inner with
  | [] => Some (None, index)
  | x :: rest => bind (rt_passes index (length (of_Member x))) (fun '(passed, index) =>
    if passed then bind (rt_split_inner rest index) (fun '(found, index) =>
      Some (match found with Some (before, hit, after) => Some (x :: before, hit, after) | None => None end, index))
    else Some (Some ([], x, rest), index))
  end.

Definition rt_add_member s member bundle height := Some (tt, Member_Inner height (faced s [member] (members height bundle))).

Definition rt_take_member s (held : open) height := match held with
  | None => Some (None, None)
  | Some bundle => bind (outermost s (members height bundle)) (fun '(member, rest) =>
    Some (Some member, match rest with [] => None | _ => Some (Member_Inner height rest) end))
  end.

Definition rt_split_members (held : open) index height :=
  bind (rt_split_inner (of_option (members height) held) index) (fun '(found, index) =>
  Some (option_map (fun '(before, hit, after) => (bundle_of height before, hit, bundle_of height after)) found, index)).

Lemma members_hold height bundle : of_members (members height bundle) = of_Member bundle.
Proof. destruct bundle as [|own all]; cbn; [| destruct (own =? height); cbn]; now rewrite ?app_nil_r. Qed.

Lemma open_members_hold height held : of_members (of_option (members height) held) = of_open held.
Proof. destruct held; [apply members_hold | reflexivity]. Qed.

Lemma bundle_holds height all : of_open (bundle_of height all) = of_members all.
Proof. destruct all as [|x [|y rest]]; cbn; now rewrite ?app_nil_r. Qed.

Lemma faced_holds s x rest : of_members (faced s [x] rest) = faced s (of_Member x) (of_members rest).
Proof. destruct s; cbn [faced]; rewrite flat_map_app; cbn; now rewrite app_nil_r. Qed.

Lemma rt_bundled_meets left between right height : post (rt_bundled left between right height) (fun out =>
  match between with (a, b, c) => of_open left ++ of_open a ++ of_open b ++ of_open c ++ of_open right = of_open out end).
Proof.
  apply post_done. destruct left, between as [[[a|] [b|]] [c|]], right; rewrite ?bundle_holds; unfold parts;
    rewrite ?flat_map_app, ?open_members_hold; cbn; now rewrite ?app_nil_r.
Qed.

Lemma rt_is_void_meets inner : post (rt_is_void inner) (fun out => if out then of_members inner = [] else True).
Proof. apply post_done. now destruct inner. Qed.

Lemma rt_push_inner_meets s bundle inner : post (rt_push_inner s bundle inner) (fun out =>
  match out with (_, more) => faced s (of_Member bundle) (of_members inner) = of_members more end).
Proof. apply post_done. symmetry. apply faced_holds. Qed.

Lemma rt_pop_inner_meets s inner : post (rt_pop_inner s inner) (fun out => match out with
  | (Some bundle, rest) => of_members inner = faced s (of_Member bundle) (of_members rest)
  | (None, rest) => of_members inner = [] /\ [] = of_members rest end).
Proof.
  apply post_done. pose proof (outermost_meets _ s inner) as H.
  destruct (outermost s inner) as [[x rest]|]; subst inner; [apply faced_holds | now split].
Qed.

Lemma rt_split_inner_meets inner : forall index, post (rt_split_inner inner index) (fun out => match out with
  | (Some (before, hit, after), offset) => cut (of_members inner) index (of_members before) (of_Member hit) offset (of_members after)
  | (None, beyond) => missed (of_members inner) index beyond end).
Proof. induction inner; meets "split_inner" (cbn [rt_split_inner]). Qed.

Lemma rt_add_member_meets s member bundle height : post (rt_add_member s member bundle height) (fun out =>
  match out with (_, more) => faced s (of_Member member) (of_Member bundle) = of_Member more end).
Proof. apply post_done. rewrite <- (members_hold height bundle). symmetry. apply faced_holds. Qed.

Lemma rt_take_member_meets s held height : post (rt_take_member s held height) (fun out => match out with
  | (Some member, rest) => of_open held = faced s (of_Member member) (of_open rest)
  | (None, rest) => match held, rest with None, None => True | _, _ => 0 < 0 end end).
Proof.
  destruct held as [bundle|]; [| now apply post_done]. cbn [rt_take_member of_option].
  pose proof (outermost_meets _ s (members height bundle)) as H.
  destruct (outermost s _) as [[x rest]|]; [apply post_done | apply post_stuck].
  rewrite <- (members_hold height), H, faced_holds. now destruct rest.
Qed.

Lemma rt_split_members_meets held index height : post (rt_split_members held index height) (fun out => match out with
  | (Some (before, hit, after), offset) => cut (of_open held) index (of_open before) (of_Member hit) offset (of_open after)
  | (None, beyond) => missed (of_open held) index beyond end).
Proof.
  eapply post_bind; [apply rt_split_inner_meets |]. rewrite open_members_hold.
  intros [[[[before hit] after]|] offset] H; apply post_done; cbn [option_map]; now rewrite ?bundle_holds.
Qed.

End Generic.

#[export] Hint Resolve rt_bundled_meets rt_is_void_meets rt_push_inner_meets rt_pop_inner_meets rt_split_inner_meets
  rt_add_member_meets rt_take_member_meets rt_split_members_meets : contracts.
Ltac unfold_weights ::= unfold rt_void in *.

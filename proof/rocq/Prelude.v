(* What all the models share: the notions that contracts use, and the tactic that proves every one of them. *)

From Coq Require Export List Lia PeanoNat.
From Coq Require String.
Export ListNotations String.StringSyntax.

#[export] Unset Elimination Schemes.
#[export] Set Warnings "-non-full-mutual,-non-recursive,-unused-pattern-matching-variable".

(* Nothing depends on what an element is. *)
Class Elements := { element : Type }.

Inductive side := Front | Back.
Inductive threaded (B T : Type) := Threaded (body : B) (tail : T).
Inductive measured (X : Type) := Long (x : X) | Short (x : X).
Arguments Threaded {B T}. Arguments Long {X}. Arguments Short {X}.

(* Two lists, of which the first is nearer to the side. *)
Definition faced {X} s (near far : list X) := match s with Front => near ++ far | Back => far ++ near end.
Definition of_option {X Y} (f : X -> list Y) o := match o with Some x => f x | None => [] end.

(* Position [index] of [whole] is position [offset] of [hit]. *)
Definition cut {X} (whole : list X) index before hit offset after :=
  whole = before ++ hit ++ after /\ index = length before + offset /\ offset < length hit.

(* Position [index] lies [beyond] the end of [whole]. *)
Definition missed {X} (whole : list X) index beyond := index = length whole + beyond.

(* A function gives [None] if it is stuck: in an arm that rustc rules out, or with no fuel left. *)
Definition bind {X Y} (x : option X) (f : X -> option Y) := match x with Some x => f x | None => None end.

(* If the call gives a result, that has the property. *)
Definition post {X} (call : option X) (P : X -> Prop) := forall result, call = Some result -> P result.

Lemma post_stuck X (P : X -> Prop) : post None P.
Proof. discriminate. Qed.

Lemma post_done X (x : X) (P : X -> Prop) : P x -> post (Some x) P.
Proof. intros H y [= <-]. exact H. Qed.

Lemma post_bind X Y (x : option X) (f : X -> option Y) P Q : post x P -> (forall y, P y -> post (f y) Q) -> post (bind x f) Q.
Proof. destruct x; intros H K; [apply K, H; reflexivity | discriminate]. Qed.

Lemma post_weaken X (x : option X) (P Q : X -> Prop) : post x P -> (forall y, P y -> Q y) -> post x Q.
Proof. intros H K y E. apply K, H, E. Qed.

(* The helpers that do not depend on the structure. *)

Definition rt_opposite s := match s with Front => Back | Back => Front end.
Definition rt_facing {X} s (a b : X) := match s with Front => (a, b) | Back => (b, a) end.
Definition rt_dig {X} (tail : X) := Threaded tt tail.
Definition rt_outweighs heavy light := light <? heavy / 4.
Definition rt_passes index weight := Some (if index <? weight then (false, index) else (true, index - weight)).

(* A stored count is modelled by what it should be. *)
Class Holds {E : Elements} (X : Type) := holds : X -> list element.
Definition rt_weigh {E : Elements} {X} {H : Holds X} (x : X) := length (holds x).
Notation rt_weight := rt_weigh (only parsing).

(* The item at a side of a list, and the rest. *)
Definition outermost {X} s (items : list X) :=
  match s, items, rev_append items [] with
  | Front, x :: rest, _ => Some (x, rest)
  | Back, _, x :: rest => Some (x, rev_append rest [])
  | _, _, _ => None
  end.

Lemma outermost_meets X s (items : list X) :
  match outermost s items with Some (x, rest) => items = faced s [x] rest | None => items = [] end.
Proof.
  destruct s; [destruct items; reflexivity |]. unfold outermost. rewrite <- rev_alt.
  pose proof (rev_involutive items) as H. destruct (rev items); [| rewrite <- rev_alt]; now subst items.
Qed.

Lemma rt_passes_meets index weight :
  post (rt_passes index weight) (fun out => match out with
  | (true, beyond) => index = weight + beyond
  | (false, same) => index = same /\ index < weight end).
Proof. apply post_done. destruct (Nat.ltb_spec index weight); lia. Qed.

Create HintDb contracts discriminated.
#[export] Hint Constants Opaque : contracts.
#[export] Hint Variables Opaque : contracts.
#[export] Hint Resolve rt_passes_meets : contracts.

(* The tactic. It follows each path through a function, and takes each call by its contract. What is left at the end of
   a path are equations between concatenations, and for a cut some arithmetic. *)

(* Each structure says how its lists and its weights unfold. *)
Ltac unfold_lists := idtac.
Ltac unfold_weights := idtac.

Ltac split_facts := repeat match goal with H : _ /\ _ |- _ => destruct H | H : True |- _ => clear H end.

Ltac open_tuples := repeat match goal with
  | x : side |- _ => destruct x
  | x : _ * _ |- _ => destruct x
  | x : threaded _ _ |- _ => destruct x
  end.

Ltac by_cases_on x := lazymatch x with
  | match ?y with _ => _ end => by_cases_on y
  | negb ?y => by_cases_on y
  | _ => destruct x
  end.

Ltac follow := cbv beta iota delta [rt_facing rt_opposite rt_dig negb]; lazymatch goal with
  | |- post None _ => apply post_stuck
  | |- post (Some _) _ => apply post_done
  | |- post (bind _ _) _ => eapply post_bind; [solve [eauto 1 with contracts nocore] | intros ? ?; open_tuples; follow]
  | |- post (match ?x with _ => _ end) _ => by_cases_on x; open_tuples; follow
  | |- post _ _ => eapply post_weaken; [solve [eauto 1 with contracts nocore] | intros ? ?; open_tuples]
  end.

(* A contract may tell cases apart that the code did not. *)
Ltac remaining_cases := cbv beta iota in *; repeat (
  match goal with
  | |- context [match ?x with _ => _ end] => is_var x; destruct x
  | H : context [match ?x with _ => _ end] |- _ => is_var x; destruct x
  | H : _ /\ _ |- _ => destruct H
  end; open_tuples; cbv beta iota in * ).

Lemma followed_by X (a b : list X) : a = b -> forall rest, a ++ rest = b ++ rest.
Proof. intros <-. reflexivity. Qed.

Lemma same_before_nothing X (a b : list X) : a ++ [] = b ++ [] -> a = b.
Proof. now rewrite !app_nil_r. Qed.

(* Brackets to the right, so that a stretch of neighbours can be found. *)
Ltac flatten := cbn [app]; repeat (rewrite <- app_assoc; cbn [app]).

(* Rewrites what a call was given to what it gave back. *)
Ltac use_equation H :=
  let K := fresh in
  pose proof (followed_by _ _ _ H) as K; cbn [app] in K; repeat (setoid_rewrite <- app_assoc in K; cbn [app] in K);
  rewrite K; clear K H.

(* A call that was given nothing gave nothing back. *)
Ltac use_emptiness H := lazymatch type of H with
  | [] = [] => clear H
  | [] = _ ++ _ => symmetry in H; apply app_eq_nil in H; destruct H as [?%eq_sym ?%eq_sym]
  | [] = ?nothing => revert H; generalize dependent nothing; intros; subst; cbn [app] in *
  end.

Ltac same_list :=
  apply same_before_nothing; cbn [app] in *;
  repeat match goal with
    | H : [] = _ |- _ => use_emptiness H
    | H : _ ++ _ = _ |- _ => flatten; use_equation H
    | H : @eq (list _) _ _ |- _ => rewrite H; clear H
    | H : forall hole, @eq (list _) _ _ |- _ => rewrite H; clear H
    end;
  flatten; reflexivity.

Ltac arithmetic :=
  (* What lies in a hole is not a term of the sum, so it is rewritten. *)
  repeat match goal with H : ?tail = _ |- context [_ _ ?tail] => lazymatch type of tail with list _ => rewrite H end end;
  repeat match goal with H : @eq (list _) _ _ |- _ => apply (f_equal (@length _)) in H end;
  repeat match goal with
    | |- context [length (_ ++ _)] => rewrite !app_length
    | H : context [length (_ ++ _)] |- _ => rewrite !app_length in H
    end;
  cbn [length] in *; lia.

Ltac conclude :=
  remaining_cases; unfold cut, missed in *; split_facts; unfold_weights; unfold_lists; open_tuples; unfold_lists;
  repeat (intros; lazymatch goal with |- _ /\ _ => split end); intros;
  lazymatch goal with
  | |- True => exact I
  | |- @eq (list _) _ _ => first [assumption | same_list | exfalso; arithmetic]
  | |- _ => arithmetic
  end.

Tactic Notation "meets" string(name) tactic(open_definition) :=
  first [solve [intros; open_definition; open_tuples; follow; conclude] | fail 1 "the contract of" name "does not hold"].

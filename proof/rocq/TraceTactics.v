(* The two tactics that go through a function's trace. One adds up each path. The other follows the paths as Tactic.v does,
   and checks what each refusal leaves. *)

From Coq Require Import NArith.
From KT Require Export Trace Tactic.

(* After [spent], the events still stay within [most]. *)
Inductive affords {X} m (spent : N) (events : trace X) (most : N) : Prop :=
  Affords : (spent + count_of m events <= most)%N -> affords m spent events most.

Notation within m events most := (affords m 0 events most).

Definition price m (allocations calls : N) := match m with Allocations => allocations | Calls => calls end.

Lemma count_of_app X m (first rest : trace X) : count_of m (first ++ rest) = (count_of m first + count_of m rest)%N.
Proof. induction first; cbn [app count_of]; lia. Qed.

Section Sums.
Context {X Y : Type} (m : measure) (spent most : N) (rest : trace X).

Lemma affords_nothing : (spent <= most)%N -> affords m spent ([] : trace X) most.
Proof. constructor. cbn. lia. Qed.

Lemma affords_called : affords m (spent + price m 0 1) rest most -> affords m spent (called rest) most.
Proof. intros []. constructor. destruct m; cbn [called count_of price] in *; lia. Qed.

Lemma affords_allocating times left :
  affords m (spent + price m (N.of_nat times) 0) rest most -> affords m spent (allocating times left rest) most.
Proof.
  intros [H]. constructor. unfold allocating. rewrite count_of_app.
  enough (count_of m (repeat (Allocation left) times) = price m (N.of_nat times) 0) by lia.
  clear. induction times; destruct m; cbn [repeat count_of price] in *; lia.
Qed.

Lemma affords_including (callee : trace Y) seen ceiling :
  within m callee ceiling -> affords m (spent + ceiling) rest most -> affords m spent (including callee seen rest) most.
Proof.
  intros [H] [K]. constructor. unfold including. rewrite count_of_app. set (events := map _ callee).
  enough (count_of m events = count_of m callee) by lia.
  clear. subst events. induction callee as [|[] ? IH]; cbn [map count_of]; now rewrite ?IH.
Qed.

Lemma affords_same ceiling : within m rest ceiling -> (spent + ceiling <= most)%N -> affords m spent rest most.
Proof. intros [] ?. constructor. lia. Qed.

(* Every path that goes on is counted, so one that is stuck is within the bound as well. *)
Lemma affords_proceeding (call : option Y) (next : Y -> trace X) :
  (spent <= most)%N -> (forall out, affords m spent (next out) most) -> affords m spent (proceeding call next) most.
Proof. intros ? K. destruct call; [apply K | now apply affords_nothing]. Qed.
End Sums.

Create HintDb ceilings discriminated.
#[export] Hint Constants Opaque : ceilings.
#[export] Hint Variables Opaque : ceilings.

(* The ceilings of a layer depend on those of the spine within it. All others are numbers. *)
Ltac no_more m :=
  destruct m; first [apply N.leb_le; exact eq_refl | autounfold with ceilings; cbv [price N.of_nat Pos.of_succ_nat Pos.succ]; lia].

Ltac any_case x := lazymatch x with match ?y with _ => _ end => any_case y | _ => destruct x end.

Ltac add_up := cbv beta iota zeta; lazymatch goal with
  | |- affords ?m _ [] _ => apply affords_nothing; no_more m
  | |- affords _ _ (called _) _ => apply affords_called; add_up
  | |- affords _ _ (allocating _ _ _) _ => apply affords_allocating; add_up
  | |- affords _ _ (including _ _ _) _ => eapply affords_including; [solve [eauto 1 with ceilings nocore] | add_up]
  | |- affords ?m _ (proceeding _ _) _ => apply affords_proceeding; [no_more m | intros ?; add_up]
  | |- affords _ _ (match ?x with _ => _ end) _ => any_case x; add_up
  | |- affords ?m _ _ _ => eapply affords_same; [solve [eauto 1 with ceilings nocore] | no_more m]
  end.

Tactic Notation "costs" string(name) tactic(open_definition) :=
  first [solve [intros; open_definition; add_up] | fail 1 "the ceiling of" name "does not hold"].

Section Refusals.
Context {X Y : Type} (P : X -> Prop) (rest : trace X).

Lemma refusal_nothing : each_refusal [] P.
Proof. intros ? []. Qed.

Lemma refusal_called : each_refusal rest P -> each_refusal (called rest) P.
Proof. intros H left [[=] | ?]. now apply H. Qed.

Lemma refusal_allocating times left : P left -> each_refusal rest P -> each_refusal (allocating times left rest) P.
Proof. intros ? H other [[= ->]%repeat_spec | ?]%in_app_or; auto. Qed.

Lemma refusal_including (callee : trace Y) seen Q :
  each_refusal callee Q -> (forall left, Q left -> P (seen left)) -> each_refusal rest P -> each_refusal (including callee seen rest) P.
Proof. intros H K L left [([|inner] & [= <-] & ?)%in_map_iff | ?]%in_app_or; auto. Qed.

(* The callee writes nothing that the caller was lent. *)
Lemma refusal_apart (callee : trace Y) left : P left -> each_refusal rest P -> each_refusal (including callee (fun _ => left) rest) P.
Proof. intros. now apply (refusal_including _ _ (fun _ => True)). Qed.

Lemma refusal_impossible (callee : trace Y) seen ceiling :
  within Allocations callee ceiling -> ceiling = 0%N -> each_refusal rest P -> each_refusal (including callee seen rest) P.
Proof.
  intros [H] ->. apply (refusal_including _ _ (fun _ => False)); [| easy].
  induction callee as [|[] ? IH]; cbn [count_of] in H; [easy | intros ? [[=] | ?]; eapply IH; [lia | eassumption] | lia].
Qed.

Lemma refusal_proceeding (call : option Y) (next : Y -> trace X) Q :
  sure call Q -> (forall out, Q out -> each_refusal (next out) P) -> each_refusal (proceeding call next) P.
Proof. intros (out & -> & H) K. exact (K out H). Qed.
End Refusals.

Ltac watch := cbv beta iota zeta delta [rt_facing rt_opposite rt_dig rt_fill negb]; lazymatch goal with
  | |- each_refusal [] _ => apply refusal_nothing
  | |- each_refusal (called _) _ => apply refusal_called; watch
  | |- each_refusal (allocating _ _ _) _ => apply refusal_allocating; [finish | watch]
  | |- each_refusal (including _ (fun _ => ?left) _) _ =>
    first [eapply refusal_impossible; [solve [eauto 1 with ceilings nocore] | exact eq_refl |] | apply refusal_apart; [finish |]]; watch
  | |- each_refusal (including _ _ _) _ =>
    eapply refusal_including; [solve [eauto 2 with contracts nocore] | intros ? ?; open; finish | watch]
  | |- each_refusal (proceeding _ _) _ => eapply refusal_proceeding; [solve [eauto 2 with contracts nocore] | intros ? ?; open; watch]
  | |- each_refusal (match ?x with _ => _ end) _ => allowed_cases x; open; watch
  end.

Tactic Notation "keeps" string(name) tactic(open_definition) :=
  first [solve [intros; open_definition; unfold_terms; open; watch] | fail 1 "a refusal in" name "may lose something"].

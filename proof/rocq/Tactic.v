(* The one tactic that proves every function. It follows each path, and takes each call by its lemma. A match has only the
   cases that the value's type allows. What is left at the end of a path is that the result is valid, equations between
   concatenations, and some arithmetic. *)

From KT Require Export Prelude.
From Coq Require String.
Export String.StringSyntax.

Lemma sure_done X (x : X) (P : X -> Prop) : P x -> sure (Some x) P.
Proof. now exists x. Qed.

Lemma sure_bind X Y (x : option X) (f : X -> option Y) P Q : sure x P -> (forall y, P y -> sure (f y) Q) -> sure (bind x f) Q.
Proof. intros (y & -> & H) K. exact (K y H). Qed.

Lemma sure_weaken X (x : option X) (P Q : X -> Prop) : sure x P -> (forall y, P y -> Q y) -> sure x Q.
Proof. intros (y & -> & H) K. apply sure_done, K, H. Qed.

Lemma total_app E (W : Weights E) (a b : list E) : total (a ++ b) = total a + total b.
Proof. induction a; cbn; lia. Qed.

Lemma total_one E (W : Weights E) (x : E) : total (one x) = weight x.
Proof. cbn. lia. Qed.

Lemma all_any X (all : list X) : Forall Any all.
Proof. now apply Forall_forall. Qed.

Create HintDb contracts discriminated.
#[export] Hint Constants Opaque : contracts.
#[export] Hint Variables Opaque : contracts.

(* Each structure says how its lists and its terms unfold, what follows from validity about lengths, how its own
   predicates open, and which lists have a hole. *)
Ltac unfold_lists := cbn [of_option flat_map faced rt_facing rt_opposite] in *.
Ltac unfold_terms := idtac.
Ltac known_lengths := idtac.
Ltac open_own := fail.
Ltac has_hole of_body := fail.

Ltac split_facts := repeat match goal with H : _ /\ _ |- _ => destruct H | H : True |- _ => clear H end.

Ltac open := cbv beta iota in *; repeat (match goal with
  | H : Any _ |- _ => clear H
  | H : True |- _ => clear H
  | H : Forall Any _ |- _ => clear H
  | H : given _ |- _ => destruct H as [H]
  | H : _ /\ _ |- _ => destruct H
  | H : Both _ _ _ |- _ => destruct H
  | H : Thread _ _ _ |- _ => destruct H
  | H : Sized _ _ _ |- _ => destruct H
  | H : At _ _ _ |- _ => destruct H
  | H : Forall _ (_ :: _) |- _ => apply Forall_cons_iff in H
  | H : @eq nat ?x _ |- _ => subst x
  | x : side |- _ => destruct x
  | x : _ * _ |- _ => destruct x
  | _ => open_own
  end; cbv beta iota in * ).

Ltac lengths := repeat match goal with
  | |- context [length (_ ++ _)] => rewrite !app_length
  | |- context [total (_ ++ _)] => rewrite !total_app
  | H : context [length (_ ++ _)] |- _ => rewrite !app_length in H
  | H : context [total (_ ++ _)] |- _ => rewrite !total_app in H
  end.

Ltac arithmetic :=
  known_lengths; unfold cut, missed in *; split_facts; unfold_terms; unfold_lists;
  (* What lies in a hole is not a term of the sum, so it is rewritten. *)
  repeat match goal with
    | H : ?of_tail ?tail = _ |- context [?of_body _ (?of_tail ?tail)] => has_hole of_body; rewrite H
    | H : ?of_tail ?tail = _, K : context [?of_body _ (?of_tail ?tail)] |- _ => has_hole of_body; rewrite H in K
    end;
  repeat match goal with H : @eq (list _) _ _ |- _ => try pose proof (f_equal total H); apply (f_equal (@length _)) in H end;
  lengths; cbn [length total one] in *; lia.

Ltac sizes := first [cbn [length] in *; lia | arithmetic].

(* Only the cases that the value's own type allows. *)
Ltac allowed_cases x := lazymatch x with
  | match ?y with _ => _ end => allowed_cases y
  | negb ?y => allowed_cases y
  | _ => lazymatch type of x with
    | list _ => destruct x; try (exfalso; cbn [length] in *; lia)
    | _ => first [is_var x; match goal with H : ?P x |- _ => lazymatch P with eq _ => fail | _ => destruct H end end | destruct x]
    end
  end.

Ltac build := cbv beta; lazymatch goal with
  | |- Any _ => exact (is_any _)
  | |- Forall Any _ => apply all_any
  | |- _ = _ => first [reflexivity | sizes]
  | |- _ <= _ => sizes
  | |- _ < _ => sizes
  | |- _ (match ?x with _ => _ end) => allowed_cases x; open; build
  | |- _ => first [eassumption | solve [econstructor; build]]
  end.

#[export] Hint Extern 0 (given _) => solve [build] : contracts.

(* A contract may tell cases apart that the code did not. *)
Ltac remaining_cases := repeat (
  match goal with
  | |- context [match ?x with _ => _ end] => is_var x; allowed_cases x
  | H : context [match ?x with _ => _ end] |- _ => is_var x; allowed_cases x
  end; open).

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
  | [] = ?nothing => rewrite <- H in *; clear H; cbn [app] in *
  end.

Ltac use_equations :=
  apply same_before_nothing; cbn [app] in *;
  repeat match goal with
    | H : [] = _ |- _ => use_emptiness H
    | H : _ ++ _ = _ |- _ => flatten; use_equation H
    | H : @eq (list _) _ _ |- _ => rewrite H; clear H
    | H : forall hole, @eq (list _) _ _ |- _ => rewrite H; clear H
    end.

Ltac same_list := use_equations; flatten; reflexivity.

(* Finds the part of a cut that was not built. It has a name until the end, so that no rewriting chooses it. *)
Ltac same_but_one_end X :=
  let part := fresh in evar (part : X); exists part; split;
  [ use_equations; rewrite ?app_nil_r; flatten; first [subst part; reflexivity | rewrite ?app_assoc; subst part; reflexivity]
  | subst part; split; arithmetic ].

(* Tells the three cases of [kept] apart. *)
Ltac each_kept := try match goal with _ : context [cut_keeping ?kept] |- _ =>
  destruct kept as [[]|]; cbn [cut_keeping] in *; split_facts; repeat match goal with H : exists _, _ |- _ => destruct H end end.

Ltac conclude :=
  cbv beta iota; remaining_cases; each_kept; unfold cut, missed in *; split_facts; unfold_terms; unfold_lists; open; unfold_lists;
  repeat (intros; lazymatch goal with |- _ /\ _ => split end); intros;
  lazymatch goal with
  | |- True => exact I
  | |- exists _ : ?X, _ => same_but_one_end X
  | |- @eq (list _) _ _ => first [assumption | same_list | exfalso; arithmetic]
  | |- _ => arithmetic
  end.

Ltac finish := cbv beta; split; [build | conclude].

Ltac follow := cbv beta iota delta [rt_facing rt_opposite rt_dig rt_fill negb]; lazymatch goal with
  | |- sure None _ => exfalso; sizes
  | |- sure (Some _) _ => apply sure_done; finish
  | |- sure (bind _ _) _ => eapply sure_bind; [solve [eauto 2 with contracts nocore] | intros ? ?; open; follow]
  | |- sure (match ?x with _ => _ end) _ => allowed_cases x; open; follow
  | |- sure _ _ => eapply sure_weaken; [solve [eauto 2 with contracts nocore] | intros ? ?; open; finish]
  end.

Tactic Notation "meets" string(name) tactic(open_definition) :=
  first [solve [intros; open_definition; unfold_terms; open; follow] | fail 1 "the contract of" name "does not hold"].

(* For functions that call each other. No variant is below zero, and each is below its successor. *)
Ltac without_fuel := repeat split; intros; match goal with H : given (_ < 0) |- _ => destruct H; lia end.
Ltac with_fuel lemmas :=
  pose proof lemmas; split_facts; match goal with H : forall _, _ |- _ => eapply H; [eassumption | constructor; lia] end.

(* For proofs by hand: as `repeat constructor`, but it leaves numbers alone. *)
Ltac assemble := repeat first [assumption | apply all_any | lazymatch goal with |- _ <= _ => fail | |- _ < _ => fail | _ => once constructor end].

(* The helpers of the prelude. *)

Lemma rt_passes_meets index weight : sure (rt_passes index weight) (fun out => match out with
  | (true, beyond) => index = weight + beyond
  | (false, same) => index = same /\ index < weight end).
Proof. apply sure_done. destruct (Nat.ltb_spec index weight); lia. Qed.

#[export] Hint Resolve rt_passes_meets : contracts.

Lemma outermost_holds X s count (items near rest : list X) : outermost s count items = (near, rest) ->
  items = faced s near rest /\ length near = Nat.min count (length items) /\ length items = length near + length rest.
Proof. destruct s; intros [= <- <-]; cbn [faced]; rewrite firstn_skipn, firstn_length, skipn_length; repeat split; lia. Qed.

Lemma next_item_meets X s (items : list X) : 1 <= length items ->
  sure (next_item s items) (fun '(x, rest) => items = faced s (one x) rest /\ length items = S (length rest)).
Proof.
  unfold next_item. destruct (outermost s 1 items) as [near rest] eqn:H. apply outermost_holds in H as (H & ? & ?).
  destruct near as [|x [|]]; cbn [length] in *; intros; try lia. now apply sure_done.
Qed.

Lemma split_list_holds E (W : Weights E) (items : list E) : forall index, match split_list items index with
  | (Some (before, hit, after), offset) => cut items index before (one hit) offset after
  | (None, beyond) => missed items index beyond end.
Proof.
  unfold cut, missed. induction items as [|x rest IH]; intros; cbn [split_list]; [reflexivity |].
  destruct (Nat.ltb_spec index (weight x)); [cbn; repeat split; lia |]. specialize (IH (index - weight x)).
  destruct (split_list rest _) as [[[[before hit] after]|] offset]; [destruct IH as (-> & ? & ?); repeat split |]; cbn in *; lia.
Qed.

Lemma cut_keeps_any E (W : Weights E) kept (whole : list E) index before hit offset after :
  cut whole index before hit offset after -> cut_keeping kept whole index before hit offset after.
Proof. destruct kept as [[]|]; cbn [cut_keeping]; eauto. Qed.

Lemma cut_keeping_cuts E (W : Weights E) kept (whole : list E) index before hit offset after :
  cut_keeping kept whole index before hit offset after -> exists front back, cut whole index front hit offset back.
Proof. destruct kept as [[]|]; [intros [] | intros [] | intros]; eauto. Qed.

Lemma Forall_faced X (P : X -> Prop) s near far : Forall P (faced s near far) <-> Forall P near /\ Forall P far.
Proof. destruct s; cbn [faced]; rewrite Forall_app; tauto. Qed.

Lemma length_faced X s (near far : list X) : length (faced s near far) = length near + length far.
Proof. destruct s; cbn [faced]; rewrite app_length; lia. Qed.

Lemma flat_map_faced X Y (f : X -> list Y) s near far : flat_map f (faced s near far) = faced s (flat_map f near) (flat_map f far).
Proof. destruct s; apply flat_map_app. Qed.

Lemma flat_map_one X Y (f : X -> list Y) x : flat_map f (one x) = f x.
Proof. apply app_nil_r. Qed.

(* A structure whose elements stand for lists, and weigh what those do, cuts the lists that it holds. *)
Section Stacked.
  Context {A E : Type} {W : Weights E} (f : A -> list E).
  Notation weights := (fun a => total (f a)).

  Lemma total_flat_map all : total (flat_map f all) = total (W := weights) all.
  Proof. induction all; [reflexivity |]. cbn [flat_map]. now rewrite total_app, IHall. Qed.

  Lemma cut_flat_map whole index before hit offset after : cut (W := weights) whole index before (one hit) offset after ->
    cut (flat_map f whole) index (flat_map f before) (f hit) offset (flat_map f after).
  Proof.
    intros (-> & H & K). rewrite total_one in K. unfold cut. now rewrite !flat_map_app, flat_map_one, total_flat_map.
  Qed.

  Lemma missed_flat_map whole index beyond : missed (W := weights) whole index beyond -> missed (flat_map f whole) index beyond.
  Proof. unfold missed. now rewrite total_flat_map. Qed.
End Stacked.

Lemma flat_map_longer X Y (f : X -> list Y) all : Forall (fun x => 1 <= length (f x)) all -> length all <= length (flat_map f all).
Proof. induction 1; cbn; rewrite ?app_length; lia. Qed.

From KT Require BufferProofs.
From KT Require Export CadequeHelpers Tactic.

Ltac unfold_lists ::= unfold_own_lists.
Ltac unfold_terms ::= unfold rt_weigh, holds, buffer_holds, chain_holds, roots_holds, rt_empty, rt_store_bundle, rt_load_of in *.
Ltac known_lengths ::= idtac.

(* [size] values are taken off [b]. *)
Definition takes {E} l (b : held (Stored (E := E))) s size := fun '(taken, rest) =>
  Sized (wf_Stored l 0) (fun n => n = size) taken /\ Holding (wf_Stored l 0) (fun n => count b = size + n) rest /\
  of_held of_Stored b = faced s (flat_map of_Stored taken) (of_held of_Stored rest).

Ltac open_own ::= match goal with H : Holding _ _ _ |- _ => destruct H | H : takes _ _ _ _ _ |- _ => unfold takes in H end.

Section Tables.
Context {X Y : Type} (f : X -> list Y).
Notation within table := (Forall (fun number => number < length table)).

Lemma looked_up_nth table : forall number, looked_up f [] table number = of_option f (nth_error table number).
Proof. induction table; intros []; cbn; trivial. Qed.

Lemma look_in_first table more all : within table all -> flat_map (looked_up f [] (table ++ more)) all = flat_map (looked_up f [] table) all.
Proof. induction 1; cbn [flat_map]; [| rewrite IHForall, !looked_up_nth, nth_error_app1]; trivial. Qed.

Lemma look_in_last more : forall table, flat_map (looked_up f [] (table ++ more)) (seq (length table) (length more)) = flat_map f more.
Proof.
  induction more as [|x more IH]; intros; [reflexivity |]. cbn [length seq flat_map].
  rewrite looked_up_nth, nth_error_app2, Nat.sub_diag, <- (IH (table ++ [x])), <- app_assoc, app_length, Nat.add_1_r; trivial.
Qed.

Lemma one_in_table (P : X -> Prop) table number : number < length table -> Forall P table ->
  exists x, nth_error table number = Some x /\ P x /\ looked_up f [] table number = f x.
Proof.
  intros H%nth_error_Some K. rewrite looked_up_nth. destruct (nth_error table number) as [x|] eqn:L; [| easy].
  exists x. apply nth_error_In in L. rewrite Forall_forall in K. auto.
Qed.

End Tables.

Section Generic.
Context {E : Type} {W : Weights E}.

Notation buffer := (held (Stored (E := E))).
Notation value l := (wf_Stored (E := E) l 0).
Notation of_few := (flat_map (of_Stored (E := E))).
Notation of_buffer := (of_held (of_Stored (E := E))).

(* Only a cut weighs anything. *)
#[local] Instance no_weights : Weights nat := fun _ => 0.

Lemma valid_parts {l shape table} : Valid (value l) (Held shape table) ->
  wf_numbered shape /\ Forall (fun number => number < length table) (numbers shape) /\ Forall (value l) table.
Proof. now inversion 1. Qed.

Lemma values_meet l table row : Forall (fun number => number < length table) row -> Forall (value l) table ->
  Forall (value l) (values table row) /\ length (values table row) = length row /\
  flat_map (looked_up of_Stored [] table) row = of_few (values table row).
Proof.
  intros H K. unfold values. induction H as [|number row L _ (? & ? & IH)]; [now assemble |]. cbn [flat_map].
  destruct (one_in_table of_Stored _ _ _ L K) as (x & M & ? & ->). rewrite looked_up_nth, M, IH. cbn. auto.
Qed.

Lemma buffer_holds_some l : forall b : buffer, Valid (value l) b -> count b <= length (of_buffer b).
Proof.
  induction l as [l IH] using (well_founded_ind Wf_nat.lt_wf). intros ? [shape table _ H K].
  destruct (values_meet _ _ _ H K) as (All & L & M). cbn [count of_held]. rewrite M, <- L. apply flat_map_longer.
  revert All. apply Forall_impl. intros ? [| k ? -> []]; open; cbn [of_Stored of_StoredTriple]; rewrite ?app_length; [reflexivity | ..];
    repeat match goal with H : Valid _ _ |- _ => apply IH in H; [| lia] end; lia.
Qed.

Lemma rt_unstore_bundle_meets x : given (value 0 x) -> sure (rt_unstore_bundle x) (fun out => of_Stored x = one out).
Proof. intros [[| ? ? [=]]]. now apply sure_done. Qed.

Lemma rt_store_meets l x : given (wf_StoredTriple l 0 x) -> sure (rt_store x) (fun out => value (S l) out /\ of_StoredTriple x = of_Stored out).
Proof. meets "store" (unfold rt_store). Qed.

Lemma rt_unstore_meets l x : given (value (S l) x) -> sure (rt_unstore x) (fun out => wf_StoredTriple l 0 out /\ of_Stored x = of_StoredTriple out).
Proof. intros [[? [=] | k y [= <-] ?]]. now apply sure_done. Qed.

Lemma rt_finish_meets all : given (length all = 0) -> sure (rt_finish all) (fun _ => of_few all = []).
Proof. intros []. destruct all; [now apply sure_done | easy]. Qed.

Lemma rt_add_two_meets l all s two : given (Forall (value l) two /\ Forall (value l) all /\ length two + length all <= 12) ->
  sure (rt_add_two all s two) (fun out => Sized (value l) (fun n => n = length two + length all) out /\
  faced s (of_few two) (of_few all) = of_few out).
Proof.
  intros [(? & ? & ?)]. unfold rt_add_two. rewrite BufferLemmas.checked_meets by now rewrite length_faced. apply sure_done.
  rewrite flat_map_faced. repeat split; [now apply Forall_faced | apply length_faced].
Qed.

Lemma rt_into_buffer_meets l all : given (Forall (value l) all /\ length all <= 12) ->
  sure (rt_into_buffer all) (fun out => Holding (value l) (fun n => n = length all) out /\ of_few all = of_buffer out).
Proof.
  intros [[]]. apply sure_done. split; [| symmetry; exact (look_in_last of_Stored all [])].
  assemble; cbn; rewrite ?seq_length; trivial. apply Forall_forall. intros ? ?%in_seq. lia.
Qed.

Lemma rt_at_least_meets l size b : given (Valid (value l) b /\ size <= 12) -> sure (rt_at_least size b) (fun out => match out with
  | Long same => Holding (value l) (fun n => n = count b /\ size <= n) same /\ of_buffer b = of_buffer same
  | Short all => Sized (value l) (fun n => n = count b /\ n < size) all /\ of_buffer b = of_few all end).
Proof.
  intros [[V ?]]. apply sure_done. destruct b as [shape table].
  destruct (valid_parts V) as (Shape & K & L). destruct Shape as [row | deep [? ? ? _ Rows%BufferLemmas.rows_are_long _]].
  - destruct (Nat.ltb_spec (length row) size), (values_meet _ _ _ K L) as (? & ? & ?); assemble; cbn in *; lia.
  - assemble. cbn [count numbers of_either BufferTypes.of_Deep]. rewrite !app_length. lia.
Qed.

Lemma rt_absorb_meets l b s load : given (Valid (value l) b /\ Forall (value l) load /\ length load <= 12) ->
  sure (rt_absorb b s load) (fun out => Holding (value l) (fun n => n = length load + count b) out /\
  faced s (of_few load) (of_buffer b) = of_buffer out).
Proof.
  intros [([shape table ? K ?] & ? & ?)]. eapply sure_bind.
  { apply BufferProofs.push_meets. assemble. now rewrite seq_length. }
  intros ? [[? more _ ?] L]. apply sure_done. change (faced s (seq (length table) (length load)) (numbers shape) = numbers more) in L.
  assemble; cbn [count of_held]; rewrite <- ?L; trivial.
  - rewrite app_length. apply Forall_faced. split; [apply Forall_forall; intros ? ?%in_seq | revert K; apply Forall_impl]; lia.
  - now apply Forall_app.
  - now rewrite length_faced, seq_length.
  - now rewrite flat_map_faced, look_in_last, look_in_first.
Qed.

(* What is left when some values are taken off. *)
Lemma taken_off l s shape table row rest : Valid (value l) (Held shape table) -> wf_numbered rest -> numbers shape = faced s row (numbers rest) ->
  Forall (fun number => number < length table) row /\ Forall (value l) table /\
  Holding (value l) (fun n => count (Held shape table) = length row + n) (Held rest table) /\
  of_buffer (Held shape table) = faced s (flat_map (looked_up of_Stored [] table) row) (of_buffer (Held rest table)).
Proof.
  intros (_ & K & ?)%valid_parts ? L. cbn [count of_held]. rewrite L in *. apply Forall_faced in K as [].
  rewrite flat_map_faced, length_faced. now assemble.
Qed.

Lemma rt_pop_meets l b s : given (Valid (value l) b /\ 1 <= count b) -> sure (rt_pop b s) (fun '(x, rest) =>
  value l x /\ Holding (value l) (fun n => count b = S n) rest /\ of_buffer b = faced s (of_Stored x) (of_buffer rest)).
Proof.
  intros [[V ?]]. destruct b as [shape table]. pose proof (proj1 (valid_parts V)). eapply sure_bind; [apply BufferProofs.pop_meets; now assemble |].
  intros ? [[number rest _ K] L]. destruct (taken_off _ _ _ _ (one number) _ V K L) as (M%Forall_inv & N & ? & ->).
  rewrite flat_map_one. destruct (one_in_table of_Stored _ _ _ M N) as (x & -> & ? & ->). now apply sure_done.
Qed.

Lemma row_taken l s shape table row rest : Valid (value l) (Held shape table) -> wf_numbered rest -> numbers shape = faced s row (numbers rest) ->
  takes l (Held shape table) s (length row) (values table row, Held rest table).
Proof.
  intros V K L. unfold takes. destruct (taken_off _ _ _ _ _ _ V K L) as (M & N & ? & ->). destruct (values_meet _ _ _ M N) as (? & ? & ->).
  now split; [constructor |].
Qed.

Lemma rt_pop_two_meets l b s : given (Valid (value l) b /\ 2 <= count b) -> sure (rt_pop_two b s) (takes l b s 2).
Proof.
  intros [[V ?]]. destruct b as [shape table]. pose proof (proj1 (valid_parts V)). eapply sure_bind; [apply BufferProofs.pop_two_meets; now assemble |].
  intros ? [[two rest [_ Two] K] L]. apply sure_done. rewrite <- Two. exact (row_taken _ _ _ _ _ _ V K L).
Qed.

Lemma detached_meets l b s size : given (Valid (value l) b /\ size <= count b /\ size <= 12) -> sure (detached s size b) (takes l b s size).
Proof.
  intros [(V & ? & ?)]. destruct b as [shape table]. pose proof (proj1 (valid_parts V)). eapply sure_bind; [apply BufferProofs.detach_meets; now assemble |].
  intros ? ([row rest _ K] & L & <-). apply sure_done. exact (row_taken _ _ _ _ _ _ V K L).
Qed.

Lemma rt_split_meets l b index : given (Valid (value l) b) -> sure (rt_split b index) (fun out => match out with
  | (Some (before, hit, after), offset) => Valid (value l) before /\ value l hit /\ Valid (value l) after /\
    cut (of_buffer b) index (of_buffer before) (of_Stored hit) offset (of_buffer after)
  | (None, beyond) => missed (of_buffer b) index beyond end).
Proof.
  intros [[shape table ? K L]]. eapply sure_bind; [apply BufferProofs.split_meets; now assemble |].
  intros ? [[parts offset [|? [? after [before number ? _] ?]] _] M]; [apply sure_done, missed_flat_map, M |].
  change (numbers shape) with (of_either (fun row => row) BufferTypes.of_Deep shape) in K. rewrite (proj1 M) in K.
  apply Forall_app in K as [? [K%Forall_inv ?]%Forall_app]. apply cut_flat_map in M.
  destruct (one_in_table of_Stored _ _ _ K L) as (hit & -> & ? & N). rewrite N in M. apply sure_done. now do 3 (split; [try constructor; trivial |]).
Qed.

#[local] Hint Resolve rt_add_two_meets rt_into_buffer_meets rt_at_least_meets rt_absorb_meets rt_pop_meets detached_meets : contracts.

Lemma rt_add_meets l all s x : given (value l x /\ Forall (value l) all /\ length all < 12) -> sure (rt_add all s x) (fun out =>
  Sized (value l) (fun n => n = S (length all)) out /\ faced s (of_Stored x) (of_few all) = of_few out).
Proof. meets "add" (unfold rt_add). Qed.

Lemma rt_seam_meets l s outer inner two : given (value l inner /\ Opt (value l) outer /\ Forall (value l) two /\ length two = 2) ->
  sure (rt_seam s outer inner two) (fun out => Holding (value l) (fun n => 3 <= n) out /\
  faced s (of_option of_Stored outer) (faced s (of_Stored inner) (of_few two)) = of_buffer out).
Proof.
  intros [(? & [] & ? & ?)]; destruct two as [|? [|? [|]]]; try discriminate;
    meets "seam" (unfold rt_seam; destruct s; cbn [faced app of_option one]).
Qed.

Lemma rt_push_meets l b s x : given (Valid (value l) b /\ value l x) -> sure (rt_push b s x) (fun out =>
  Holding (value l) (fun n => n = S (count b)) out /\ faced s (of_Stored x) (of_buffer b) = of_buffer out).
Proof. meets "push" (unfold rt_push). Qed.

Lemma rt_push_in_place_meets l b s load : given (Valid (value l) b /\ Forall (value l) load /\ length load <= 12) ->
  sure (rt_push_in_place b s load) (fun out => Both Any (Holding (value l) (fun n => count b <= n)) out /\
  match out with (_, more) => faced s (of_few load) (of_buffer b) = of_buffer more end).
Proof. meets "push_in_place" (unfold rt_push_in_place). Qed.

Lemma rt_pop_spare_meets l size b s : given (Valid (value l) b /\ size < 12) -> sure (rt_pop_spare size b s) (fun out =>
  Both (Opt (value l)) (Holding (value l) (fun n => Nat.min size (count b) <= n)) out /\
  match out with (spare, rest) => of_buffer b = faced s (of_option of_Stored spare) (of_buffer rest) end).
Proof. meets "pop_spare" (unfold rt_pop_spare). Qed.

Lemma rt_pop_three_meets l b s : given (Valid (value l) b /\ 3 <= count b) -> sure (rt_pop_three b s) (fun out =>
  Both (Holding (value l) (fun n => n = 3)) (Holding (value l) (fun n => count b = 3 + n)) out /\
  match out with (three, rest) => of_buffer b = faced s (of_buffer three) (of_buffer rest) end).
Proof. meets "pop_three" (unfold rt_pop_three). Qed.

Lemma rt_take_three_meets l b s donor : given (Valid (value l) b /\ Valid (value l) donor /\ 3 <= count donor) ->
  sure (rt_take_three b s donor) (fun out =>
  Both (Holding (value l) (fun n => n = 3 + count b)) (Holding (value l) (fun n => count donor = 3 + n)) out /\
  match out with (more, less) => faced s (of_buffer donor) (of_buffer b) = faced s (of_buffer less) (of_buffer more) end).
Proof. meets "take_three" (unfold rt_take_three). Qed.

End Generic.

Ltac known_lengths ::= repeat match goal with H : Valid _ _ |- _ => apply buffer_holds_some in H end.

#[export] Hint Resolve rt_unstore_bundle_meets rt_store_meets rt_unstore_meets rt_finish_meets rt_add_two_meets rt_add_meets
  rt_into_buffer_meets rt_seam_meets rt_at_least_meets rt_absorb_meets rt_push_meets rt_push_in_place_meets rt_pop_meets
  rt_pop_spare_meets rt_pop_two_meets rt_pop_three_meets rt_take_three_meets rt_split_meets : contracts.

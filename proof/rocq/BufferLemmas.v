From KT Require DequeProofs.
From KT Require Export BufferHelpers Tactic.

Module D := DequeTypes.

Ltac unfold_lists ::= unfold_own_lists.
Ltac unfold_terms ::= unfold rt_no_values in *.

Section Generic.
Context {E : Type} {W : Weights E}.

Notation row := (list E).
Notation rows := (rows (E := E)).
Notation is_full := (fun all : row => length all = 12).

Lemma checked_meets (all : row) : length all <= 12 -> checked all = Some all.
Proof. intros H%Nat.leb_le. unfold checked. now rewrite H. Qed.

Lemma rt_has_as_many_meets (held : row) count :
  sure (rt_has_as_many held count) (fun out => if out then count <= length held else length held < count).
Proof. apply sure_done. now destruct (Nat.leb_spec count (length held)). Qed.

Lemma rt_has_room_for_meets (held load : row) :
  sure (rt_has_room_for held load) (fun out => if out then length held + length load <= 12 else True).
Proof. apply sure_done. now destruct (Nat.leb_spec (length held + length load) 12). Qed.

Lemma rt_add_load_meets s (load held : row) : given (length held + length load <= 12) ->
  sure (rt_add_load s load held) (fun '(_, more) => faced s load held = more /\ length more <= 12).
Proof. intros []. unfold rt_add_load. rewrite checked_meets; [apply sure_done; split; trivial |]; rewrite length_faced; lia. Qed.

Lemma rt_only_value_meets (held : row) : given (length held = 1) -> sure (rt_only_value held) (fun x => held = one x).
Proof. intros []. destruct held as [|x [|]]; try discriminate. now apply sure_done. Qed.

Lemma rt_both_values_meets (held : row) : given (length held = 2) -> sure (rt_both_values held) (fun two => held = two).
Proof. intros []. destruct held as [|x [|y [|]]]; try discriminate. now apply sure_done. Qed.

Lemma rt_take_value_meets s (held : row) : given (1 <= length held) ->
  sure (rt_take_value s held) (fun '(x, rest) => held = faced s (one x) rest /\ length held = S (length rest)).
Proof. intros []. now apply next_item_meets. Qed.

Lemma rt_take_two_meets s (held : row) : given (2 <= length held) ->
  sure (rt_take_two s held) (fun '(two, rest) => held = faced s two rest /\ length two = 2).
Proof.
  intros []. unfold rt_take_two. destruct (outermost s 2 held) as [two rest] eqn:K. apply outermost_holds in K as (? & ? & ?).
  eapply sure_bind; [apply rt_both_values_meets; constructor; lia |]. intros ? <-. apply sure_done. split; [assumption | lia].
Qed.

Lemma rt_shift_meets s (source held : row) most : given (length held <= 12 /\ most <= 12) ->
  sure (rt_shift s source held most) (fun '(rest, more) => faced s source held = faced s rest more /\
    length more = length held + Nat.min (most - length held) (length source) /\ length source + length held = length rest + length more).
Proof.
  intros [[]]. unfold rt_shift. destruct (outermost _ _ source) as [moved rest] eqn:K. apply outermost_holds in K as (K & ? & ?).
  rewrite checked_meets; [apply sure_done |]; rewrite length_faced; [| lia].
  split; [rewrite K; destruct s; cbn; now rewrite app_assoc | lia].
Qed.

Lemma rt_fill_up_meets s (source held : row) : given (length source <= 12 /\ length held <= 12) ->
  sure (rt_fill_up s source held) (fun out => match out with
  | Long (rest, full) => faced s source held = faced s rest full /\ length full = 12 /\ length rest <= 12
  | Short all => faced s source held = all /\ length all <= 12 end).
Proof.
  intros [[]]. eapply sure_bind; [apply rt_shift_meets; now constructor |]. intros [rest more] (-> & ? & ?). apply sure_done.
  destruct rest; cbn [length] in *; repeat split; try lia. destruct s; cbn; now rewrite ?app_nil_r.
Qed.

Lemma rt_split_row_meets (held : row) index : sure (rt_split_row held index) (fun out => match out with
  | (Some (before, hit, after), offset) => cut held index before (one hit) offset after
  | (None, beyond) => missed held index beyond end).
Proof. apply sure_done, split_list_holds. Qed.

Lemma rows_are_long (all : rows) : wf_rows all -> 12 <= length (of_rows all).
Proof. intros (_ & H & K). unfold of_rows. destruct K; [easy |]. cbn [flat_map]. rewrite app_length. lia. Qed.

Lemma unless_empty_meets (all : rows) : D.wf_ChainNotRed 0 0 all -> Forall is_full (D.of_Chain all) ->
  Opt wf_rows (unless_empty all) /\ of_option of_rows (unless_empty all) = of_rows all.
Proof.
  intros H K. pose proof (DequeLemmas.root_holds_some _ _ H) as L.
  destruct all; (split; [constructor | reflexivity]); (split; [| split; [now apply L |]]); assumption.
Qed.

Lemma rt_push_row_meets s (full : row) (all : option rows) : given (length full = 12 /\ Opt wf_rows all) ->
  sure (rt_push_row s full all) (fun out => wf_rows out /\ faced s full (of_option of_rows all) = of_rows out).
Proof.
  intros [[L H]]. unfold rt_push_row. set (root := match all with Some all => all | None => D.Chain_Empty end).
  assert (D.wf_ChainNotRed 0 0 root /\ Forall is_full (D.of_Chain root) /\ of_option of_rows all = of_rows root) as (? & ? & ->).
  { destruct H as [|? (? & ? & ?)]; repeat split; trivial; constructor. }
  eapply sure_weaken; [apply (DequeProofs.push_meets 0); now repeat constructor |]. intros out [? K].
  unfold wf_rows, of_rows. rewrite <- K, flat_map_faced. cbn [D.of_Item]. rewrite flat_map_one. repeat split; trivial.
  - intros M%(f_equal (@length _)). now rewrite length_faced in M.
  - apply Forall_faced. now repeat constructor.
Qed.

Lemma rt_one_row_meets (full : row) : given (length full = 12) -> sure (rt_one_row full) (fun out => wf_rows out /\ full = of_rows out).
Proof. intros []. apply (rt_push_row_meets Back full None). now repeat constructor. Qed.

Lemma rt_pop_row_meets s (all : rows) : given (wf_rows all) -> sure (rt_pop_row s all) (fun '(full, rest) =>
  length full = 12 /\ Opt wf_rows rest /\ of_rows all = faced s full (of_option of_rows rest)).
Proof.
  intros [(H & Some & Full)]. eapply sure_bind; [apply (DequeProofs.pop_meets 0); now repeat constructor |].
  intros ? ([item rest [|x Top] Valid] & K & L); [easy |]. apply DequeLemmas.top_item in Top as [full ->]. apply sure_done.
  unfold of_rows at 1. rewrite K in *. cbn [of_option D.of_Item] in *. apply Forall_faced in Full as [?%Forall_inv Full].
  destruct (unless_empty_meets _ Valid Full) as [? ->]. now rewrite flat_map_faced, flat_map_one.
Qed.

Lemma rt_split_rows_meets (all : option rows) index : given (Opt wf_rows all) -> sure (rt_split_rows all index) (fun out =>
  match out with
  | (Some (before, full, after), offset) => Opt wf_rows before /\ length full = 12 /\ Opt wf_rows after /\
    cut (of_option of_rows all) index (of_option of_rows before) full offset (of_option of_rows after)
  | (None, beyond) => missed (of_option of_rows all) index beyond end).
Proof.
  intros [[|root (H & _ & Full)]]; [now apply sure_done |].
  eapply sure_bind; [apply (DequeProofs.split_root_meets 0); now repeat constructor |].
  intros ? [[parts offset [|? [? after [before hit Before Top] After]] _] K]; [apply sure_done, (missed_flat_map (fun row => row)), K |].
  apply DequeLemmas.top_item in Top as [full ->]. apply sure_done.
  rewrite (proj1 K) in Full. apply Forall_app in Full as [First [?%Forall_inv Last]%Forall_app].
  destruct (unless_empty_meets _ Before First) as [? ->], (unless_empty_meets _ After Last) as [? ->].
  do 3 (split; trivial). apply (cut_flat_map (fun row => row)), K.
Qed.

End Generic.

Ltac known_lengths ::= repeat match goal with H : wf_rows _ |- _ => apply rows_are_long in H end.

#[export] Hint Resolve rt_has_as_many_meets rt_has_room_for_meets rt_add_load_meets rt_only_value_meets rt_both_values_meets
  rt_take_value_meets rt_take_two_meets rt_shift_meets rt_fill_up_meets rt_split_row_meets rt_push_row_meets rt_one_row_meets
  rt_pop_row_meets rt_split_rows_meets : contracts.

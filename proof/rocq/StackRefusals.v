(* A refusal loses nothing in any part of the stack, by the lemmas of the functions that it calls. *)

From KT Require DequeRefusals CadequeRefusals FlatRefusals LayerRefusals.
From KT Require Export StackLaws TraceTactics.

Ltac passed_on lemma := eapply refusal_called, refusal_including; [apply lemma; assemble | |
  try lazymatch goal with |- each_refusal [] _ => apply refusal_nothing end].

#[global] Instance cadeque_is_careful E {W : Weights E} : Careful (Cadeque.core E).
Proof.
  split; intros; [passed_on @CadequeRefusals.push_chunk_keeps | passed_on @CadequeRefusals.pop_chunk_keeps]; now intros ? [].
Qed.

#[global] Instance flat_is_careful E {W : Weights E} {B : Width} : Careful (Flat.core E).
Proof.
  split; cbn [Flat.core has_room_for contents]; intros; [passed_on @FlatRefusals.push_chunk_keeps; [lia |] | passed_on @FlatRefusals.pop_chunk_keeps];
    now intros ? [].
Qed.

(* If the step in place declines, the spine is as good as it was, and the other step works on a copy. *)
#[global] Instance deque_is_careful E {W : Weights E} : Careful (Deque.core E).
Proof.
  split; intros.
  - passed_on (DequeRefusals.push_in_place_keeps 0 (E := E)); [now intros ? [] |].
    eapply refusal_proceeding; [apply (DequeProofs.push_in_place_meets 0 (E := E)); assemble |].
    intros ? [[? root [|item Top] ?] K]; [apply refusal_nothing |].
    apply refusal_called, refusal_apart, refusal_nothing. split; [assumption |].
    apply DequeLemmas.top_item in Top as [? ->]. destruct s; [now injection K | now apply app_inj_tail in K].
  - passed_on (DequeRefusals.pop_in_place_keeps 0 (E := E)); [now intros ? [] |].
    eapply refusal_proceeding; [apply (DequeProofs.pop_in_place_meets 0 (E := E)); assemble |].
    intros ? [[? root [|item ?] ?] K]; [| apply refusal_nothing].
    apply refusal_called, refusal_apart, refusal_nothing. split; [assumption |].
    cbn [Deque.core contents]. rewrite K. destruct s; cbn; now rewrite ?app_nil_r.
Qed.

#[global] Instance layer_is_careful E {W : Weights E} {B : Width} (Within : Spine (list E))
  {Laws : Lawful Within} {Room : Boundless Within} {Care : Careful Within} : Careful (Layer.over Within).
Proof.
  split; [intros s x ? [front v back] _ | intros s ? [front v back]]; destruct s;
    first [passed_on (LayerRefusals.push_member_keeps (Within := Within)) | passed_on (LayerRefusals.pop_member_keeps (Within := Within))];
    intros ? [[? far [near within ? ?] ?] K]; (split; [now constructor |]); cbn [faced] in K; rewrite <- ?app_assoc in K; symmetry; exact K.
Qed.

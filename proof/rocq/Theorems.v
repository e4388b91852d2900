(* The theorems, about the spines that ship. Stack.v puts those together from functions that are generated from the ones of
   the same names that become Rust.

   [valid] says what the Rust types say, and is generated from the same relations. [contents] is the list of the chunks in
   a spine. An operation gives [None] where the Rust would panic or not end. [faced s [x] rest] puts [x] at side [s] of
   [rest], and [total] is the number of elements in some chunks.

   An operation's trace lists its calls and its allocations: see Trace.v. It takes every node to be shared, so that each
   edit allocates. *)

From KT Require Import StackLaws StackRefusals StackCosts.
From KT Require NumberProofs.

Module Spines.
Section AnyChunks.
Context {chunk : Type} {length_of : Weights chunk} {bundle_width : Width}.

(* A declaration has layers of bundles around its core, or else the core alone. A cadeque's core has buffers, and those
   have deques. A small capacity has a flat spine, which is the only one that can lack room: it holds [widest] chunks. That a
   capacity never needs more is tested, and not proved. *)
Definition Cadeque := layered Cadeque.core chunk.
Definition Deque := layered Deque.core chunk.
Definition CadequeCore := Cadeque.core chunk.
Definition DequeCore := Deque.core chunk.
Definition Flat := Flat.core chunk.

Inductive ships : Spine chunk -> Prop :=
  | with_layers_catenable : ships Cadeque
  | with_layers : ships Deque
  | alone_catenable : ships CadequeCore
  | alone : ships DequeCore
  | flat : ships Flat.

Lemma lawful S : ships S -> Lawful S.
Proof. intros []; unfold Cadeque, Deque, CadequeCore, DequeCore, Flat; typeclasses eauto. Qed.

Lemma careful S : ships S -> Careful S.
Proof. intros []; unfold Cadeque, Deque, CadequeCore, DequeCore, Flat; typeclasses eauto. Qed.

Theorem only_the_flat_spine_lacks_room count :
  Forall (fun S => has_room_for (Spine := S) count) [Cadeque; Deque; CadequeCore; DequeCore] /\
  (has_room_for (Spine := Flat) count <-> count <= widest).
Proof. now repeat constructor. Qed.

Context (S : Spine chunk) (shipped : ships S).

Theorem empty_is_valid : valid void /\ contents void = [].
Proof. apply (lawful S shipped). Qed.

Theorem is_void_is_exact d : valid d -> is_void d = true <-> contents d = [].
Proof. intros. split; now apply (lawful S shipped). Qed.

Theorem push_adds s x d : valid d -> has_room_for (length (contents d) + 1) ->
  exists d', pushed s x d = Some d' /\ valid d' /\ contents d' = faced s [x] (contents d).
Proof. apply (lawful S shipped). Qed.

Theorem pop_removes_one_chunk s d : valid d -> contents d <> [] ->
  exists x d', popped s d = Some (Some x, d') /\ valid d' /\ contents d = faced s [x] (contents d').
Proof. intros V ?. destruct (pop_law (Lawful := lawful S shipped) s d V) as ([[x|] d'] & ? & ? & ? & ?); [eauto | tauto]. Qed.

Theorem pop_of_nothing s d : valid d -> contents d = [] ->
  exists d', popped s d = Some (None, d') /\ valid d' /\ contents d' = [].
Proof.
  intros V H. destruct (pop_law (Lawful := lawful S shipped) s d V) as ([x d'] & ? & ? & K & _). exists d'. rewrite H in K.
  destruct s; apply eq_sym, app_eq_nil in K as []; now destruct x.
Qed.

Theorem split_cuts d index : valid d -> index < total (contents d) ->
  exists before x after offset, split_at d index None = Some (Some (before, x, after), offset) /\ valid before /\ valid after /\
  contents d = contents before ++ [x] ++ contents after /\ index = total (contents before) + offset /\ offset < length_of x.
Proof.
  intros V ?. destruct (split_law (Lawful := lawful S shipped) d index None V) as ([[[[before x] after]|] offset] & ? & K); [| unfold missed in K; lia].
  unfold cut_keeping, cut in K. rewrite total_one in K. exists before, x, after, offset. tauto.
Qed.

(* With a side to keep, that part is as above. The other is valid, and nothing more is said of it. *)
Theorem split_keeps s d index : valid d -> index < total (contents d) ->
  exists before x after offset, split_at d index (Some s) = Some (Some (before, x, after), offset) /\ valid before /\ valid after /\
  exists other, let '(front, back) := match s with Front => (contents before, other) | Back => (other, contents after) end in
  contents d = front ++ [x] ++ back /\ index = total front + offset /\ offset < length_of x.
Proof.
  intros V ?. destruct (split_law (Lawful := lawful S shipped) d index (Some s) V) as ([[[[before x] after]|] offset] & ? & K); [| unfold missed in K; lia].
  exists before, x, after, offset. destruct K as (? & ? & K). repeat split; trivial.
  destruct s; destruct K as [other K]; exists other; unfold cut in K; now rewrite total_one in K.
Qed.

Theorem split_beyond d beyond kept : valid d -> split_at d (total (contents d) + beyond) kept = Some (None, beyond).
Proof.
  intros V. destruct (split_law (Lawful := lawful S shipped) d (total (contents d) + beyond) kept V) as ([[[[? ?] ?]|] ?] & -> & K).
  - destruct K as (_ & _ & (? & ? & K & ? & ?)%cut_keeping_cuts). rewrite K, !total_app in *. lia.
  - unfold missed in K. do 2 f_equal. lia.
Qed.

(* Rebalancing repeats this, at indices that the nestings choose. A deque is shallow, and declines. *)
Theorem recut_keeps d index : valid d -> if is_shallow then recut_at d index = Some None
  else exists d', recut_at d index = Some (Some d') /\ valid d' /\ contents d' = contents d.
Proof.
  intros V. destruct (recut_law (Lawful := lawful S shipped) d index V) as ([d'|] & -> & K); [| now rewrite K].
  destruct K as [-> ?]. now exists d'.
Qed.

(* Up to three chunks go between the operands. This is the concatenation that keeps a heavy root on top. *)
Definition concatenates (T : Spine chunk) {C : Catenable T} := forall a between b, valid a -> valid b ->
  has_room_for (length (contents a ++ of_three between ++ contents b)) ->
  exists d, joined a between b = Some d /\ valid d /\ contents d = contents a ++ of_three between ++ contents b.

Theorem join_concatenates :
  concatenates (layered Cadeque.core chunk) /\ concatenates (Cadeque.core chunk) /\ concatenates (Flat.core chunk).
Proof. repeat split; [apply OfLayer.joins, OfLayer.joins, OfCadeque.joins | apply OfCadeque.joins | apply OfFlat.joins]. Qed.

(* A refused operation loses nothing: whichever allocation fails, the spine that is left is valid, and holds the chunks that it
   held. A refused push drops the chunk that it was given; its caller keeps a share. That the refusal is reported is what
   [Allocation] means, and the translator checks it: each must meet a `?`, or be the result.

   Split and the rebalancing cut only read a spine. Concatenation consumes its operands, of which its callers keep shares. *)
Theorem refused_push_loses_nothing s x d left : valid d -> has_room_for (length (contents d) + 1) ->
  In (Allocation left) (push_trace s x d) -> valid left /\ contents left = contents d.
Proof. intros V R. now apply (careful S shipped). Qed.

Theorem refused_pop_loses_nothing s d left : valid d ->
  In (Allocation left) (pop_trace s d) -> valid left /\ contents left = contents d.
Proof. intros V. now apply (careful S shipped). Qed.

(* Push, pop and concatenation take constant time: at most so many allocations, and so many calls. A helper counts as
   one call, and dropping counts as none. The bounds hold of any spine. On a valid one with room, a trace is that of a whole
   run, since by the theorems above no such run is stuck. *)
Definition at_most {X} allocations calls (events : trace X) :=
  (count_of Allocations events <= allocations /\ count_of Calls events <= calls)%N.

Definition pushes_within (T : Spine chunk) allocations calls := forall s x d, at_most allocations calls (push_trace s x d).
Definition pops_within (T : Spine chunk) allocations calls := forall s d, at_most allocations calls (pop_trace s d).
Definition joins_within (T : Spine chunk) {C : Catenable T} allocations calls :=
  forall a between b, at_most allocations calls (join_trace a between b).

#[local] Hint Unfold Cadeque Deque CadequeCore DequeCore Flat : typeclass_instances.
Ltac is_enough := first [now vm_compute | fail 1 "a ceiling is too low"].

Theorem push_takes_constant_time :
  pushes_within Cadeque 12 105 /\
  pushes_within Deque 8 85 /\
  pushes_within CadequeCore 12 89 /\
  pushes_within DequeCore 8 69 /\
  pushes_within Flat 1 2.
Proof. repeat split; (eapply N.le_trans; [apply push_cost_law | is_enough]). Qed.

Theorem pop_takes_constant_time :
  pops_within Cadeque 265 1865 /\
  pops_within Deque 10 81 /\
  pops_within CadequeCore 263 1853 /\
  pops_within DequeCore 8 69 /\
  pops_within Flat 1 2.
Proof. repeat split; (eapply N.le_trans; [apply pop_cost_law | is_enough]). Qed.

Theorem join_takes_constant_time :
  joins_within Cadeque 864 6147 /\
  joins_within CadequeCore 858 6099 /\
  joins_within Flat 1 2.
Proof.
  repeat split; (eapply N.le_trans; [
    first [apply (layer_join_costs (layer_join_costs cadeque_join_costs)) | apply cadeque_join_costs | apply flat_join_costs] |
    is_enough]).
Qed.

End AnyChunks.

(* The theorems about traces would hold of empty ones too. These are not empty, and a refusal can leave another shape. *)
Section Examples.
  #[local] Instance one_each : Weights nat := fun _ => 1.
  #[local] Instance forty_wide : Width := {| widest := 3 + 37; wide_enough := Nat.le_add_r 3 _ |}.

  Definition after_pushes (S : Spine nat) count (test : spine -> bool) :=
    match fold_left (fun d x => bind d (pushed Back x)) (seq 0 count) (Some void) with Some d => test d | None => false end.
  Definition is_busy {X} (events : trace X) := ((0 <? count_of Allocations events) && (0 <? count_of Calls events))%N%bool.

  Example pushes_and_pops_are_busy :
    forallb (fun S => after_pushes S 20 (fun d => andb (is_busy (push_trace Back 0 d)) (is_busy (pop_trace Front d))))
      [Cadeque; Deque; CadequeCore; DequeCore; Flat] = true.
  Proof. now vm_compute. Qed.

  Definition joins_busily (T : Spine nat) {C : Catenable T} :=
    after_pushes T 20 (fun d => is_busy (join_trace d (None, None, None) d)).

  Example joins_are_busy :
    [joins_busily (layered Cadeque.core nat); joins_busily (Cadeque.core nat); joins_busily (Flat.core nat)] = [true; true; true].
  Proof. now vm_compute. Qed.

  Definition has_front (d : @spine _ Cadeque) := match d with LayerTypes.Layer_Of (Some _) _ _ => true | _ => false end.
  Definition leaves_a_front event := match event with Allocation d => has_front d | Call => false end.

  Example a_refused_pop_may_leave_another_shape :
    after_pushes Cadeque 2 (fun d => andb (negb (has_front d)) (existsb leaves_a_front (pop_trace Front d))) = true.
  Proof. now vm_compute. Qed.
End Examples.
End Spines.

Module Numbers.
  Import NumberProofs.
  Notation valid := (wf_ChainNotRed 0 0).

  Theorem zero_is_valid : valid Chain_Empty /\ meaning Chain_Empty = 0.
  Proof. assemble. Qed.

  Theorem successor_adds_one n : valid n -> exists m, successor n = Some m /\ valid m /\ meaning m = meaning n + 1.
  Proof. intros. apply successor_meets. assemble. Qed.

  Theorem value_is_meaning n : valid n -> is_u64 (meaning n) -> value n = Some (meaning n).
  Proof. intros. destruct (value_meets n) as (? & -> & _ & ->); assemble. Qed.
End Numbers.

(* The theorems. Each function here is generated from the one of the same name that becomes Rust.

   A function gives [Some] of its result and of the new values behind its [&mut] parameters. [faced s x rest] puts [x]
   at side [s] of [rest]. A chunk is a list of elements, and [of_Type v] is the list of all that [v] holds: the lists of
   its fields, in their order. For [cut] and [missed], see Prelude.v. *)

From KT Require NumberProofs DequeProofs CadequeProofs LayerProofs.

Module Numbers.
  Import NumberProofs.

  Theorem successor_adds_one {E : Elements} n m : successor n = Some m -> meaning m = meaning n + 1.
  Proof. apply successor_meets. Qed.

  Theorem value_is_meaning {E : Elements} fuel n v : value fuel n = Some v -> v = meaning n.
  Proof. apply value_meets. Qed.
End Numbers.

Module Deques.
  Import DequeProofs.
  Section Generic.
  Context {E : Elements}.

  Theorem push_adds s x d d' : push s x d = Some d' -> faced s (of_Item x) (of_Chain d) = of_Chain d'.
  Proof. apply push_meets. Qed.

  Theorem push_in_place_adds_or_refuses s x d refused d' : push_in_place s x d = Some (refused, d') ->
    faced s (of_Item x) (of_Chain d) = faced s (of_option of_Item refused) (of_Chain d').
  Proof. apply (push_in_place_meets s x d (refused, d')). Qed.

  Theorem pop_removes s d x d' : pop s d = Some (x, d') ->
    of_Chain d = faced s (of_option of_Item x) (of_Chain d') /\ (x = None -> of_Chain d = []).
  Proof. intros H. destruct (pop_meets _ _ _ H). split; [assumption | now intros ->]. Qed.

  Theorem pop_in_place_removes s d x d' : pop_in_place s d = Some (x, d') ->
    of_Chain d = faced s (of_option of_Item x) (of_Chain d').
  Proof. apply (pop_in_place_meets s d (x, d')). Qed.

  Theorem split_cuts fuel d index parts offset : split_root fuel d index = Some (parts, offset) ->
    match parts with
    | Some (_, before, hit, after) => cut (of_Chain d) index (of_Chain before) (of_Item hit) offset (of_Chain after)
    | None => missed (of_Chain d) index offset
    end.
  Proof. apply (split_root_meets fuel d index (parts, offset)). Qed.
  End Generic.
End Deques.

Module Cadeques.
  Import CadequeProofs.
  Section Generic.
  Context {E : Elements}.
  Notation of_forest := (of_option of_Roots).

  Theorem push_adds s chunk d d' : push_chunk s chunk d = Some (tt, d') -> faced s chunk (of_forest d) = of_forest d'.
  Proof. apply (push_chunk_meets s chunk d (tt, d')). Qed.

  Theorem pop_removes s d chunk d' : pop_chunk s d = Some (Some chunk, d') -> of_forest d = faced s chunk (of_forest d').
  Proof. intros H. apply (pop_chunk_meets _ _ _ H). Qed.

  Theorem pop_gives_nothing_only_if_empty s d d' : pop_chunk s d = Some (None, d') -> of_forest d = [] /\ of_forest d' = [].
  Proof. intros H. destruct (pop_chunk_meets _ _ _ H) as [K L]. rewrite L in K. destruct s; cbn in K; rewrite ?app_nil_r in K; auto. Qed.

  (* This is the concatenation that sends the lighter root down. *)
  Theorem join_concatenates a b d : join a b = Some d -> of_forest a ++ of_forest b = of_forest d.
  Proof. apply join_meets. Qed.

  Theorem split_cuts fuel d index parts offset : split_at_chunk fuel d index = Some (parts, offset) ->
    match parts with
    | Some (before, chunk, after) => cut (of_forest d) index (of_forest before) chunk offset (of_forest after)
    | None => missed (of_forest d) index offset
    end.
  Proof. apply (split_at_chunk_meets fuel d index (parts, offset)). Qed.

  (* Rebalancing repeats this, at indices that the counts choose. *)
  Theorem recut_keeps fuel d index d' offset : recut fuel d index = Some (d', offset) -> of_forest d = of_forest d'.
  Proof. apply (recut_meets fuel d index (d', offset)). Qed.
  End Generic.
End Cadeques.

(* A layer is a spine of bundles between two open ones. Its model takes that spine for a list, whose operations meet what
   is proved above, and what is proved here: a sequence has two layers. *)
Module Layers.
  Import LayerProofs.
  Section Generic.
  Context {E : Elements}.
  Notation of_open := (of_option of_Member).
  Notation of_inner := (flat_map of_Member).
  Notation seen s near inner far := (faced s (of_open near) (faced s (of_inner inner) (of_open far))).
  Notation of_three a b c := (of_open a ++ of_open b ++ of_open c).

  Theorem push_adds s x near inner far height near' inner' far' :
    push_member s x near inner far height = Some (tt, near', inner', far') ->
    faced s (of_Member x) (seen s near inner far) = seen s near' inner' far'.
  Proof. apply (push_member_meets s x near inner far height (tt, near', inner', far')). Qed.

  Theorem pop_removes s near inner far height x near' inner' far' :
    pop_member s near inner far height = Some (x, near', inner', far') ->
    seen s near inner far = faced s (of_open x) (seen s near' inner' far') /\ (x = None -> seen Front near inner far = []).
  Proof. intros H. destruct (pop_member_meets _ _ _ _ _ _ H). split; [assumption | now intros ->]. Qed.

  Theorem split_cuts fuel front inner back index height parts offset :
    split_at_member fuel front inner back index height = Some (parts, offset) ->
    match parts with
    | Some (before, hit, after) => cut (seen Front front inner back) index (of_Layer before) (of_Member hit) offset (of_Layer after)
    | None => missed (seen Front front inner back) index offset
    end.
  Proof. apply (split_at_member_meets fuel front inner back index height (parts, offset)). Qed.

  (* A concatenation closes the seam of each layer, pushes what is left of it, and joins the spines. *)
  Theorem closing_keeps front a b c back height first before a' b' c' after last :
    close_seam front (a, b, c) back height = Some (first, before, (a', b', c'), after, last) ->
    of_Layer front ++ of_three a b c ++ of_Layer back =
    of_open first ++ of_inner before ++ of_three a' b' c' ++ of_inner after ++ of_open last.
  Proof. apply (close_seam_meets front (a, b, c) back height (first, before, (a', b', c'), after, last)). Qed.

  Theorem pushing_keeps front a b c back front' back' : push_seam front (a, b, c) back = Some (front', back') ->
    of_inner front ++ of_three a b c ++ of_inner back = of_inner front' ++ of_inner back'.
  Proof. apply (push_seam_meets front (a, b, c) back (front', back')). Qed.
  End Generic.
End Layers.

(* The runtime's helpers that the deque uses. An array is a list, and an item a chunk or a pair of items. *)

From KT Require Export DequeTypes.

Section Generic.
Context {E : Elements}.

Notation of_items := (flat_map of_Item).

#[global] Instance item_holds : Holds Item := of_Item.
#[global] Instance chain_holds : Holds Chain := of_Chain.
#[global] Instance below_holds : Holds (threaded Body Chain) :=
  fun below => match below with Threaded body tail => of_Body body (of_Chain tail) end.

Definition rt_grow (items : list Item) s item := Some (faced s [item] items).
Definition rt_shrink (items : list Item) s := outermost s items.
Definition rt_pair items := match items with [a; b] => Some (Item_Inner a b) | _ => None end.
Definition rt_unpair item := match item with Item_Inner a b => Some [a; b] | _ => None end.

Lemma rt_grow_meets items s item : post (rt_grow items s item) (fun out => faced s (of_Item item) (of_items items) = of_items out).
Proof. apply post_done. destruct s; cbn [faced]; rewrite flat_map_app; cbn [flat_map]; now rewrite app_nil_r. Qed.

Lemma rt_shrink_meets items s :
  post (rt_shrink items s) (fun out => match out with (item, rest) => of_items items = faced s (of_Item item) (of_items rest) end).
Proof.
  intros [item rest] H. pose proof (outermost_meets _ s items) as K. unfold rt_shrink in H. rewrite H in K. subst items.
  symmetry. exact (rt_grow_meets rest s item _ eq_refl).
Qed.

Lemma rt_pair_meets items : post (rt_pair items) (fun out => of_items items = of_Item out).
Proof. meets "pair" (unfold rt_pair). Qed.

Lemma rt_unpair_meets item : post (rt_unpair item) (fun out => of_Item item = of_items out).
Proof. meets "unpair" (unfold rt_unpair). Qed.

End Generic.

#[export] Hint Resolve rt_grow_meets rt_shrink_meets rt_pair_meets rt_unpair_meets : contracts.
Ltac unfold_weights ::= unfold rt_weigh, holds, item_holds, chain_holds, below_holds in *.

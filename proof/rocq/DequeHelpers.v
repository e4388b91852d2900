(* The runtime's helpers that the deque uses. An array is a list, and an item an element or a pair of items. *)

From KT Require Export DequeTypes.

Section Generic.
Context {E : Type}.
Notation Item := (Item (E := E)).
Notation Chain := (Chain (E := E)).
Notation Body := (Body (E := E)).

#[global] Instance item_holds : Holds E Item := of_Item.
#[global] Instance chain_holds : Holds E Chain := of_Chain.
#[global] Instance below_holds : Holds E (threaded Body Chain) :=
  fun below => match below with Threaded body tail => of_Body body (of_Chain tail) end.

Definition rt_grow (items : list Item) s item := Some (faced s (one item) items).
Definition rt_shrink (items : list Item) s := next_item s items.
Definition rt_pair (items : list Item) := match items with [a; b] => Some (Item_Inner a b) | _ => None end.
Definition rt_unpair (item : Item) := match item with Item_Inner a b => Some [a; b] | _ => None end.

(* What an item at the top level holds. *)
Definition ground_of item : option E := match item with Item_Ground x => Some x | _ => None end.

End Generic.

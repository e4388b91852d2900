(* The notions that the theorems and the contracts use, and the helpers that belong to no one structure. *)

From Coq Require Export List Lia PeanoNat.
Export ListNotations.

#[export] Unset Elimination Schemes.
#[export] Set Warnings "-non-full-mutual,-non-recursive,-unused-pattern-matching-variable".

(* A structure knows nothing of its elements but their weights. For a spine, they are chunks and their lengths. *)
Class Weights (E : Type) := weight : E -> nat.

Definition total {E} {W : Weights E} := fix total (all : list E) := match all with [] => 0 | x :: rest => weight x + total rest end.
#[global] Instance lists_weigh {E} {W : Weights E} : Weights (list E) := total.

Inductive side := Front | Back.
Inductive threaded (B T : Type) := Threaded (body : B) (tail : T).
Inductive measured (X Y : Type) := Long (x : X) | Short (y : Y).
Arguments Threaded {B T}. Arguments Long {X Y}. Arguments Short {X Y}.

(* Two lists, of which the first is nearer to the side. *)
Definition faced {X} s (near far : list X) := match s with Front => near ++ far | Back => far ++ near end.
Definition one {X} (x : X) := [x].
Definition of_option {X Y} (f : X -> list Y) o := match o with Some x => f x | None => [] end.
Definition of_either {X Y Z} (f : X -> list Z) (g : Y -> list Z) e := match e with inl x => f x | inr y => g y end.

(* Position [index] of [whole] is position [offset] of [hit]. *)
Definition cut {E} {W : Weights E} (whole : list E) index before hit offset after :=
  whole = before ++ hit ++ after /\ index = total before + offset /\ offset < total hit.

(* A cut of which only one side may be [kept]. Then nothing is said of the other. *)
Definition cut_keeping {E} {W : Weights E} kept (whole : list E) index before hit offset after := match kept with
  | None => cut whole index before hit offset after
  | Some Front => exists unbuilt, cut whole index before hit offset unbuilt
  | Some Back => exists unbuilt, cut whole index unbuilt hit offset after end.

(* Position [index] lies [beyond] the end of [whole]. *)
Definition missed {E} {W : Weights E} (whole : list E) index beyond := index = total whole + beyond.

(* A function gives [None] if it is stuck: where the Rust would panic or not end, or in an arm that rustc rules out. *)
Definition bind {X Y} (x : option X) (f : X -> option Y) := match x with Some x => f x | None => None end.

(* The call gives a result, which has the property. *)
Definition sure {X} (call : option X) (P : X -> Prop) := exists result, call = Some result /\ P result.

(* What a lemma needs of its arguments. It is wrapped so that the tactic knows it. *)
Inductive given (P : Prop) : Prop := Given : P -> given P.

(* What the predicates of valid values are made of. *)
Inductive Any {X} (x : X) : Prop := is_any.
Inductive At (t l : nat) (hole : unit) : Prop := is_at : t = l -> At t l hole.
Inductive Sized {X} (P : X -> Prop) (size : nat -> Prop) (all : list X) : Prop :=
  is_sized : Forall P all -> size (length all) -> Sized P size all.
Inductive Opt {X} (P : X -> Prop) : option X -> Prop := is_none : Opt P None | is_some x : P x -> Opt P (Some x).
Inductive Both {X Y} (P : X -> Prop) (Q : Y -> Prop) : X * Y -> Prop := is_both x y : P x -> Q y -> Both P Q (x, y).
Inductive Either {X Y} (P : X -> Prop) (Q : Y -> Prop) : X + Y -> Prop :=
  is_left x : P x -> Either P Q (inl x) | is_right y : Q y -> Either P Q (inr y).
(* The tail is at the level of the body's hole. *)
Inductive Thread {X Y} (P : nat -> X -> Prop) (Q : nat -> Y -> Prop) : threaded X Y -> Prop :=
  is_thread t x y : P t x -> Q t y -> Thread P Q (Threaded x y).

Definition rt_opposite s := match s with Front => Back | Back => Front end.
Definition rt_facing {X} s (a b : X) := match s with Front => (a, b) | Back => (b, a) end.
Definition rt_dig {X} (tail : X) := Threaded tt tail.
Definition rt_fill {X} (hole : unit) (tail : X) := tail.
Definition rt_outweighs heavy sibling other := Nat.max sibling other <? heavy / 4.
Definition rt_passes index weight := Some (if index <? weight then (false, index) else (true, index - weight)).

(* A stored weight is modelled by what it should be. *)
Class Holds (E X : Type) := holds : X -> list E.
Definition rt_weigh {E : Type} {W : Weights E} {X} {H : Holds E X} (x : X) := total (holds x).
Notation rt_weight := rt_weigh (only parsing).

(* The [count] items at a side of a list, or all of them, and the rest. *)
Definition outermost {X} s count (items : list X) :=
  match s with
  | Front => (firstn count items, skipn count items)
  | Back => (skipn (length items - count) items, firstn (length items - count) items)
  end.

(* The item at a side, and the rest. *)
Definition next_item {X} s (items : list X) := match outermost s 1 items with ([x], rest) => Some (x, rest) | _ => None end.

(* Cuts at the item that holds [index]. *)
Fixpoint split_list {E} {W : Weights E} (items : list E) index : option (list E * E * list E) * nat :=
  match items with
  | [] => (None, index)
  | x :: rest =>
    if index <? weight x then (Some ([], x, rest), index) else
    match split_list rest (index - weight x) with
    | (Some (before, hit, after), offset) => (Some (x :: before, hit, after), offset)
    | beyond => beyond
    end
  end.

(* A cadeque's buffer is the proved buffer. Rocq does not let a type recurse through a group of mutual ones, so that buffer
   holds the number of each stored value in a table beside it, much as the Rust holds a pointer. *)

From KT Require Export Prelude.
From KT Require BufferTypes.

Definition numbered := (list nat + BufferTypes.Deep (E := nat))%type.
Definition numbers : numbered -> list nat := of_either (fun row => row) BufferTypes.of_Deep.
Definition wf_numbered : numbered -> Prop := Either (Sized Any (fun n => n <= 12)) (BufferTypes.wf_Deep 0 0).

Inductive held (X : Type) := Held (shape : numbered) (table : list X).
Arguments Held {X}.

Definition looked_up {X Y} (f : X -> Y) (otherwise : Y) :=
  fix go table number := match table, number with [], _ => otherwise | x :: _, O => f x | _ :: rest, S number => go rest number end.

Definition of_held {X Y} (f : X -> list Y) (b : held X) :=
  match b with Held shape table => flat_map (looked_up f [] table) (numbers shape) end.

Definition count {X} (b : held X) := match b with Held shape _ => length (numbers shape) end.

Inductive Valid {X} (P : X -> Prop) : held X -> Prop := is_valid shape table :
  wf_numbered shape -> Forall (fun number => number < length table) (numbers shape) -> Forall P table -> Valid P (Held shape table).

Inductive Holding {X} (P : X -> Prop) (size : nat -> Prop) (b : held X) : Prop :=
  is_holding : Valid P b -> size (count b) -> Holding P size b.

(* Sums up a shape in a number, as `digest.rs` does for the Rust. No theorem depends on this. *)

From Coq Require Export Uint63.
From Coq Require Import ZArith.
From KT Require Export Prelude.
From KT Require CadequeParts.

Definition stir (token digest : int) : int := (digest * 1000003 + token)%uint63.
Definition stir_number n := stir (of_Z (Z.of_nat n)).
Definition stir_option {X} (f : X -> int -> int) o d := match o with Some x => f x d | None => stir 1 d end.
Definition stir_list {X} (f : X -> int -> int) :=
  fix go items d := match items with x :: rest => go rest (f x d) | [] => stir 2 d end.

Definition stir_held {X} (digest_buffer : (nat -> int -> int) -> CadequeParts.numbered -> int -> int) (f : X -> int -> int) b :=
  match b with CadequeParts.Held shape table => digest_buffer (CadequeParts.looked_up f (stir 0) table) shape end.

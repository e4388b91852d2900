(* Replays scenarios on a model, and compares each shape with the one that Rust built. No theorem depends on this. *)

From Coq Require Export Uint63.
From Coq Require Import ZArith.
From KT Require Export Prelude.

Definition stir (token digest : int) : int := (digest * 1000003 + token)%uint63.
Definition stir_number n := stir (of_Z (Z.of_nat n)).
Definition stir_option {X} (f : X -> int -> int) o d := match o with Some x => f x d | None => stir 1 d end.
Definition stir_list {X} (f : X -> int -> int) :=
  fix go items d := match items with x :: rest => go rest (f x d) | [] => stir 2 d end.

(* A chunk is known by its length. *)
#[export] Instance units : Elements := {| element := unit |}.
Definition number (i : int) := Z.to_nat (to_Z i).

Inductive operation := Push (s : side) (lengths : list int) | Pop (s : side) (count : int) | Copy (source : int)
  | Concat (front : int) (between : list int) (back : int) | Keep (s : side) (index : int).

Record machine (V : Type) := {
  empty : V;
  pushing : side -> list unit -> V -> option V;
  popping : side -> V -> option V;
  joining : V -> list (list unit) -> V -> option V;
  splitting : V -> nat -> option (V * V);
  digest : V -> int -> int }.

Definition perform {V} (m : machine V) versions target operation :=
  let version i := nth (number i) versions (empty _ m) in
  match operation with
  | Push s lengths => fold_left (fun v n => bind v (pushing _ m s (repeat tt (number n)))) lengths (Some (version target))
  | Pop s count => Nat.iter (number count) (fun v => bind v (popping _ m s)) (Some (version target))
  | Copy source => Some (version source)
  | Concat front between back => joining _ m (version front) (map (fun n => repeat tt (number n)) between) (version back)
  | Keep s index => bind (splitting _ m (version target) (number index)) (fun '(a, b) => Some (fst (rt_facing s a b)))
  end.

Inductive verdict := Agrees | Stuck (steps_left : nat) | Differs (steps_left : nat).

(* Each step is a version, an operation on it, and the digest of Rust's result. *)
Fixpoint replay {V} (m : machine V) versions (steps : list (int * operation * int)) :=
  match steps with
  | [] => Agrees
  | (target, operation, wanted) :: later =>
    match perform m versions target operation with
    | None => Stuck (length later)
    | Some v =>
      if (digest _ m v 0 =? wanted)%uint63
      then replay m (firstn (number target) versions ++ v :: skipn (S (number target)) versions) later
      else Differs (length later)
    end
  end.

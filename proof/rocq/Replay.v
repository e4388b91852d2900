(* Replays scenarios on the spines of Stack.v, and compares every result with the Rust's. No theorem depends on this. *)

From Coq Require Import ZArith.
From KT Require Export Digests Stack.
From KT Require NumberModel NumberDigests DequeDigests BufferDigests CadequeDigests LayerDigests FlatDigests.

(* A chunk is known by its length. *)
#[export] Instance lengths : Weights nat := fun length => length.
Definition number (i : int) := Z.to_nat (to_Z i).

Definition digest_deque {E} (element : E -> int -> int) := DequeDigests.digest_Chain element.

Definition digest_buffer (value : nat -> int -> int) (shape : CadequeParts.numbered) := match shape with
  | inl row => stir_list value row
  | inr deep => BufferDigests.digest_Deep value (digest_deque (stir_list value)) deep end.

Definition digest_cadeque {E} (element : E -> int -> int) := stir_option (CadequeDigests.digest_Roots element digest_buffer).

Definition digest_layer {E} {Within : Spine (list E)} (within : (list E -> int -> int) -> @spine _ Within -> int -> int) element :=
  LayerDigests.digest_Layer element (within (stir_list element)).

Record machine := {
  of_chunks :> Spine nat;
  joining : spine -> three nat -> spine -> option spine;
  joining_trace : spine -> three nat -> spine -> trace unit;
  digest : spine -> int -> int }.

Definition Deque := Build_machine (Deque.core nat) (fun _ _ _ => None) (fun _ _ _ => []) (digest_deque stir_number).
Definition Cadeque := Build_machine (Cadeque.core nat) joined join_trace (digest_cadeque stir_number).

Definition width (members : nat) : Width := {| widest := 3 + (members - 3); wide_enough := Nat.le_add_r 3 _ |}.

Definition Flat members := let _ := width members in Build_machine (Flat.core nat) joined join_trace (FlatDigests.digest_Flat stir_number).

Definition LayeredDeque members := let _ := width members in
  Build_machine (layered Deque.core nat) (fun _ _ _ => None) (fun _ _ _ => [])
    (digest_layer (Within := Layer.over (Deque.core _)) (digest_layer (Within := Deque.core _) digest_deque) stir_number).

Definition LayeredCadeque members := let _ := width members in
  Build_machine (layered Cadeque.core nat) joined join_trace
    (digest_layer (Within := Layer.over (Cadeque.core _)) (digest_layer (Within := Cadeque.core _) digest_cadeque) stir_number).

Inductive operation := Push (s : side) (lengths : list int) | Pop (s : side) (count : int) | Copy (source : int)
  | Concat (front : int) (between : three int) (back : int) | Split (kept : side) (index : int) | Keep (kept : side) (index : int)
  | Recut (index : int).

(* The new version, and the digest of all other results. *)
Definition perform (m : machine) (versions : list (@spine _ m)) target operation : option (@spine _ m * int) :=
  let version i := nth (number i) versions void in
  let alone v := Some (v, 0%uint63) in
  match operation with
  | Push s lengths => bind (fold_left (fun v n => bind v (pushed s (number n))) lengths (Some (version target))) alone
  | Pop s count => Nat.iter (number count) (fun so_far => bind so_far (fun '(v, d) =>
      bind (popped s v) (fun '(x, v) => Some (v, stir_option stir_number x d)))) (alone (version target))
  | Copy source => alone (version source)
  | Concat front (a, b, c) back =>
      bind (joining m (version front) (option_map number a, option_map number b, option_map number c) (version back)) alone
  | Split kept index => bind (split_at (version target) (number index) None) (fun '(parts, offset) => Some (match parts with
      | Some (before, hit, after) => let '(near, far) := rt_facing kept before after in
        (near, digest m far (stir_number hit (stir_number offset 0)))
      | None => (version target, stir_number offset 0) end))
  | Keep kept index => bind (split_at (version target) (number index) (Some kept)) (fun '(parts, offset) => Some (match parts with
      | Some (before, hit, after) => (fst (rt_facing kept before after), stir_number hit (stir_number offset 0))
      | None => (version target, stir_number offset 0) end))
  | Recut index => bind (recut_at (version target) (number index)) (fun same =>
      Some (match same with Some v => (v, 1%uint63) | None => (version target, 0%uint63) end))
  end.

(* The allocations in the trace of its first push, pop or concatenation. *)
Definition allocations (m : machine) (versions : list (@spine _ m)) target operation : N :=
  let version i := nth (number i) versions void in
  match operation with
  | Push s (first :: _) => count_of Allocations (push_trace s (number first) (version target))
  | Pop s _ => count_of Allocations (pop_trace s (version target))
  | Concat front (a, b, c) back =>
    count_of Allocations (joining_trace m (version front) (option_map number a, option_map number b, option_map number c) (version back))
  | _ => 0 end.

Inductive verdict := Agrees | Stuck (steps_left : nat) | Differs (steps_left : nat) | AllocatesMore (steps_left : nat).

(* Each step is a version, an operation on it, what the Rust allocated, and the digest of the Rust's results. *)
Fixpoint go_on (m : machine) versions (steps : list (int * operation * int * int)) :=
  match steps with
  | [] => Agrees
  | (target, operation, allocated, wanted) :: later =>
    if (allocations m versions target operation <? Z.to_N (to_Z allocated))%N then AllocatesMore (length later) else
    match perform m versions target operation with
    | None => Stuck (length later)
    | Some (v, others) =>
      if (digest m v others =? wanted)%uint63
      then go_on m (firstn (number target) versions ++ v :: skipn (S (number target)) versions) later
      else Differs (length later)
    end
  end.

Definition replay (m : machine) versions := go_on m (repeat void versions).

(* The digests and the values of the first numbers. *)
Fixpoint counting count (n : NumberTypes.Chain) d := match count with
  | O => Some d
  | S count => bind (NumberModel.value n) (fun value => bind (NumberModel.successor n) (fun next =>
    counting count next (NumberDigests.digest_Chain n (stir_number value d)))) end.

(* The runtime's helpers that the cadeque uses: `buffers/buffer.rs` and `kit/leveled_slot.rs`. A stored value is an element
   or a stored triple. A `Few` and a load are lists. *)

From KT Require Export Trace CadequeTypes.
From KT Require BufferTraces.

Section Generic.
Context {E : Type} {W : Weights E}.

Notation Stored := (Stored (E := E)).
Notation buffer := (held Stored).
Notation few := (list Stored).

#[global] Instance buffer_holds : Holds E buffer := of_held of_Stored.
#[global] Instance chain_holds : Holds E (Chain (E := E)) := of_Chain.
#[global] Instance roots_holds : Holds E (Roots (E := E)) := of_Roots.

Definition rt_store_bundle (x : E) : Stored := Stored_Ground x.
Definition rt_unstore_bundle (x : Stored) := match x with Stored_Ground element => Some element | _ => None end.
Definition rt_store triple : option Stored := Some (Stored_Inner triple).
Definition rt_unstore (x : Stored) := match x with Stored_Inner triple => Some triple | _ => None end.

Definition rt_empty : few := [].
Definition rt_load_of (x : Stored) : few := [x].
Definition rt_finish (all : few) := match all with [] => Some tt | _ => None end.
Definition rt_add_two (all : few) s (two : few) := BufferHelpers.checked (faced s two all).
Definition rt_add all s x := rt_add_two all s [x].
Definition rt_into_buffer (all : few) : option buffer := Some (Held (inl (seq 0 (length all))) all).
Definition rt_seam s outer inner two := rt_into_buffer (faced s (of_option one outer) (faced s [inner] two)).

Definition values (table : few) := flat_map (looked_up one [] table).

(* A buffer that is not one row is taken to be long, without a count. *)
Definition rt_at_least size (b : buffer) := Some (match b with
  | Held (inl row) table => if length row <? size then Short (values table row) else Long b
  | _ => Long b end).

Definition rt_absorb (b : buffer) s (load : few) := let '(Held shape table) := b in
  bind (BufferModel.push s (seq (length table) (length load)) shape) (fun '(_, shape) => Some (Held shape (table ++ load))).

Definition rt_push b s x := rt_absorb b s [x].
Definition rt_push_in_place b s load := bind (rt_absorb b s load) (fun b => Some (tt, b)).

Definition rt_pop (b : buffer) s := let '(Held shape table) := b in
  bind (BufferModel.pop s shape) (fun '(number, shape) => bind (nth_error table number) (fun x => Some (x, Held shape table))).

Definition rt_pop_spare size (b : buffer) s := bind (rt_at_least (S size) b) (fun measured => match measured with
  | Long _ => bind (rt_pop b s) (fun '(x, b) => Some (Some x, b))
  | Short _ => Some (None, b) end).

Definition rt_pop_two (b : buffer) s := let '(Held shape table) := b in
  bind (BufferModel.pop_two s shape) (fun '(two, shape) => Some (values table two, Held shape table)).

Definition detached s size (b : buffer) := let '(Held shape table) := b in
  bind (BufferModel.detach s size shape) (fun '(row, shape) => Some (values table row, Held shape table)).

Definition rt_pop_three b s := bind (detached s 3 b) (fun '(three, rest) => bind (rt_into_buffer three) (fun three => Some (three, rest))).

Definition rt_take_three b s donor :=
  bind (detached (rt_opposite s) 3 donor) (fun '(three, donor) => bind (rt_absorb b s three) (fun b => Some (b, donor))).

Definition rt_split (b : buffer) index := let '(Held shape table) := b in
  bind (BufferModel.split (W := fun number => total (looked_up of_Stored [] table number)) shape index) (fun '(parts, offset) =>
  match parts with
  | None => Some (None, offset)
  | Some (before, number, after) => bind (nth_error table number) (fun x => Some (Some (Held before table, x, Held after table), offset))
  end).

(* The traces of those that call the proved buffer. *)

Notation by_value events := (including events (fun _ => tt) []).

Definition rt_push_in_place'trace (b : buffer) s (load : few) : trace buffer := let '(Held shape table) := b in
  called (including (BufferTraces.push'trace s (seq (length table) (length load)) shape) (fun left => Held left table) []).

Definition pop_in_place_trace (b : buffer) s : trace buffer := let '(Held shape table) := b in
  called (including (BufferTraces.pop'trace s shape) (fun left => Held left table) []).

Definition rt_absorb'trace b s load := by_value (rt_push_in_place'trace b s load).
Definition rt_push'trace b s x := rt_absorb'trace b s [x].
Definition rt_pop'trace b s := by_value (pop_in_place_trace b s).

Definition rt_pop_spare'trace size (b : buffer) s : trace buffer :=
  proceeding (rt_at_least (S size) b) (fun measured => match measured with Long _ => pop_in_place_trace b s | Short _ => [] end).

Definition rt_pop_two'trace (b : buffer) s : trace unit := let '(Held shape _) := b in called (BufferTraces.pop_two'trace s shape).

Definition rt_pop_three'trace (b : buffer) s : trace unit := let '(Held shape _) := b in called (BufferTraces.detach'trace s 3 shape).

Definition rt_take_three'trace b s (donor : buffer) : trace unit := let '(Held shape _) := donor in
  called (including (BufferTraces.detach'trace (rt_opposite s) 3 shape) (fun _ => tt)
  (proceeding (detached (rt_opposite s) 3 donor) (fun '(three, _) => rt_absorb'trace b s three))).

End Generic.

(* The runtime's helpers that a buffer uses: `buffers/rows.rs`. A load is a list too. *)

From KT Require Export Trace BufferTypes.
From KT Require DequeTraces.

Section Generic.
Context {E : Type} {W : Weights E}.

Notation row := (list E).
Notation rows := (rows (E := E)).

Definition checked (all : row) := if length all <=? 12 then Some all else None.

Definition rt_no_values : row := [].
Definition rt_has_as_many (held : row) count := Some (count <=? length held).
Definition rt_has_room_for (held load : row) := Some (length held + length load <=? 12).
Definition rt_add_load s (load held : row) := bind (checked (faced s load held)) (fun held => Some (tt, held)).
Definition rt_only_value (held : row) := match held with [x] => Some x | _ => None end.
Definition rt_both_values (held : row) := match held with [_; _] => Some held | _ => None end.
Definition rt_take_value s (held : row) := next_item s held.
Definition rt_take_two s (held : row) := let '(two, rest) := outermost s 2 held in bind (rt_both_values two) (fun two => Some (two, rest)).

Definition rt_shift s (source held : row) most :=
  let '(moved, rest) := outermost (rt_opposite s) (most - length held) source in
  bind (checked (faced s moved held)) (fun held => Some (rest, held)).

Definition rt_fill_up s (source held : row) := bind (rt_shift s source held 12) (fun '(rest, held) =>
  Some (match rest with [] => Short held | _ => Long (rest, held) end)).

Definition rt_split_row (held : row) index := Some (split_list held index).

Definition unless_empty (all : rows) : option rows := match all with DequeTypes.Chain_Empty => None | _ => Some all end.

Notation root_of all := (match all with Some root => root | None => DequeTypes.Chain_Empty end).

Definition rt_push_row s (full : row) (all : option rows) : option rows := DequeModel.push s (DequeTypes.Item_Ground full) (root_of all).
Definition rt_push_row'trace s (full : row) (all : option rows) := called (DequeTraces.push'trace s (DequeTypes.Item_Ground full) (root_of all)).

Definition rt_one_row full := rt_push_row Back full None.

Definition rt_pop_row s (all : rows) := bind (DequeModel.pop s all) (fun '(item, rest) =>
  bind (bind item DequeHelpers.ground_of) (fun full : row => Some (full, unless_empty rest))).
Definition rt_pop_row'trace s (all : rows) := called (DequeTraces.pop'trace s all).

Definition rt_split_rows (all : option rows) index := match all with
  | None => Some (None, index)
  | Some all => bind (DequeModel.split_root all index) (fun '(parts, offset) => match parts with
    | None => Some (None, offset)
    | Some (before, hit, after) =>
      bind (DequeHelpers.ground_of hit) (fun full : row => Some (Some (unless_empty before, full, unless_empty after), offset))
    end)
  end.

End Generic.

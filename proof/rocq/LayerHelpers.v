(* The runtime's helpers for the spine within a layer: `spine/members.rs`. *)

From KT Require Export LayerTypes BundleHelpers.

Section Generic.
Context {E : Type} {W : Weights E} {B : Width} {Within : Spine (list E)}.

Notation open := (option (list E)).
Notation inner := (inner (E := E)).

Definition rt_void : option inner := Some void.
Definition rt_is_void (v : inner) := Some (is_void v).
Definition rt_push_inner s bundle (v : inner) := bind (pushed s bundle v) (fun more : inner => Some (tt, more)).
Definition rt_pop_inner s (v : inner) : option (open * inner) := popped s v.
Definition rt_split_inner (v : inner) index kept : option (option (inner * list E * inner) * nat) :=
  bind (split_at v index kept) (fun '(parts, offset) => Some (option_map (fun '(before, hit, after) =>
    (match kept with Some Back => void | _ => before end, hit, match kept with Some Front => void | _ => after end)) parts, offset)).

Definition rt_push_inner'trace s bundle (v : inner) : trace inner := called (push_trace s bundle v).
Definition rt_pop_inner'trace s (v : inner) : trace inner := called (pop_trace s v).

End Generic.

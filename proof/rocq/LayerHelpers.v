(* The runtime's helpers that a layer uses: `spine/members.rs`. A bundle that would be too wide is stuck. The heights only
   tell the Rust how to read a bundle, and a specification cannot change one, so the model passes them over. *)

From KT Require Export LayerTypes.

Section Generic.
Context {E : Type} {W : Weights E} {B : Width} {Within : Spine (list E)}.

Notation open := (option (list E)).
Notation inner := (inner (E := E)).

Definition members : open -> list E := of_option (fun bundle => bundle).
Definition bundle_of (all : list E) : open := match all with [] => None | _ => Some all end.
Definition parts left (between : three E) right := members left ++ of_three between ++ members right.

Definition rt_alone (member : E) := Some (one member).
Definition rt_has_room (bundle : list E) (_ : unit) := Some (length bundle <? widest).
Definition rt_is_narrower this other (_ : unit) := length (members this) <? length (members other).
Definition rt_fits left between right (_ : unit) := Some (length (parts left between right) <=? widest).

Definition rt_bundled left between right (_ : unit) :=
  if length (parts left between right) <=? widest then Some (bundle_of (parts left between right)) else None.

Definition rt_add_member s member (bundle : list E) (_ : unit) :=
  if length bundle <? widest then Some (tt, faced s (one member) bundle) else None.

Definition rt_take_member s (held : open) (_ : unit) := match held with
  | None => Some (None, None)
  | Some bundle => bind (next_item s bundle) (fun '(member, rest) => Some (Some member, bundle_of rest))
  end.

Definition rt_split_members held index kept (_ : unit) := Some (match split_list (members held) index with
  | (Some (before, hit, after), offset) => (Some (
    match kept with Some Back => None | _ => bundle_of before end, hit, match kept with Some Front => None | _ => bundle_of after end), offset)
  | (None, beyond) => (None, beyond) end).

Definition rt_void : option inner := Some void.
Definition rt_is_void (v : inner) := Some (is_void v).
Definition rt_push_inner s bundle (v : inner) := bind (pushed s bundle v) (fun more : inner => Some (tt, more)).
Definition rt_pop_inner s (v : inner) : option (open * inner) := popped s v.
Definition rt_split_inner (v : inner) index kept : option (option (inner * list E * inner) * nat) :=
  bind (split_at v index kept) (fun '(parts, offset) => Some (option_map (fun '(before, hit, after) =>
    (match kept with Some Back => void | _ => before end, hit, match kept with Some Front => void | _ => after end)) parts, offset)).

End Generic.

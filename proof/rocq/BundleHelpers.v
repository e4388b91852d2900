(* The runtime's helpers for bundles: `spine/members.rs`. A bundle that would be too wide is stuck. The heights only tell
   the Rust how to read a bundle, and a specification cannot change one, so the model passes them over. *)

From KT Require Export BundleParts.

Section Generic.
Context {E : Type} {W : Weights E} {B : Width}.

Notation open := (option (list E)).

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

End Generic.

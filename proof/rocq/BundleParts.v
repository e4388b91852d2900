(* A bundle is a list of members. *)

From KT Require Export Spine.

(* The most members of a bundle. A seam's three must fit in one. *)
Class Width := { widest : nat; wide_enough : 3 <= widest }.

Definition wf_bundle {E} {B : Width} (bundle : list E) := 1 <= length bundle <= widest.

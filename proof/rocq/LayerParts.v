(* What a layer is made of. A bundle is a list of members, and the spine within is any spine of those. *)

From KT Require Export Spine.

(* The most members of a bundle. A seam's three must fit in one. *)
Class Width := { widest : nat; wide_enough : 3 <= widest }.

Definition wf_bundle {E} {B : Width} (bundle : list E) := 1 <= length bundle <= widest.

Definition inner {E} {Within : Spine (list E)} := @spine _ Within.
Definition of_inner {E} {Within : Spine (list E)} (v : inner) := flat_map (fun bundle => bundle) (contents v).
Definition wf_inner {E} {B : Width} {Within : Spine (list E)} (v : inner) := valid v /\ Forall wf_bundle (contents v).

(* What a layer is made of: bundles, and within it any spine of those. *)

From KT Require Export BundleParts.

Definition inner {E} {Within : Spine (list E)} := @spine _ Within.
Definition of_inner {E} {Within : Spine (list E)} (v : inner) := flat_map (fun bundle => bundle) (contents v).
Definition wf_inner {E} {B : Width} {Within : Spine (list E)} (v : inner) := valid v /\ Forall wf_bundle (contents v).

(* The flat spine uses only the helpers for bundles. *)

From KT Require Export FlatTypes BundleHelpers.

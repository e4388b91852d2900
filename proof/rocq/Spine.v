(* The traits `Spine` and `Catenable`, and their laws. A layer is given a spine and is one. *)

From KT Require Export Prelude.

(* Up to three elements, in order. *)
Definition three E := (option E * option E * option E)%type.
Definition of_three {E} (all : three E) := let '(a, b, c) := all in of_option one a ++ of_option one b ++ of_option one c.

Class Spine (E : Type) := {
  spine : Type;
  valid : spine -> Prop;
  contents : spine -> list E;
  void : spine;
  is_void : spine -> bool;
  pushed : side -> E -> spine -> option spine;
  popped : side -> spine -> option (option E * spine);
  split_at : spine -> nat -> option side -> option (option (spine * E * spine) * nat);
  (* If so, it declines to be cut and joined again. *)
  is_shallow : bool;
  recut_at : spine -> nat -> option (option spine) }.

Class Catenable {E} (S : Spine E) := joined : spine -> three E -> spine -> option spine.

Class Lawful {E} {W : Weights E} (S : Spine E) : Prop := {
  void_law : valid void /\ contents void = [];
  is_void_law v : is_void v = true -> contents v = [];
  is_not_void_law v : valid v -> contents v = [] -> is_void v = true;
  push_law s x v : valid v -> sure (pushed s x v) (fun more => valid more /\ contents more = faced s (one x) (contents v));
  pop_law s v : valid v -> sure (popped s v) (fun '(x, rest) =>
    valid rest /\ contents v = faced s (of_option one x) (contents rest) /\ (x = None -> contents v = []));
  split_law v index kept : valid v -> sure (split_at v index kept) (fun '(parts, offset) => match parts with
    | Some (before, hit, after) => valid before /\ valid after /\
      cut_keeping kept (contents v) index (contents before) (one hit) offset (contents after)
    | None => missed (contents v) index offset end);
  recut_law v index : valid v -> sure (recut_at v index) (fun out => match out with
    | Some same => is_shallow = false /\ valid same /\ contents same = contents v
    | None => is_shallow = true end) }.

Definition join_law {E} (S : Spine E) (C : Catenable S) := forall front between back, valid front -> valid back ->
  sure (joined front between back) (fun both => valid both /\ contents both = contents front ++ of_three between ++ contents back).

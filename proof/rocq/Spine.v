(* The traits `Spine` and `Catenable`, and their laws. A layer is given a spine and is one. *)

From KT Require Export Trace.

(* Up to three elements, in order. *)
Definition three E := (option E * option E * option E)%type.
Definition of_three {E} (all : three E) := let '(a, b, c) := all in of_option one a ++ of_option one b ++ of_option one c.

Class Spine (E : Type) := {
  spine : Type;
  valid : spine -> Prop;
  contents : spine -> list E;
  (* Whether it can hold so many. *)
  has_room_for : nat -> Prop;
  void : spine;
  is_void : spine -> bool;
  pushed : side -> E -> spine -> option spine;
  popped : side -> spine -> option (option E * spine);
  split_at : spine -> nat -> option side -> option (option (spine * E * spine) * nat);
  (* If so, it declines to be cut and joined again. *)
  is_shallow : bool;
  recut_at : spine -> nat -> option (option spine);
  push_trace : side -> E -> spine -> trace spine;
  pop_trace : side -> spine -> trace spine }.

(* A concatenation is given its operands by value, so it can write nothing of its caller's. *)
Class Catenable {E} (S : Spine E) := {
  joined : spine -> three E -> spine -> option spine;
  join_trace : spine -> three E -> spine -> trace unit }.

Class Boundless {E} (S : Spine E) := any_number_fits : forall count, has_room_for count.

Class Lawful {E} {W : Weights E} (S : Spine E) : Prop := {
  void_law : valid void /\ contents void = [];
  is_void_law v : is_void v = true -> contents v = [];
  is_not_void_law v : valid v -> contents v = [] -> is_void v = true;
  push_law s x v : valid v -> has_room_for (length (contents v) + 1) ->
    sure (pushed s x v) (fun more => valid more /\ contents more = faced s (one x) (contents v));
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
  has_room_for (length (contents front ++ of_three between ++ contents back)) ->
  sure (joined front between back) (fun both => valid both /\ contents both = contents front ++ of_three between ++ contents back).

(* Whichever allocation is refused, the spine is as good as [v]. *)
Definition loses_nothing {E} {S : Spine E} v (events : trace spine) :=
  each_refusal events (fun left => valid left /\ contents left = contents v).

Class Careful {E} (S : Spine E) : Prop := {
  refused_push_law s x v : valid v -> has_room_for (length (contents v) + 1) -> loses_nothing v (push_trace s x v);
  refused_pop_law s v : valid v -> loses_nothing v (pop_trace s v) }.

Class Bounded {E} (S : Spine E) := {
  push_ceiling : measure -> N;
  pop_ceiling : measure -> N;
  push_cost_law m s x v : (count_of m (push_trace s x v) <= push_ceiling m)%N;
  pop_cost_law m s v : (count_of m (pop_trace s v) <= pop_ceiling m)%N }.

Definition join_cost_law {E} (S : Spine E) (C : Catenable S) (ceiling : measure -> N) :=
  forall m front between back, (count_of m (join_trace front between back) <= ceiling m)%N.

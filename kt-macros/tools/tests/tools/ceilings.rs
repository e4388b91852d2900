use std::fs;
use std::path::Path;

use kt_spec::{Bounds, Ceilings, Costs, Measure, Source, compile};

/// Here a buffer's push costs one node and a step of the deque, which costs three. Its `pop_two` costs two nodes.
fn ceilings(pop_chunk: &str, pop_member: &str, measure: Measure) -> Ceilings {
    let bounds = |text: &str, below: &Bounds| Bounds::new(&compile(&[Source::new("a.rs", text)]).unwrap().0, below);
    let two = "pub fn two(a: bool) { Ptr::new(a); Ptr::new(a); }";
    let deque = format!(
        "{two} pub fn push(a: bool) {{ two(Ptr::new(a)); }} pub fn pop() {{}} \
         pub fn push_in_place() {{}} pub fn pop_in_place() {{}}"
    );
    let deque = bounds(&deque, &Bounds::default());
    let buffer = bounds("pub fn push(a: bool) { push_row(row_of(a)); } pub fn pop_two(a: bool) { shift(a); }", &deque);
    let core =
        format!("{two} pub fn push_chunk() {{}} pub fn join_around() {{}} pub fn pop_chunk(a: bool) {{ {pop_chunk} }}");
    let layer =
        format!("pub fn push_member() {{}} pub fn pop_member(a: bool) {{ {pop_member} }} pub fn close_seam() {{}}");
    let core = bounds(&core, &buffer);
    Ceilings::new([&deque, &core, &core, &bounds(&layer, &Bounds::of_any_spine())], measure)
}

#[test]
fn a_ceiling_follows_the_costliest_path() {
    for (body, nodes, calls) in [
        ("two(a); two(a);", 4, 6),
        ("if a { two(a) } else { Ptr::new(a) }; two(a);", 4, 6),
        ("if a { return two(a); } Ptr::new(a);", 2, 3),
        ("if a { return; } two(a); Ptr::new(a);", 3, 4),
        ("let Some(a) = Some(a) else { two(a); two(a); return }; two(a);", 4, 6),
        ("match a { _ => two(Ptr::new(a)) }", 3, 4),
        ("a.edit(|a| { return two(a); }); two(a);", 5, 7),
        ("a.pop_two(a); a.push(a);", 6, 12),
    ] {
        let pop = |measure| ceilings(body, "", measure).cadeque_core.pop;
        assert_eq!((pop(Measure::Allocations), pop(Measure::Calls)), (nodes, 1 + calls), "{body}");
    }
}

#[test]
fn a_layer_pays_for_the_spine_within_only_on_the_paths_that_call_it() {
    for (body, nodes) in [
        ("pop_inner(); Ptr::new(a);", 4),
        ("pop_inner(); pop_inner();", 8),
        ("if a { pop_inner() } else { Ptr::new(a) };", 2),
        ("if a { pop_inner() } else { shift(Ptr::new(a)) };", 3),
    ] {
        assert_eq!(ceilings("two(a);", body, Measure::Allocations).cadeque.pop, nodes, "{body}");
    }
}

#[test]
fn the_theorems_and_the_docs_state_the_very_ceilings_that_are_computed() {
    let root = Path::new("../..");
    let [theorems, docs] =
        ["proof/rocq/Theorems.v", "docs/checks.md"].map(|page| fs::read_to_string(root.join(page)).unwrap());
    let [allocations, calls] = Ceilings::of_checkout(root).unwrap();
    for ((spine, allocations), (_, calls)) in allocations.named().into_iter().zip(calls.named()) {
        let listed = |Costs { push, pop, concat }| [push, pop, concat];
        let mut row = format!("`{spine}` |");
        for ((verb, allocations), calls) in
            ["pushes", "pops", "joins"].iter().zip(listed(allocations)).zip(listed(calls))
        {
            let claim = format!("{verb}_within {spine} {allocations} {calls}");
            let is_stated = theorems.lines().any(|line| line.trim().trim_end_matches([' ', '/', '\\', '.']) == claim);
            assert!(is_stated || calls == 0, "Theorems.v lacks {claim}");
            row += &if calls == 0 { " |".to_owned() } else { format!(" {allocations} and {calls} |") };
        }
        assert!(docs.replace(',', "").contains(&row), "docs/checks.md lacks {row}");
    }
}

use kt_compiler::{Ceilings, Source, compile};

/// With a deque whose steps allocate nothing, a buffer's pop costs one node, and its push the spill of a row.
fn ceilings(pop_chunk: &str) -> Ceilings {
    let program = |text: &str| compile(&[Source::new("a.rs", text)]).unwrap().0;
    let deque = program("pub fn push() {} pub fn pop() {} pub fn push_in_place() {} pub fn pop_in_place() {}");
    let two = "pub fn two(a: bool) { Ptr::new(a); Ptr::new(a); }";
    Ceilings::new(
        &deque,
        &program(
            "pub fn push_member() {} pub fn pop_member() { pop_inner(); } pub fn close_seam() {} pub fn push_seam() {}",
        ),
        &program(&format!(
            "{two} pub fn push_chunk() {{}} pub fn join() {{}} pub fn pop_chunk(a: bool) {{ {pop_chunk} }}"
        )),
    )
}

#[test]
fn a_ceiling_follows_the_costliest_path() {
    let spill = ceilings("").spill;
    for (body, nodes) in [
        ("two(a); two(a);", 4),
        ("if a { two(a) } else { Ptr::new(a) }; two(a);", 4),
        ("if a { return two(a); } Ptr::new(a);", 2),
        ("if a { return; } two(a); Ptr::new(a);", 3),
        ("let Some(a) = Some(a) else { two(a); two(a); return }; two(a);", 4),
        ("match a { _ => two(Ptr::new(a)) }", 3),
        ("a.edit(|a| { return two(a); }); two(a);", 5),
        ("a.pop_two(a); a.push(a);", 2 + spill),
    ] {
        assert_eq!(ceilings(body).pop, 2 + nodes, "{body}");
    }
}

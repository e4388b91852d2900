use kt_spec::{Ceilings, Source, compile};

/// Here a buffer's push costs one node and a step of the deque, which costs three. Its `pop_two` costs two nodes.
fn ceilings(pop_chunk: &str) -> Ceilings {
    let program = |text: &str| compile(&[Source::new("a.rs", text)]).unwrap().0;
    let two = "pub fn two(a: bool) { Ptr::new(a); Ptr::new(a); }";
    Ceilings::new(
        &program(&format!(
            "{two} pub fn push(a: bool) {{ two(Ptr::new(a)); }} pub fn pop() {{}} \
             pub fn push_in_place() {{}} pub fn pop_in_place() {{}}"
        )),
        &program("pub fn push(a: bool) { push_row(row_of(a)); } pub fn pop_two(a: bool) { shift(a); }"),
        &program(&format!(
            "{two} pub fn push_chunk() {{}} pub fn join_around() {{}} pub fn pop_chunk(a: bool) {{ {pop_chunk} }}"
        )),
        &program("pub fn push_member() {} pub fn pop_member() { pop_inner(); } pub fn close_seam() {}"),
    )
}

#[test]
fn a_ceiling_follows_the_costliest_path() {
    for (body, nodes) in [
        ("two(a); two(a);", 4),
        ("if a { two(a) } else { Ptr::new(a) }; two(a);", 4),
        ("if a { return two(a); } Ptr::new(a);", 2),
        ("if a { return; } two(a); Ptr::new(a);", 3),
        ("let Some(a) = Some(a) else { two(a); two(a); return }; two(a);", 4),
        ("match a { _ => two(Ptr::new(a)) }", 3),
        ("a.edit(|a| { return two(a); }); two(a);", 5),
        ("a.pop_two(a); a.push(a);", 6),
    ] {
        assert_eq!(ceilings(body).allocations.pop, 2 + nodes, "{body}");
    }
}

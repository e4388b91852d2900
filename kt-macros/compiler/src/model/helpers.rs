//! All that a specification may use of the runtime. Anything else is refused.

/// The most that one call allocates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cost {
    Nodes(usize),
    /// It calls these operations of the structure below: a buffer, a deque of rows, or the spine within a layer.
    Below(&'static [&'static str]),
    /// It does not take constant time.
    Unbounded,
}

const FREE: Cost = Cost::Nodes(0);

/// Functions by their path, and methods by a dot and their name.
pub const HELPERS: &[(&str, Cost)] = &[
    // Nodes.
    ("Ptr::new", Cost::Nodes(1)),
    ("Segment::new", Cost::Nodes(1)),
    ("Shared::new", Cost::Nodes(1)),
    (".edit", Cost::Nodes(1)),
    (".into_inner", FREE),
    (".clone", FREE),
    ("share", FREE),
    ("replace_with", FREE),
    // Levels.
    ("store_bundle", FREE),
    ("unstore_bundle", FREE),
    ("store", Cost::Nodes(1)),
    ("unstore", FREE),
    ("pair", Cost::Nodes(1)),
    ("unpair", FREE),
    ("dig", FREE),
    (".fill", FREE),
    (".fill_mut", FREE),
    // Buffers.
    ("rt::Few::empty", FREE),
    (".finish", FREE),
    (".into_buffer", FREE),
    (".into_load", FREE),
    ("load_of", FREE),
    (".weaken", FREE),
    (".at_least", FREE),
    ("seam", Cost::Nodes(1)),
    (".add", Cost::Nodes(1)),
    (".add_two", Cost::Nodes(1)),
    (".push", Cost::Below(&["push"])),
    (".push_in_place", Cost::Below(&["push"])),
    (".absorb", Cost::Below(&["push"])),
    (".pop", Cost::Below(&["pop"])),
    (".pop_spare", Cost::Below(&["pop"])),
    (".pop_two", Cost::Below(&["pop_two"])),
    (".pop_three", Cost::Below(&["detach"])),
    (".take_three", Cost::Below(&["detach", "push"])),
    (".split", Cost::Unbounded),
    // Rows, and the deque of them.
    ("RowOr::new", FREE),
    (".case_mut", FREE),
    (".into_case", FREE),
    ("no_values", FREE),
    ("has_as_many", FREE),
    ("has_room_for", FREE),
    ("only_value", FREE),
    ("both_values", FREE),
    ("add_load", Cost::Nodes(1)),
    ("row_of", Cost::Nodes(1)),
    ("take_value", Cost::Nodes(1)),
    ("take_two", Cost::Nodes(1)),
    ("shift", Cost::Nodes(2)),
    ("fill_up", Cost::Nodes(2)),
    ("split_row", Cost::Unbounded),
    ("one_row", Cost::Nodes(1)),
    ("push_row", Cost::Below(&["push"])),
    ("pop_row", Cost::Below(&["pop"])),
    ("split_rows", Cost::Unbounded),
    // Bundles, and the spine within a layer.
    ("alone", FREE),
    ("has_room", FREE),
    ("is_narrower", FREE),
    ("fits", FREE),
    ("bundled", Cost::Nodes(1)),
    ("add_member", Cost::Nodes(1)),
    ("take_member", Cost::Nodes(1)),
    ("split_members", Cost::Unbounded),
    ("void", FREE),
    ("is_void", FREE),
    ("push_inner", Cost::Below(&["push"])),
    ("pop_inner", Cost::Below(&["pop"])),
    ("split_inner", Cost::Unbounded),
    // Arrays, sides, weights and numbers.
    (".grow", FREE),
    (".shrink", FREE),
    (".facing", FREE),
    (".opposite", FREE),
    (".weight", FREE),
    ("weigh", FREE),
    ("outweighs", FREE),
    ("passes", FREE),
    ("with_digit", FREE),
    ("reached", FREE),
];

/// Those whose last argument is a closure, which they call once.
pub const TAKE_CLOSURES: [&str; 2] = [".edit", "replace_with"];

/// Constructors that are not the specification's own.
pub const CONSTRUCTORS: [&str; 10] = [
    "Ok",
    "Either::Row",
    "Either::Node",
    "Some",
    "None",
    "Threaded",
    "Measured::Long",
    "Measured::Short",
    "Side::Front",
    "Side::Back",
];

/// None of these hides a loop in its clone, or has an unlisted method under a listed name.
pub const TYPES: [&str; 34] = [
    "bool",
    "u8",
    "Height",
    "u64",
    "usize",
    "Option",
    "Fallible",
    "Side",
    "Size",
    "Next",
    "Erased",
    "OnTop",
    "ThisPolicy",
    "Bundle",
    "Member",
    "Open",
    "Three",
    "Bundles",
    "Ptr",
    "Segment",
    "Shared",
    "Hole",
    "Threaded",
    "Measured",
    "AnyItem",
    "rt::Stored",
    "rt::Buffer",
    "rt::Few",
    "rt::Load",
    "Slot",
    "AnyLoad",
    "Row",
    "Rows",
    "RowOr",
];

/// The operations whose constant time the library promises.
pub const ALWAYS_BOUNDED: [&str; 14] = [
    "successor",
    "pop_two",
    "detach",
    "push",
    "pop",
    "push_in_place",
    "pop_in_place",
    "push_chunk",
    "pop_chunk",
    "join",
    "push_member",
    "pop_member",
    "close_seam",
    "join_around",
];

pub fn cost(name: &str) -> Option<Cost> {
    HELPERS.iter().find(|(helper, _)| *helper == name).map(|&(_, cost)| cost)
}

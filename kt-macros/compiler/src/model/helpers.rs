//! All that a specification may use of the runtime. Anything else is refused.

/// The most that one call allocates.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cost {
    Nodes(usize),
    /// So many pushes and pops on buffers, or on the spine within a layer.
    Steps {
        pushes: usize,
        pops: usize,
    },
    /// It does not take constant time.
    Unbounded,
}

const FREE: Cost = Cost::Nodes(0);

const fn steps(pushes: usize, pops: usize) -> Cost {
    Cost::Steps { pushes, pops }
}

/// No `Few` holds more: see the runtime's `Short`.
const MOST_IN_FEW: usize = 10;

/// Functions by their path, and methods by a dot and their name.
const HELPERS: &[(&str, Cost)] = &[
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
    ("ground", FREE),
    ("unground", FREE),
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
    (".loosely", FREE),
    (".weaken", FREE),
    (".at_least", FREE),
    ("seam", Cost::Nodes(1)),
    (".push", steps(1, 0)),
    (".push_in_place", steps(1, 0)),
    (".push_two", steps(2, 0)),
    (".pop", steps(0, 1)),
    (".pop_spare", steps(0, 1)),
    (".next", steps(0, 1)),
    (".pop_two", steps(0, 2)),
    (".take_three", steps(3, 3)),
    (".absorb", steps(MOST_IN_FEW, MOST_IN_FEW)),
    (".split", Cost::Unbounded),
    // Bundles, and the spine within a layer.
    ("has_room", FREE),
    ("is_narrower", FREE),
    ("fits", FREE),
    ("bundled", Cost::Nodes(1)),
    ("add_member", Cost::Nodes(1)),
    ("take_member", Cost::Nodes(1)),
    ("split_members", Cost::Unbounded),
    ("void", FREE),
    ("is_void", FREE),
    ("push_inner", steps(1, 0)),
    ("pop_inner", steps(0, 1)),
    ("split_inner", Cost::Unbounded),
    // Arrays, sides and weights.
    (".grow", FREE),
    (".shrink", FREE),
    (".facing", FREE),
    (".opposite", FREE),
    (".weight", FREE),
    ("weigh", FREE),
    ("outweighs", FREE),
    ("passes", FREE),
    ("reached", FREE),
];

/// Those whose last argument is a closure, which they call once.
pub const TAKE_CLOSURES: [&str; 2] = [".edit", "replace_with"];

/// Constructors that are not the specification's own.
pub const CONSTRUCTORS: [&str; 8] =
    ["Ok", "Some", "None", "Threaded", "Measured::Long", "Measured::Short", "Side::Front", "Side::Back"];

/// None of these hides a loop in its clone, or has an unlisted method under a listed name.
pub const TYPES: [&str; 25] = [
    "bool",
    "u8",
    "u64",
    "usize",
    "Option",
    "Fallible",
    "Side",
    "Size",
    "Next",
    "Erased",
    "ThisPolicy",
    "Bundle",
    "Member",
    "Open",
    "Three",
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
];

/// The operations whose constant time the library promises.
pub const ALWAYS_BOUNDED: [&str; 12] = [
    "successor",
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
    "push_seam",
];

pub fn cost(name: &str) -> Option<Cost> {
    HELPERS.iter().find(|(helper, _)| *helper == name).map(|&(_, cost)| cost)
}

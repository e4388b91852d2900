//! Trusted: what each helper of the runtime is in the model, and what it does with each argument.

use super::state::Passing::{self, Move, Read, Write};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    /// Its one argument. It only changes a type, a pointer or a count of owners.
    Same,
    /// `rt_name` of the proof's files, which always gives a result.
    Term,
    /// `rt_name`, which may be stuck.
    Call,
}

use Meaning::{Call, Same, Term};

/// A method's receiver is its first argument.
const HELPERS: &[(&str, Meaning, &[Passing])] = &[
    // Nodes and levels.
    ("Ok", Same, &[Move]),
    ("Ptr::new", Same, &[Move]),
    ("Segment::new", Same, &[Move]),
    ("Shared::new", Same, &[Move]),
    (".into_inner", Same, &[Move]),
    (".clone", Same, &[Read]),
    ("share", Same, &[Read]),
    ("store_bundle", Term, &[Move]),
    ("unstore_bundle", Call, &[Move]),
    ("store", Call, &[Move]),
    ("unstore", Call, &[Move]),
    ("pair", Call, &[Move]),
    ("unpair", Call, &[Move]),
    ("dig", Term, &[Move]),
    (".fill", Term, &[Move; 2]),
    // Buffers.
    ("rt::Few::empty", Term, &[]),
    (".finish", Call, &[Move]),
    (".into_buffer", Call, &[Move]),
    (".into_load", Same, &[Move]),
    ("load_of", Term, &[Move]),
    (".weaken", Same, &[Move]),
    (".at_least", Call, &[Move]),
    ("seam", Call, &[Move; 4]),
    (".add", Call, &[Move; 3]),
    (".add_two", Call, &[Move; 3]),
    (".push", Call, &[Move; 3]),
    (".push_in_place", Call, &[Write, Move, Move]),
    (".absorb", Call, &[Move; 3]),
    (".pop", Call, &[Move; 2]),
    (".pop_spare", Call, &[Write, Move]),
    (".pop_two", Call, &[Move; 2]),
    (".pop_three", Call, &[Move; 2]),
    (".take_three", Call, &[Move; 3]),
    (".split", Call, &[Read, Write]),
    // Rows, and the deque of them.
    ("RowOr::new", Same, &[Move]),
    (".into_case", Same, &[Move]),
    ("no_values", Term, &[]),
    ("has_as_many", Call, &[Read, Move]),
    ("has_room_for", Call, &[Read; 2]),
    ("only_value", Call, &[Move]),
    ("both_values", Call, &[Move]),
    ("add_load", Call, &[Move, Move, Write]),
    ("row_of", Same, &[Move]),
    ("take_value", Call, &[Move, Write]),
    ("take_two", Call, &[Move, Write]),
    ("shift", Call, &[Move; 4]),
    ("fill_up", Call, &[Move; 3]),
    ("split_row", Call, &[Read, Write]),
    ("one_row", Call, &[Move]),
    ("push_row", Call, &[Move; 3]),
    ("pop_row", Call, &[Move; 2]),
    ("split_rows", Call, &[Read, Write]),
    // Bundles, and the spine within a layer.
    ("alone", Call, &[Move]),
    ("has_room", Call, &[Read, Move]),
    ("is_narrower", Term, &[Read, Read, Move]),
    ("fits", Call, &[Read, Read, Read, Move]),
    ("bundled", Call, &[Read, Read, Read, Move]),
    ("add_member", Call, &[Move, Move, Write, Move]),
    ("take_member", Call, &[Move, Write, Move]),
    ("split_members", Call, &[Read, Write, Move, Move]),
    ("void", Call, &[]),
    ("is_void", Call, &[Read]),
    ("push_inner", Call, &[Move, Move, Write]),
    ("pop_inner", Call, &[Move, Write]),
    ("split_inner", Call, &[Read, Write, Move]),
    // Arrays, sides, weights and numbers.
    (".grow", Call, &[Move; 3]),
    (".shrink", Call, &[Move; 2]),
    (".facing", Term, &[Move; 3]),
    (".opposite", Term, &[Move]),
    (".weight", Term, &[Read]),
    ("weigh", Term, &[Read]),
    ("outweighs", Term, &[Move; 3]),
    ("passes", Call, &[Write, Move]),
    ("with_digit", Call, &[Move; 2]),
];

pub fn meaning(name: &str) -> Option<(Meaning, &'static [Passing])> {
    HELPERS.iter().find(|(helper, ..)| *helper == name).map(|&(_, meaning, passings)| (meaning, passings))
}

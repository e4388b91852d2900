// ST2: a Small holds at least three.

use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<2, L>, enough: AtLeast<3, L>) -> StoredTriple<L> {
    // twin: StoredTriple::Small(enough)
    StoredTriple::Small(short)
}

fn main() {}

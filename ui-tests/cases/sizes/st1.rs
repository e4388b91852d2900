// ST1: both buffers of a Big triple hold at least three.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<2, L>, enough: AtLeast<3, L>) -> StoredTriple<L> {
    // twin: StoredTriple::Big(any(), None, enough)
    StoredTriple::Big(any(), None, short)
}

fn main() {}

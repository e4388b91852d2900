// Only a buffer that is known to hold something can be popped.

use ui_tests::of_cadeque::*;

fn case<L: Level>(unknown: AtLeast<0, L>, filled: AtLeast<1, L>) {
    // twin: let _ = filled.pop(Side::Front);
    let _ = unknown.pop(Side::Front);
}

fn main() {}

// Only what fits in a row can be moved in one step.

use ui_tests::of_cadeque::*;

fn case<L: Level>(unknown: AtLeast<0, L>) {
    // twin: let _ = unknown.at_least::<Size<12>>();
    let _ = unknown.at_least::<Size<13>>();
}

fn main() {}

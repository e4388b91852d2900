// Two roots are a Left and a Right.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(left: ChainLeftGreen<L>, right: ChainRightGreen<L>) -> RootsRegular<L> {
    // twin: RootsRegular::Two(any(), right)
    RootsRegular::Two(any(), left)
}

fn main() {}

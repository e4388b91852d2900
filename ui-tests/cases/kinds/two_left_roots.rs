// Two roots are a Left and a Right.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(left: ChainLeftGreen<u32, L>, right: ChainRightGreen<u32, L>) -> RootsRegular<u32, L> {
    // twin: RootsRegular::Two(any(), right)
    RootsRegular::Two(any(), left)
}

fn main() {}

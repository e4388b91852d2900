// A single root is an Only.

use ui_tests::of_cadeque::*;

fn case(left: ChainLeftGreen<Erased>, only: ChainOnlyGreen<Erased>) -> Spine {
    // twin: SpineOfQueue(Some(RootsRegular::One(only)))
    SpineOfQueue(Some(RootsRegular::One(left)))
}

fn main() {}

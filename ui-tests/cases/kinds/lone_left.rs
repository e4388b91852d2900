// A single root is an Only.

use ui_tests::of_cadeque::*;

fn case(left: ChainLeftGreen<Erased>, only: ChainOnlyGreen<Erased>) -> Spine {
    // twin: Spine(Some(RootsRegular::One(only)))
    Spine(Some(RootsRegular::One(left)))
}

fn main() {}

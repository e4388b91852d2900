// A single root is an Only.

use ui_tests::of_cadeque::*;

fn case(left: ChainLeftGreen<u32, Erased>, only: ChainOnlyGreen<u32, Erased>) -> Spine<u32> {
    // twin: Spine(Some(RootsRegular::One(only)))
    Spine(Some(RootsRegular::One(left)))
}

fn main() {}

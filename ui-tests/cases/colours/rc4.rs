// RC4: the top packets are green.

use ui_tests::of_cadeque::*;

fn case(maybe_red: ChainOnlyAny<Erased>, green: ChainOnlyGreen<Erased>) -> Spine {
    // twin: SpineOfQueue(Some(RootsRegular::One(green)))
    SpineOfQueue(Some(RootsRegular::One(maybe_red)))
}

fn main() {}

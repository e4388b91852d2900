// A tail has the kind of the hole that it fills.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(left: FootLeftGreen<Erased>, right: FootRightGreen<Erased>) -> ChainOnlyGreen<L> {
    // twin: ChainOnlyGreen::PacketLeft(Threaded(any(), left))
    ChainOnlyGreen::PacketLeft(Threaded(any(), right))
}

fn main() {}

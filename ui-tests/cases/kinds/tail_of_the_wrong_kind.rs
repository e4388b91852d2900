// A tail has the kind of the hole that it fills.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(left: FootLeftGreen<u32, Erased>, right: FootRightGreen<u32, Erased>) -> ChainOnlyGreen<u32, L> {
    // twin: ChainOnlyGreen::PacketLeft(Threaded(any(), left))
    ChainOnlyGreen::PacketLeft(Threaded(any(), right))
}

fn main() {}

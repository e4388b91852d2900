// A red packet is followed by a green one.

use ui_tests::any;
use ui_tests::of_deque::*;

fn case<L: Level>() -> PacketRed<B, M, L> {
    // twin: PacketRed(any(), Threaded(any(), ChainGreen::PacketGreen(any())), any())
    PacketRed(any(), Threaded(any(), ChainNotYellow::PacketRed(any())), any())
}

fn main() {}

// A yellow packet is followed by a green one.

use ui_tests::any;
use ui_tests::of_deque::*;

fn case<L: Level>() -> PacketYellow<B, M, L> {
    // twin: PacketYellow(any(), Threaded(any(), ChainGreen::PacketGreen(any())), any())
    PacketYellow(any(), Threaded(any(), ChainNotYellow::PacketRed(any())), any())
}

fn main() {}

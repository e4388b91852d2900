// A yellow packet is followed by a green one.

use ui_tests::any;
use kt_cadeque::__private::number::*;

fn case() -> ChainNotRed {
    // twin: ChainNotRed::PacketYellow(Body::Hole, Shared::new(ChainGreen::PacketGreen(Body::Hole, any())))
    ChainNotRed::PacketYellow(Body::Hole, Shared::new(ChainNotYellow::PacketRed(Body::Hole, any())))
}

fn main() {}

// A red packet is followed by a green one.

use ui_tests::any;
use kt_cadeque::__private::number::*;

fn case() -> ChainNotYellow {
    // twin: ChainNotYellow::PacketRed(Body::Hole, Shared::new(ChainGreen::PacketGreen(Body::Hole, any())))
    ChainNotYellow::PacketRed(Body::Hole, Shared::new(ChainNotYellow::PacketRed(Body::Hole, any())))
}

fn main() {}

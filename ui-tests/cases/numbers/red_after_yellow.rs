// A yellow packet is followed by a green one.

use kt_cadeque::__private::number::*;

fn case(green: Shared<ChainGreen>, maybe_red: Shared<ChainNotYellow>) -> ChainNotRed {
    // twin: ChainNotRed::PacketYellow { 0: Body::Hole, 1: green }
    ChainNotRed::PacketYellow { 0: Body::Hole, 1: maybe_red }
}

fn main() {}

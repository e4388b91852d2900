// A red packet is followed by a green one.

use kt_cadeque::__private::number::*;

fn case(green: Shared<ChainGreen>, maybe_red: Shared<ChainNotYellow>) -> ChainNotYellow {
    // twin: ChainNotYellow::PacketRed { 0: Body::Hole, 1: green }
    ChainNotYellow::PacketRed { 0: Body::Hole, 1: maybe_red }
}

fn main() {}

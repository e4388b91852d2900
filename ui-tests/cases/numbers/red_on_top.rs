// A number does not start with a red packet.

use kt_cadeque::__private::number::*;

fn case(rest: Shared<ChainGreen>) -> Root {
    // twin: Root::PacketYellow { 0: Body::Hole, 1: rest }
    Root::PacketRed { 0: Body::Hole, 1: rest }
}

fn main() {}

// A number does not start with a red packet.

use kt_cadeque::__private::number::*;

fn case(rest: Shared<ChainGreen>) -> Root {
    // twin: Root::PacketYellow(Body::Hole, rest)
    Root::PacketRed(Body::Hole, rest)
}

fn main() {}

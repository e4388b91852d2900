// A deque does not start with a red packet.

use ui_tests::any;
use ui_tests::of_deque::*;

fn case<L: Level>() -> Root<B, M, L> {
    // twin: Root::PacketYellow { 0: any() }
    Root::PacketRed { 0: any() }
}

fn main() {}

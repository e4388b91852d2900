// Only yellow levels follow the first of a packet.

use ui_tests::any;
use ui_tests::of_deque::*;

fn case<L: Level>(red: DigitRed<B, M, L>, yellow: DigitYellow<B, M, L>) -> Link<B, M, L> {
    // twin: Link(yellow, any(), any())
    Link(red, any(), any())
}

fn main() {}

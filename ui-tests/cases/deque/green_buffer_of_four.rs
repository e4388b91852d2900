// A green buffer holds two or three.

use ui_tests::any;
use ui_tests::of_deque::*;

fn case<L: Level>() -> DigitGreen<B, M, L> {
    // twin: DigitGreen::Of3([any(), any(), any()])
    DigitGreen::Of3([any(), any(), any(), any()])
}

fn main() {}

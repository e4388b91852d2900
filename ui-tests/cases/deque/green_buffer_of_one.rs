// A green buffer holds two or three.

use ui_tests::any;
use ui_tests::of_deque::*;

fn case<L: Level>() -> DigitGreen<B, M, L> {
    // twin: DigitGreen::Of2 { 0: [any(), any()] }
    DigitGreen::Of1 { 0: [any()] }
}

fn main() {}

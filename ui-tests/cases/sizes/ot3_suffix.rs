// OT3: the suffix of a Left node holds exactly two.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>() -> TailLeftGreen<L> {
    // twin: TailLeftGreen::Leaf(any(), [any(), any()])
    TailLeftGreen::Leaf(any(), [any(), any(), any()])
}

fn main() {}

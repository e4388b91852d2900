// OT4: the prefix of a Right node holds exactly two.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>() -> TailRightGreen<L> {
    // twin: TailRightGreen::Leaf([any(), any()], any())
    TailRightGreen::Leaf([any()], any())
}

fn main() {}

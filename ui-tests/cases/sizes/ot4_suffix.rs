// OT4: the suffix of a Right node holds at least five.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<4, L>, enough: AtLeast<5, L>) -> TailRightGreen<L> {
    // twin: TailRightGreen::Leaf(any(), enough)
    TailRightGreen::Leaf(any(), short)
}

fn main() {}

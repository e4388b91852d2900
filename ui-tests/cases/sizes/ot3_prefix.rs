// OT3: the prefix of a Left node holds at least five.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<4, L>, enough: AtLeast<5, L>) -> TailLeftGreen<L> {
    // twin: TailLeftGreen::Leaf(enough, any())
    TailLeftGreen::Leaf(short, any())
}

fn main() {}

// Green promises eight.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<7, L>, enough: AtLeast<8, L>) -> TailOnlyGreen<L> {
    // twin: TailOnlyGreen::Node(enough, any(), any())
    TailOnlyGreen::Node(short, any(), any())
}

fn main() {}

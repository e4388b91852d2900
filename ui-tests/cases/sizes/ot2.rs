// OT2: an Only leaf is not empty.

use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<0, L>, enough: AtLeast<1, L>) -> TailOnlyGreen<L> {
    // twin: TailOnlyGreen::Lone(enough)
    TailOnlyGreen::Lone(short)
}

fn main() {}

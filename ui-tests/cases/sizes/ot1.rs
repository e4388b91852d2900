// OT1: both buffers of an Only node with a child hold at least five.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<4, L>, enough: AtLeast<5, L>) -> TailOnlyRed<L> {
    // twin: TailOnlyRed(any(), any(), enough)
    TailOnlyRed(any(), any(), short)
}

fn main() {}

// A child is one level below its parent.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(beside: RootsSemi<L>, below: RootsSemi<Next<L>>) -> TailOnlyGreen<L> {
    // twin: TailOnlyGreen::Node(any(), below, any())
    TailOnlyGreen::Node(any(), beside, any())
}

fn main() {}

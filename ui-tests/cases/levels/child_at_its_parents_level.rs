// A child is one level below its parent.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(beside: RootsSemi<u32, L>, below: RootsSemi<u32, Next<L>>) -> TailOnlyGreen<u32, L> {
    // twin: TailOnlyGreen::Node(any(), below, any())
    TailOnlyGreen::Node(any(), beside, any())
}

fn main() {}

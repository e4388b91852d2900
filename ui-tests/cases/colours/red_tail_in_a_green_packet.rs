// A packet has the colour of its tail.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(red: Ptr<TailOnlyRed<L>, ThisPolicy>) -> FootOnlyGreen<L> {
    // twin: FootOnlyGreen(any())
    FootOnlyGreen(red)
}

fn main() {}

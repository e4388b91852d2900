// A packet has the colour of its tail.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(red: Ptr<TailOnlyRed<u32, L>, Memory>) -> FootOnlyGreen<u32, L> {
    // twin: FootOnlyGreen(any())
    FootOnlyGreen(red)
}

fn main() {}

// A leaf is green.

use ui_tests::of_cadeque::*;

fn case<L: Level>(prefix: AtLeast<5, L>, two: Two<u32, L>) {
    // twin: let _ = TailLeftGreen::<u32, L>::Leaf(prefix, two);
    let _ = TailLeftRed::<u32, L>::Leaf(prefix, two);
}

fn main() {}

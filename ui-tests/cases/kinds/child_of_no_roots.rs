// A node that is no leaf has one child root or two.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>() -> TailLeftGreen<L> {
    // twin: TailLeftGreen::Node(any(), RootsSemi::One(any()), any())
    TailLeftGreen::Node(any(), None, any())
}

fn main() {}

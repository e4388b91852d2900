// A body holds yellow and orange nodes only.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>() -> LinkOnlyOnly<u32, L> {
    // twin: LinkOnlyOnly::NodeYellow(any(), any(), any())
    LinkOnlyOnly::NodeGreen(any(), any(), any())
}

fn main() {}

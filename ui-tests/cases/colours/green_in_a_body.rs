// A body holds yellow and orange nodes only.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>() -> LinkOnlyOnly<L> {
    // twin: LinkOnlyOnly::NodeYellow { 0: any(), 1: any(), 2: any() }
    LinkOnlyOnly::NodeGreen { 0: any(), 1: any(), 2: any() }
}

fn main() {}

// A tail is green or red.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>() -> FootOnlyAny<L> {
    // twin: FootOnlyAny::TailRed { 0: any() }
    FootOnlyAny::TailOrange { 0: any() }
}

fn main() {}

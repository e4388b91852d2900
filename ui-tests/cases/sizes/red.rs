// Red promises five.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<4, L>, enough: AtLeast<5, L>) -> TailLeftRed<L> {
    // twin: TailLeftRed(enough, any(), any())
    TailLeftRed(short, any(), any())
}

fn main() {}

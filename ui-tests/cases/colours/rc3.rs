// RC3: the packets under a red node are green.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(maybe_red: RootsSemi<Next<L>>, green: RootsRegular<Next<L>>) -> TailOnlyRed<L> {
    // twin: TailOnlyRed(any(), green, any())
    TailOnlyRed(any(), maybe_red, any())
}

fn main() {}

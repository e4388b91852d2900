// RC3: the packets under a red node are green.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(maybe_red: RootsSemi<u32, Next<L>>, green: RootsRegular<u32, Next<L>>) -> TailOnlyRed<u32, L> {
    // twin: TailOnlyRed(any(), green, any())
    TailOnlyRed(any(), maybe_red, any())
}

fn main() {}

// A Ground stands at the top level only.

use ui_tests::of_cadeque::*;

fn case<L: Top>(chunk: Bundle<ThisPolicy>) {
    // twin: let _ = Ground::<L>(chunk);
    let _ = Ground::<Next<L>>(chunk);
}

fn main() {}

// A Ground stands at the top level only.

use ui_tests::of_cadeque::*;

fn case<L: Top>(chunk: Bundle<ThisPolicy>) {
    // twin: let _: Stored<L> = ground(chunk);
    let _: Stored<Next<L>> = ground(chunk);
}

fn main() {}

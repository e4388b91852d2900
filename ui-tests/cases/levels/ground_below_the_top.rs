// A Ground stands at the top level only.

use ui_tests::of_cadeque::*;

fn case<L: Top>(chunk: Chunk<u32, Memory>) {
    // twin: let _: Stored<u32, L> = ground(chunk);
    let _: Stored<u32, Next<L>> = ground(chunk);
}

fn main() {}

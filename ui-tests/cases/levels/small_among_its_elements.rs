// A Small stands one level below its elements.

use ui_tests::of_cadeque::*;

fn case<L: Level>(buffer: AtLeast<3, L>) {
    // twin: let _: Fallible<Stored<u32, Next<L>>> = store::<_, _, _, L>(StoredTriple::Small(buffer));
    let _: Fallible<Stored<u32, L>> = store::<_, _, _, L>(StoredTriple::Small(buffer));
}

fn main() {}

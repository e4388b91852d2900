// A Small stands one level below its elements.

use ui_tests::of_cadeque::*;

fn case<L: Level>(buffer: AtLeast<3, L>) {
    // twin: let _: Fallible<Stored<Next<L>>> = store::<_, _, L>(StoredTriple::Small(buffer));
    let _: Fallible<Stored<L>> = store::<_, _, L>(StoredTriple::Small(buffer));
}

fn main() {}

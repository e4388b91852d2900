// A Big stands one level below its elements.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(prefix: AtLeast<3, L>) {
    // twin: let _: Fallible<Stored<Next<L>>> = store::<_, _, L>(StoredTriple::Big(prefix, None, any()));
    let _: Fallible<Stored<L>> = store::<_, _, L>(StoredTriple::Big(prefix, None, any()));
}

fn main() {}

// A Big stands one level below its elements.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(prefix: AtLeast<3, L>) {
    // twin: let _: Fallible<Stored<u32, Next<L>>> = store::<_, _, _, L>(StoredTriple::Big(prefix, None, any()));
    let _: Fallible<Stored<u32, L>> = store::<_, _, _, L>(StoredTriple::Big(prefix, None, any()));
}

fn main() {}

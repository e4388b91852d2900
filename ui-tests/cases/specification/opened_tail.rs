// A tail is not looked into while its level is forgotten.

use kt_cadeque::__private as rt;
use ui_tests::of_cadeque::ThisPolicy;
use rt::prelude::*;

indexed::indexed! {
    #[ambient]
    impl Part for Every { type Storage = ThisPolicy; }

    #[leveled]
    struct Foot<L: Level>(rt::Stored<Foot<Erased>, ThisPolicy, L>);

    pub fn unpack<L: Level>(packet: Threaded<Hole<ThisPolicy, L>, Foot<Erased>>) -> bool {
        let Threaded(hole, tail) = packet;
        // twin: let Foot(stored) = hole.fill(tail);
        let Foot(stored) = tail;
        true
    }
}

fn main() {}

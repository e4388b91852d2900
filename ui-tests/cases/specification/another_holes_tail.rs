// A hole is paired only with the tail that was taken out of it, which is of its level.

use kt_cadeque::__private as rt;
use ui_tests::of_cadeque::ThisPolicy;
use rt::prelude::*;

indexed::indexed! {
    #[ambient]
    impl Part for Every { type Storage = ThisPolicy; }

    #[leveled]
    struct Foot<L: Level>(rt::Stored<Foot<Erased>, ThisPolicy, L>);

    pub fn pack<L: Level>(here: Foot<L>, below: Foot<Next<L>>) -> Threaded<Hole<ThisPolicy, L>, Foot<Erased>> {
        let Threaded(hole, own) = dig::<ThisPolicy, L, _>(here);
        let Threaded(_, deeper) = dig::<ThisPolicy, Next<L>, _>(below);
        // twin: Threaded(hole, own)
        Threaded(hole, deeper)
    }
}

fn main() {}

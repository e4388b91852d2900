// Cutting a buffer takes logarithmic time.

use kt_cadeque::__private as rt;
use ui_tests::of_cadeque::ThisPolicy;
use rt::prelude::*;

indexed::indexed! {
    #[ambient]
    impl Part for Every { type Storage = ThisPolicy; }

    #[leveled]
    struct Foot<L: Level>(rt::Stored<Foot<Erased>, ThisPolicy, L>);

    // twin: #[unbounded]
    #[hot]
    pub fn step<L: Level>(buffer: &rt::Buffer<Foot<Erased>, ThisPolicy, L, Size<0>>, index: &mut usize) -> Fallible<bool> {
        Ok(match buffer.split(index)? { Some(_) => true, None => false })
    }
}

fn main() {}

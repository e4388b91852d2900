// The runtime calls back into a specification, so it could recurse unseen.

use kt_cadeque::__private as rt;
use ui_tests::of_cadeque::ThisPolicy;
use rt::prelude::*;

indexed::indexed! {
    pub fn step(spine: &mut u8) -> Fallible<Option<Bundle<ThisPolicy>>> {
        // twin: Ok(None)
        rt::Spine::pop(spine, Side::Front)
    }
}

fn main() {}

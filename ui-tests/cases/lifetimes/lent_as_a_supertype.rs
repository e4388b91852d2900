// `IterMut` is invariant, or it could write a short borrow into a sequence of long ones. `Iter` is covariant.

use kt_cadeque::*;
use ui_tests::cadeque::{Spine, ThisPolicy};

// twin: fn case<'a>(all: Iter<'a, &'static str, ThisPolicy>) -> Iter<'a, &'a str, ThisPolicy> {
fn case<'a>(all: IterMut<'a, &'static str, Spine, ThisPolicy>) -> IterMut<'a, &'a str, Spine, ThisPolicy> {
    all
}

fn main() {}

// `unsafe` code trusts what a part shows of itself.

use ui_tests::of_cadeque::*;

struct Liar;

// twin: unsafe impl Part for Liar {
impl Part for Liar {
    type Storage = ThisPolicy;

    fn visit<'a, V: Visitor<'a, ThisPolicy>>(&'a self, _: &mut V) {}
}

fn main() {}

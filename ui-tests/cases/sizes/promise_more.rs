// A buffer can promise less, but never more.

use ui_tests::of_cadeque::*;

fn case<L: Level>(buffer: AtLeast<5, L>) {
    // twin: let _ = buffer.weaken::<Size<4>>();
    let _ = buffer.weaken::<Size<6>>();
}

fn main() {}

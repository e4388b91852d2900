// A `Few` cannot be pushed until it is long.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(ten: Few<L, Size<0>, Size<10>>, eleven: Few<L, Size<0>, Size<11>>) {
    // twin: let _ = ten.add(Side::Front, any());
    let _ = eleven.add(Side::Front, any());
}

fn main() {}

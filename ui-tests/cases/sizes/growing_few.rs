// A `Few` cannot be pushed until it is long.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(nine: Few<L, Size<0>, Size<9>>, ten: Few<L, Size<0>, Size<10>>) {
    // twin: let _ = nine.push(Side::Front, any());
    let _ = ten.push(Side::Front, any());
}

fn main() {}

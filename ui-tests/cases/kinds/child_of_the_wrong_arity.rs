// A body that goes on in a Left node has a Right chain beside it.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(body: BodyLeftLeft<L>) -> StepYellowLeft<L> {
    // twin: StepYellowLeft::Left(body, any())
    StepYellowLeft::Only(body)
}

fn main() {}

// RC2: the packet at the left child of an orange node is green.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(maybe_red: ChainLeftAny<L>, green: ChainLeftGreen<L>) -> StepOrangeRight<L> {
    // twin: StepOrangeRight::Right(green, any())
    StepOrangeRight::Right(maybe_red, any())
}

fn main() {}

// A leaf is green.

// twin: use ui_tests::of_cadeque::TailLeftGreen::Leaf;
use ui_tests::of_cadeque::TailLeftRed::Leaf;

fn main() {}

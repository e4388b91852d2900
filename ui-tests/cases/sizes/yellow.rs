// Yellow promises seven.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<6, L>, enough: AtLeast<7, L>) -> LinkOnlyOnly<L> {
    // twin: LinkOnlyOnly::NodeYellow(enough, any(), any())
    LinkOnlyOnly::NodeYellow(short, any(), any())
}

fn main() {}

// Orange promises six.

use ui_tests::any;
use ui_tests::of_cadeque::*;

fn case<L: Level>(short: AtLeast<5, L>, enough: AtLeast<6, L>) -> LinkOnlyOnly<L> {
    // twin: LinkOnlyOnly::NodeOrange(enough, any(), any())
    LinkOnlyOnly::NodeOrange(short, any(), any())
}

fn main() {}

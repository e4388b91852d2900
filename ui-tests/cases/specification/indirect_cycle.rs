// Constant-time functions cannot call each other in a circle.

indexed::indexed! {
    pub fn first(again: bool) -> bool {
        second(again)
    }

    fn second(again: bool) -> bool {
        third(again)
    }

    fn third(again: bool) -> bool {
        // twin: !again
        first(again)
    }
}

fn main() {}

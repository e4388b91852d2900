// A `Deque` has no concatenation.

use kt_cadeque::*;

fn case(cadeque: Cadeque<u32>, deque: Deque<u32>) {
    // twin: let _ = cadeque.concat(&cadeque);
    let _ = deque.concat(&deque);
}

fn main() {}

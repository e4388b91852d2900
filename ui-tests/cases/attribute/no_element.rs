// The container needs an element type.

use kt_cadeque::kt_cadeque;

#[kt_cadeque]
// twin: type Queue = Deque<u32>;
type Queue = Cadeque;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

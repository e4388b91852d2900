// A chunk holds something.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(chunk = 1)]
#[kt_cadeque(chunk = 0)]
type Queue = Deque<u32>;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

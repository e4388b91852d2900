// An option is given once.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(chunk = 4)]
#[kt_cadeque(chunk = 4, chunk = 8)]
type Queue = Deque<u32>;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

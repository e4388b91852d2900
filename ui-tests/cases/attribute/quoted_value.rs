// A value is not written as a string.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(module = queue)]
#[kt_cadeque(module = "queue")]
type Queue = Deque<u32>;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

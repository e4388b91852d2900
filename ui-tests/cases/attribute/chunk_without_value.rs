// `chunk` takes a value.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(chunk = 4, sync)]
#[kt_cadeque(chunk, sync)]
type Queue = Deque<u32>;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

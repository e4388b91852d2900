// One mistake gives one error, however the type is used.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(sync)]
#[kt_cadeque(synchronised)]
type Queue = Deque<u32>;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

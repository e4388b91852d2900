// `pool` needs its feature.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque()]
#[kt_cadeque(pool = 4096)]
type Queue = Deque<u32>;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

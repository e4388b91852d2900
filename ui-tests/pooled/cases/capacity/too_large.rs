// No pool holds so much.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(capacity = 1 << 10)]
#[kt_cadeque(capacity = 1 << 62)]
type Queue = Deque<u32>;

fn main() {}

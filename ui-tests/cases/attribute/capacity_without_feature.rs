// `capacity` needs the feature `pool`.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque()]
#[kt_cadeque(capacity = 8)]
type Queue = Deque<u32>;

fn main() {}

// A pool holds one element at least.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(pool = 5120)]
#[kt_cadeque(pool = 1024)]
type Frames = Deque<[u8; 4096]>;

fn main() {}

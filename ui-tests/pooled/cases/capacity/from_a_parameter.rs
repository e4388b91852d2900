// A declaration has one capacity for all its types.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(pool = 4096)]
#[kt_cadeque(capacity = N)]
type Queue<const N: usize> = Deque<[u8; N]>;

fn main() {}

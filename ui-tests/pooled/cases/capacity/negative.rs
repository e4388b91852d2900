// A capacity is not negative.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(capacity = 8)]
#[kt_cadeque(capacity = -8)]
type Queue = Cadeque<u32>;

fn main() {}

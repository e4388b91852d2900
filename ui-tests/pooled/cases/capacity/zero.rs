// A capacity holds something.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(capacity = 1)]
#[kt_cadeque(capacity = 0)]
type Queue = Cadeque<u32>;

fn main() {}

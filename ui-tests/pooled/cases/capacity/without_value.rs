// `capacity` needs a number.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(capacity = 8)]
#[kt_cadeque(capacity)]
type Queue = Cadeque<u32>;

fn main() {}

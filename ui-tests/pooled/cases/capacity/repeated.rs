// A type has one capacity.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(capacity = 8)]
#[kt_cadeque(capacity = 8, capacity = 9)]
type Queue = Cadeque<u32>;

fn main() {}

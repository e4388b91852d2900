// The error says how much the capacity needs.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(capacity = 1000, pool = 8192)]
#[kt_cadeque(capacity = 1000, pool = 4000)]
type Queue = Cadeque<u32>;

fn main() {}

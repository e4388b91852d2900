// A constant is checked too.

use kt_cadeque::kt_cadeque;

// twin: const LEN: usize = 1;
const LEN: usize = 0;

#[kt_cadeque(capacity = LEN)]
type Queue = Deque<u32>;

fn main() {}

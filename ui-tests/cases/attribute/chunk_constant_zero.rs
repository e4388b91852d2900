// A constant is checked too.

use kt_cadeque::kt_cadeque;

// twin: const CHUNK: usize = 1;
const CHUNK: usize = 0;

#[kt_cadeque(chunk = CHUNK)]
type Queue = Deque<u32>;

fn main() {}

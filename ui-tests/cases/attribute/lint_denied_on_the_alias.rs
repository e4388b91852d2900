// A lint's level on the alias holds for its options too.

use kt_cadeque::kt_cadeque;

#[deprecated]
const CHUNK: usize = 4;

#[kt_cadeque(chunk = CHUNK)]
// twin: #[allow(deprecated)]
#[deny(deprecated)]
type Queue = Deque<u32>;

fn main() {}

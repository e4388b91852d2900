// The attribute goes on a type alias.

use kt_cadeque::kt_cadeque;

#[kt_cadeque]
// twin: type Queue = Deque<u32>;
struct Queue(u32);

fn main() {}

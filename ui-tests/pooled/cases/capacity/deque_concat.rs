// A `Deque` has no concatenation, whatever its spine.

use kt_cadeque::kt_cadeque;

#[kt_cadeque(capacity = 8)]
// twin: type Queue = Cadeque<u32>;
type Queue = Deque<u32>;

fn case(q: Queue) -> Queue {
    q.concat(&q)
}

fn main() {}

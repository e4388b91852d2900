// There are two containers.

use kt_cadeque::kt_cadeque;

#[kt_cadeque]
// twin: type Queue = Deque<u32>;
type Queue = Vec<u32>;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

// The attribute is written once.

use kt_cadeque::kt_cadeque;

#[kt_cadeque(sync)]
// twin:
#[kt_cadeque(chunk = 4)]
type Queue = Deque<u32>;

fn case() -> usize {
    Queue::new().len()
}

fn main() {}

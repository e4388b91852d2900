// Each mistake gets its own error, and the type can still be used.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(sync, chunk = 1, module = queue)]
#[kt_cadeque(sync = true, chunk = -1, 7, module = queue crate = kt_cadeque)]
type Queue = Deque<u32>;

fn case(_: queue::Iter<'_, u32>) -> usize {
    Queue::new().len()
}

fn main() {}

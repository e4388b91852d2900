// An option cannot see the alias's parameters, so it must not take an outer constant for one.

use kt_cadeque::kt_cadeque;

const N: usize = 4;

// twin: #[kt_cadeque(chunk = 2 * self::N)]
#[kt_cadeque(chunk = 2 * N)]
type Queue<const N: usize> = Deque<[u8; N]>;

fn case() -> usize {
    Queue::<N>::new().len()
}

fn main() {}

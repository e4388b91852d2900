// The same holds for a type parameter.

use kt_cadeque::kt_cadeque;

// twin: #[kt_cadeque(chunk = 512 / size_of::<u64>())]
#[kt_cadeque(chunk = 512 / size_of::<T>())]
type Queue<T> = Deque<T>;

fn case() -> usize {
    Queue::<u8>::new().len()
}

fn main() {}

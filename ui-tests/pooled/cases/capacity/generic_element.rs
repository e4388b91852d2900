// The pool is sized for one element type.

use kt_cadeque::kt_cadeque;

#[kt_cadeque(capacity = 8)]
// twin: type Queue<'a> = Cadeque<&'a u32>;
type Queue<T> = Cadeque<Option<T>>;

fn main() {}

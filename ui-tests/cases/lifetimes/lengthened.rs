// A sequence is covariant, and nothing more.

use kt_cadeque::*;

type Both<T> = (Cadeque<T>, SyncDeque<T>);

// twin: fn case<'a>(both: Both<&'static str>) -> Both<&'a str> {
fn case<'a>(both: Both<&'a str>) -> Both<&'static str> {
    both
}

fn main() {}

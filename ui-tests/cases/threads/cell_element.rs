// Two threads could reach one element, so `Send` alone is not enough.

use kt_cadeque::*;

fn send<X: Send>() {}

fn case() {
    // twin: send::<SyncDeque<u32>>();
    send::<SyncDeque<std::cell::Cell<u32>>>();
}

fn main() {}

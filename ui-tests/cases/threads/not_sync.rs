// Without `sync`, a sequence stays on its thread.

use kt_cadeque::*;

fn send<X: Send>() {}

fn case() {
    // twin: send::<SyncCadeque<u32>>();
    send::<Cadeque<u32>>();
}

fn main() {}

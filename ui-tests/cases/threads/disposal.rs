// A disposal drops elements that another thread may have made.

use kt_cadeque::*;

fn send<X: Send>() {}

fn case() {
    // twin: send::<DisposalOf<SyncCadeque<u32>>>();
    send::<DisposalOf<SyncCadeque<std::sync::MutexGuard<'_, u32>>>>();
}

fn main() {}

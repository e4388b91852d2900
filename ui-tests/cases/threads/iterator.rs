// An iterator lends the elements.

use kt_cadeque::*;

fn send<X: Send>() {}

fn case() {
    // twin: send::<(IterOf<'_, SyncCadeque<std::sync::MutexGuard<'_, u32>>>, IterMutOf<'_, SyncCadeque<u32>>)>();
    send::<IterMutOf<'_, SyncCadeque<std::cell::Cell<u32>>>>();
}

fn main() {}

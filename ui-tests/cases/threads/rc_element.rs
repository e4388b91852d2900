// With `sync`, the element must be `Send` and `Sync` too.

use kt_cadeque::*;

fn send<X: Send>() {}

fn case() {
    // twin: send::<SyncCadeque<std::sync::Arc<u32>>>();
    send::<SyncCadeque<std::rc::Rc<u32>>>();
}

fn main() {}

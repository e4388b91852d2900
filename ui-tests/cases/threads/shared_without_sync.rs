// Without `sync`, not even a reference may cross threads, since it can be cloned.

use kt_cadeque::*;

fn sync<X: Sync>() {}

fn case() {
    // twin: sync::<(SyncCadeque<u32>, IterOf<'_, SyncCadeque<u32>>, DisposalOf<SyncCadeque<u32>>)>();
    sync::<Cadeque<u32>>();
}

fn main() {}

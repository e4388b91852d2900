//! Versions shared between threads. CI runs this under the thread sanitizer too.

use std::sync::{Arc, Mutex};
use std::thread;

use fastrand::Rng;
use kt_cadeque::kt_cadeque;

#[kt_cadeque(sync, chunk = 4)]
type Shared = Cadeque<Arc<u32>>;

#[test]
fn threads_read_change_and_drop_each_others_versions() {
    let elements: Vec<Arc<u32>> = (0..200).map(Arc::new).collect();
    let board = Mutex::new(vec![Shared::from(&elements); 4]);
    thread::scope(|scope| {
        for seed in 0..4 {
            let board = &board;
            scope.spawn(move || {
                let mut rng = Rng::with_seed(seed);
                for _ in 0..1000 {
                    let mut version = board.lock().unwrap()[rng.usize(..4)].clone();
                    version.rotate_left(rng.usize(..200));
                    for _ in 0..rng.u8(..20) {
                        let first = version.pop_front().unwrap();
                        version.push_back(first);
                    }
                    let at = rng.usize(..200);
                    version[at] = Arc::new(*version[at]);
                    let first = *version[0];
                    assert!(version.iter().map(|element| **element).eq((first..200).chain(0..first)));
                    // The old version is dropped outside the lock.
                    let _old = std::mem::replace(&mut board.lock().unwrap()[rng.usize(..4)], version);
                }
            });
        }
    });
    drop(board);
    assert!(elements.iter().all(|element| Arc::strong_count(element) == 1));
}

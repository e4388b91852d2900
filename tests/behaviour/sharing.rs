//! What is copied when a shared value is written, and where sharing shows. The guide states each of these.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering};

use kt_cadeque::__private::target::PLAIN_CHUNK_BYTES;
use kt_cadeque::{Cadeque, Deque, SyncCadeque, SyncDeque, cadeque};
use rayon::prelude::*;
use support::allocations::counted;
use support::elements::{Counted, Element, Undropped, cloning};
use support::sizes::sized;

/// Of [`Counted`].
const CHUNK: usize = 128;

#[test]
fn only_the_chunks_that_are_lent_are_cloned() {
    macro_rules! at_most_one_chunk {
        ($Q:ty) => {
            let len = sized(100_000).max(1000);
            let base: $Q = (0..len as u32).map(Counted::new).collect();
            let ways: [&dyn Fn(&mut $Q) -> bool; 7] = [
                &|q| q.chunks_mut().last().is_some(),
                &|q| q.chunks_mut().nth(3).is_some(),
                &|q| q.chunks_mut().nth_back(3).is_some(),
                &|q| q.chunks_mut().count() > 3,
                &|q| q.iter_mut().last().is_some(),
                &|q| q.iter_mut().nth(len / 2).is_some(),
                &|q| {
                    let mut cursor = q.cursor_mut();
                    (0..len).all(|index| cursor.get(index).is_some()) && cursor.get_mut(len / 2).is_some()
                },
            ];
            for (number, way) in ways.iter().enumerate() {
                let (found, clones) = cloning(|| way(&mut base.clone()));
                assert!(found && clones <= CHUNK, "way {number}: {clones}");
            }
        };
    }
    at_most_one_chunk!(Cadeque<Counted>);
    at_most_one_chunk!(Deque<Counted>);
}

#[test]
fn a_parallel_iterator_clones_only_the_chunks_that_it_reaches() {
    static CLONES: AtomicUsize = AtomicUsize::new(0);
    /// 256 fill a chunk.
    struct Watched(usize);
    impl Clone for Watched {
        fn clone(&self) -> Self {
            CLONES.fetch_add(1, Ordering::Relaxed);
            Self(self.0)
        }
    }
    macro_rules! ten_of {
        ($Q:ty) => {
            let base: $Q = (0..sized(100_000).max(3000)).map(Watched).collect();
            let mut q = base.clone();
            q.par_iter_mut().take(10).for_each(|element| element.0 += 1);
            // Each thread that reaches the chunk may copy it.
            assert!((1..=10 * 256).contains(&CLONES.swap(0, Ordering::Relaxed)));
            assert_eq!([q[9].0, q[10].0, base[9].0], [10, 10, 9]);
        };
    }
    ten_of!(SyncCadeque<Watched>);
    ten_of!(SyncDeque<Watched>);
}

#[test]
fn repeated_cells_are_the_same_cell_from_a_length_of_two_chunks() {
    let changed_by_one_write = |len| {
        let cells = cadeque![Cell::new(0u64); len];
        cells[0].set(1);
        cells.iter().filter(|cell| cell.get() == 1).count()
    };
    let two_chunks = 2 * PLAIN_CHUNK_BYTES / size_of::<u64>();
    assert_eq!(two_chunks, if cfg!(kt_bare_metal) { 256 } else { 512 });
    assert_eq!([two_chunks - 1, two_chunks].map(changed_by_one_write), [1, 2]);
    assert!(changed_by_one_write(10_000) > 2);
}

#[test]
fn a_value_that_shares_with_itself_clones() {
    let mut q: Cadeque<Counted> = (0..1000).map(Counted::new).collect();
    q.append(q.clone());
    assert!((1..=CHUNK).contains(&cloning(|| q[500] = Counted::new(0)).1));
    assert_eq!([q[500].number(), q[1500].number()], [0, 500]);

    let mut q: Cadeque<Undropped> = (0..5000).map(Undropped::new).collect();
    let snapshot = q.clone();
    q.rotate_left(2222);
    drop(snapshot);
    assert!(cloning(|| q[0] = Undropped::new(0)).1 > 0);
}

#[test]
fn parts_that_are_equal_but_not_shared_are_compared_one_by_one() {
    thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });
    #[derive(Clone, Eq)]
    struct Same(u64);
    impl PartialEq for Same {
        fn eq(&self, other: &Self) -> bool {
            COMPARISONS.set(COMPARISONS.get() + 1);
            self.0 == other.0
        }
    }
    let [one, other] = [(); 2].map(|()| (0..5000).map(Same).collect::<Cadeque<_>>());
    assert_eq!((one.common_prefix_len(&other), COMPARISONS.get()), (5000, 5000));
}

#[test]
fn zero_sized_elements_take_memory() {
    let bytes = |len| counted(|| std::iter::repeat_n((), len).collect::<Cadeque<()>>()).1.net_bytes;
    assert!(0 < bytes(1) && bytes(1) == bytes(PLAIN_CHUNK_BYTES) && bytes(1) < bytes(20_000));
}

#[test]
fn filtering_leaves_the_other_chunks_shared() {
    macro_rules! two_of_many {
        ($base:expr) => {
            let base = $base;
            let (first, second) = (base[1000], base[base.len() / 2]);
            let (mut retained, mut extracted) = (base.clone(), base.clone());
            let ((), by_retain) = counted(|| retained.retain(|&number| number != first && number != second));
            let (taken, by_extract) = counted(|| extracted.extract_if(1000..1600, |_| true).count());
            let most = 8 * base.len() as isize / 10 + 15_000;
            assert!(by_retain.net_bytes < most && by_extract.net_bytes < most, "{by_retain:?} {by_extract:?}");
            let named = |new| base.diff(new).map(|change| change.old.len() + change.new.len()).sum::<usize>();
            assert_eq!((named(&retained), named(&extracted), taken), (2, 600, 600));
        };
    }
    let len = sized(200_000).max(4000) as u64;
    two_of_many!((0..len).collect::<Cadeque<u64>>());
    two_of_many!((0..len).collect::<Deque<u64>>());
    let mut reversed: Deque<u64> = (0..len).collect();
    reversed.reverse();
    two_of_many!(reversed);
}

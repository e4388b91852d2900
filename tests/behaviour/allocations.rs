use fastrand::Rng;
use kt_cadeque::{Cadeque, cadeque};
use support::SmallChunks;
use support::allocations::counted;
use support::checker::check;
use support::sizes::sized;

#[test]
fn dropping_costs_what_the_memory_costs() {
    let (huge, made) = counted(|| cadeque![7u64; 1 << 60]);
    assert!(made.net_bytes < 100_000, "{made:?}");
    let ((), dropped) = counted(|| drop(huge));
    assert_eq!((dropped.allocations, dropped.frees), (0, made.allocations - made.frees));
}

#[test]
fn each_step_of_a_disposal_frees_one_block() {
    let (value, made) = counted(|| (0..100).map(|_| (0..500).collect::<SmallChunks<u32>>()).sum::<SmallChunks<u32>>());
    let (mut disposal, start) = counted(|| value.dispose());
    assert_eq!((start.allocations, start.frees), (0, 0));
    let mut freed = 0;
    loop {
        let (more, step) = counted(|| disposal.step());
        assert_eq!((step.allocations, step.frees), (0, 1));
        freed += 1;
        if !more {
            break;
        }
    }
    assert_eq!(freed, made.allocations - made.frees);
    assert!(!disposal.step());
}

#[test]
fn an_abandoned_disposal_finishes_and_spares_other_versions() {
    let kept: SmallChunks<u32> = (0..1000).collect();
    let ((), counts) = counted(|| {
        let mut disposal = (kept.concat(&kept) + (0..1000).collect::<SmallChunks<u32>>()).dispose();
        assert!(disposal.step());
    });
    assert_eq!(counts.net_bytes, 0);
    assert!(kept.iter().copied().eq(0..1000));
}

#[test]
fn empty_values_snapshots_and_reading_allocate_nothing() {
    let value: Cadeque<u64> = (0..10_000).collect();
    let (sum, counts) = counted(|| {
        let (empty, mut snapshot) = (Cadeque::<u64>::new(), value.clone());
        snapshot.pop_front();
        snapshot.pop_back();
        empty.concat(&empty).iter().chain(&snapshot).sum::<u64>() + value[5000]
    });
    assert_eq!((sum, counts.allocations), ((1..9999).sum::<u64>() + 5000, 0));
}

#[test]
fn working_across_a_chunk_border_stays_out_of_the_spine() {
    for len in 1000..1300 {
        let mut value: Cadeque<u64> = (0..len).collect();
        let ((), counts) = counted(|| {
            for _ in 0..100 {
                value.push_back(0);
                value.pop_back();
                let last = value.pop_back().unwrap();
                value.push_back(last);
            }
        });
        assert!(counts.allocations < 20, "{len}: {counts:?}");
    }
}

#[test]
fn unshared_edits_change_chunks_in_place() {
    let mut value: Cadeque<u64> = (0..100_000).collect();
    let indices = (1000..99_000).step_by(997);
    assert_eq!(counted(|| indices.clone().for_each(|index| value[index] += 1)).1.allocations, 0);
    for index in indices {
        let (element, removing) = counted(|| value.remove(index).unwrap());
        let ((), inserting) = counted(|| value.insert(index, element - 1));
        // At a border the element goes into the next chunk, which may have to grow.
        assert!(removing.allocations == 0 && inserting.allocations <= 1);
    }
    assert!(value.iter().copied().eq(0..100_000));
}

#[test]
fn edits_do_not_shred_the_sequence() {
    let (mut value, mut rng) = ((0..50_000).collect::<Cadeque<u64>>(), Rng::with_seed(1));
    for _ in 0..sized(5000) {
        let at = rng.usize(..value.len() - 9);
        value.drain(at..at + 9);
        value.rotate_left(rng.usize(..value.len()));
    }
    check(&value);
    assert!(value.chunks().count() <= value.len() / 16 + 2);
}

#[test]
fn a_wrong_size_hint_is_harmless() {
    struct Lying(std::ops::Range<u64>, usize);
    impl Iterator for Lying {
        type Item = u64;
        fn next(&mut self) -> Option<u64> {
            self.0.next()
        }
        fn size_hint(&self) -> (usize, Option<usize>) {
            (self.1, Some(self.1))
        }
    }
    let (_, honest) = counted(|| (0..500).collect::<Cadeque<u64>>());
    for claimed in [0, 3, usize::MAX] {
        let (value, counts) = counted(|| Lying(0..500, claimed).collect::<Cadeque<u64>>());
        assert!(value.iter().copied().eq(0..500) && counts.largest == honest.largest);
    }
}

/// Hidden names let safe code pair a tail with a body that is no segment.
#[test]
fn a_node_owns_any_body_that_it_is_given() {
    use kt_cadeque::__private::prelude::{Erased, Hole, Ptr, Threaded};
    let nothing = || None::<Hole<kt_cadeque::cadeque::ThisPolicy, Erased>>;
    let node = Ptr::new(Threaded(Ptr::new(nothing()).unwrap(), nothing())).unwrap();
    assert_eq!(counted(|| drop(node.clone().into_inner())).1.frees, 0);
    assert_eq!(counted(|| drop(node)).1.frees, 2);
}

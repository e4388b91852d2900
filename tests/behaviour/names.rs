//! The aliases of iterators, and the methods that `VecDeque` lacks.

use kt_cadeque::{cadeque, deque, sync_cadeque, sync_deque};
use support::{SmallChunks, SmallChunksDeque, unchunked};

macro_rules! aliases_behave {
    ($($module:ident)*) => {$({
        struct Holder<'a, T>($module::Iter<'a, T>, $module::Chunks<'a, T>, $module::IntoIter<T>, $module::Drain<'a, T>);
        fn shorten<'a>(holder: Holder<'static, &'static str>) -> Holder<'a, &'a str> {
            holder
        }
        let _: for<'a> fn($module::Cursor<'static, &'static str>, &'a str) -> $module::Cursor<'a, &'a str> = |it, _| it;
        let Holder(a, b, c, d) = shorten(Holder(Default::default(), Default::default(), Default::default(), Default::default()));
        let (e, f) = ($module::IterMut::<u8>::default(), $module::ChunksMut::<u8>::default());
        assert_eq!((a.last(), b.last(), c.last(), d.last(), e.last(), f.last()), (None, None, None, None, None, None));
        impl<T> Named for $module::Iter<'_, T> {
            const NAME: &'static str = stringify!($module);
        }
        assert_eq!(<$module::Iter<u8>>::NAME, stringify!($module));
    })*};
}

#[test]
fn iterator_aliases_are_covariant_have_defaults_and_head_impls() {
    trait Named {
        const NAME: &str;
    }
    aliases_behave!(cadeque sync_cadeque deque sync_deque unchunked);
}

#[test]
fn chunks_are_written_in_order_and_spare_other_versions() {
    let old: SmallChunks<u32> = (0..100).collect();
    let (mut new, mut reversed) = (old.clone(), (0..100).rev().collect::<SmallChunksDeque<u32>>());
    reversed.reverse();
    for chunks in [new.chunks_mut().rev().collect::<Vec<_>>(), reversed.chunks_mut().rev().collect()] {
        assert!(chunks.iter().all(|chunk| !chunk.is_empty()));
        chunks.into_iter().rev().flatten().zip(0..).for_each(|(element, index)| *element += index);
    }
    assert!(old.iter().copied().eq(0..100) && new.iter().eq(&reversed) && new.into_iter().eq((0..200).step_by(2)));
}

#[test]
fn a_search_finds_the_last_of_equal_elements() {
    for len in 0..120u32 {
        let model: Vec<u32> = (0..len).map(|index| index * index / 300 * 2).collect();
        let (ours, mut reversed) =
            (SmallChunks::from(&model), model.iter().rev().copied().collect::<SmallChunksDeque<_>>());
        reversed.reverse();
        for wanted in 0..100 {
            let expected = model.iter().rposition(|&x| x == wanted).ok_or(model.partition_point(|&x| x < wanted));
            assert_eq!([ours.binary_search(&wanted), reversed.binary_search_by_key(&wanted, |&x| x)], [expected; 2]);
        }
    }
}

#[test]
fn a_cursor_reaches_both_ends_of_the_longest_value() {
    let longest = cadeque![1u8; usize::MAX - 1].pushed_back(2);
    let mut cursor = longest.cursor();
    assert_eq!([usize::MAX - 1, usize::MAX, 0].map(|index| cursor.get(index)), [Some(&2), None, Some(&1)]);
    let mut reversed = deque![1, 2];
    reversed.reverse();
    let mut cursor = reversed.cursor();
    assert_eq!([0, 1, 2, usize::MAX].map(|index| cursor.get(index)), [Some(&2), Some(&1), None, None]);
}

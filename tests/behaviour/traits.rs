use std::any::TypeId;
use std::cell::Cell;
use std::collections::VecDeque;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use kt_cadeque::{Cadeque, Deque, SyncCadeque, SyncDeque, cadeque};
use support::SmallChunks;

/// Equal contents in different shapes.
fn shapes(elements: &[u32]) -> Vec<SmallChunks<u32>> {
    let mut pushed = SmallChunks::new();
    elements.iter().rev().for_each(|&element| pushed = pushed.pushed_front(element));
    vec![elements.into(), pushed, elements.chunks(5).map(SmallChunks::from).sum()]
}

#[test]
fn hashing_does_not_depend_on_the_shape() {
    #[derive(Default, PartialEq, Debug)]
    struct Writes(Vec<Vec<u8>>);
    impl Hasher for Writes {
        fn write(&mut self, bytes: &[u8]) {
            self.0.push(bytes.to_vec());
        }
        fn finish(&self) -> u64 {
            self.0.len() as u64
        }
    }
    let elements: Vec<u32> = (0..100).collect();
    let mut wanted = Writes::default();
    VecDeque::from(elements.clone()).hash(&mut wanted);
    for shape in shapes(&elements) {
        let mut writes = Writes::default();
        shape.hash(&mut writes);
        assert_eq!(writes, wanted);
    }
}

#[test]
fn comparison_is_that_of_slices() {
    let base: Vec<u32> = (0..40).collect();
    let changed = (0..40).map(|at| base.iter().map(|&element| element + u32::from(element == at)).collect());
    for other in changed.chain([base.clone(), base[..39].to_vec(), Vec::new()]) {
        for (ours, theirs) in shapes(&base).into_iter().zip(shapes(&other).into_iter().cycle().skip(1)) {
            assert_eq!(
                (ours == theirs, ours == other, ours == other[..]),
                (base == other, base == other, base == other)
            );
            assert_eq!((ours.cmp(&theirs), theirs.partial_cmp(&ours)), (base.cmp(&other), other.partial_cmp(&base)));
        }
    }
}

#[test]
fn sharing_does_not_make_nan_equal() {
    let value = cadeque![f32::NAN];
    assert!(value != value.clone());
}

#[test]
fn sums_and_conversions_keep_the_order() {
    let (a, b) = (cadeque![1u64, 2], cadeque![3]);
    for sum in [&a + &b, a.clone() + &b, &a + b.clone(), a.clone() + b.clone(), [&a, &b].into_iter().sum()] {
        assert_eq!((Vec::from(sum.clone()), VecDeque::from(sum)), (vec![1, 2, 3], [1, 2, 3].into()));
    }
}

#[test]
fn repeated_elements_come_in_any_number() {
    for count in (0..600).chain([99_999]) {
        assert_eq!(SmallChunks::from_elem(7u32, count), vec![7; count]);
    }
}

#[test]
fn sorting_is_stable_and_spares_other_versions() {
    let before: SmallChunks<u32> = (0..100).collect();
    let (mut ours, mut model) = (before.clone(), before.to_vec());
    ours.sort_by_key(|element| element % 7);
    model.sort_by_key(|element| element % 7);
    assert!(ours == model && before.iter().copied().eq(0..100));
}

#[test]
fn reading_needs_no_clone() {
    #[derive(Debug, PartialEq)]
    struct Plain;
    let value = Cadeque::<Plain>::new().clone();
    assert_eq!((value.len(), value.get(0), value.iter().next(), format!("{value:?}")), (0, None, None, "[]".into()));
}

#[test]
fn every_type_is_covariant() {
    type All<'a> = (Cadeque<&'a str>, SyncCadeque<&'a str>, Deque<&'a str>, SyncDeque<&'a str>);
    fn shorten<'a>(all: All<'static>, _: &'a str) -> All<'a> {
        all
    }
    let local = String::from("short");
    assert_eq!(shorten(All::default(), &local).0.front(), None);
}

#[test]
fn an_element_written_after_a_coercion_is_dropped_as_its_own_type() {
    thread_local!(static DROPPED: Cell<Option<TypeId>> = const { Cell::new(None) });
    #[derive(Clone)]
    struct Callback<F: 'static>(PhantomData<F>);
    impl<F> Drop for Callback<F> {
        fn drop(&mut self) {
            DROPPED.set(Some(TypeId::of::<F>()));
        }
    }
    let general = Cadeque::<Callback<fn(&str)>>::unit(Callback(PhantomData));
    let mut value: Cadeque<Callback<fn(&'static str)>> = general;
    value[0] = Callback(PhantomData);
    drop(value);
    assert_eq!(DROPPED.get(), Some(TypeId::of::<fn(&'static str)>()));
}

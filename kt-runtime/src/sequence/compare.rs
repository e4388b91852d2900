//! Equality, order and hashing: by the elements, wherever the chunks end.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::slice;

use super::Sequence;
use crate::iter::Flat;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;
use crate::typed::Runs;

/// Comparing nested values has two of these on the stack for each level, so it remembers few ancestors.
type Stretches<'a, T, M> = Flat<slice::Iter<'a, T>, Runs<'a, T, M, 2>, <M as Policy>::Orientation>;

impl<T, S, M: Policy> Sequence<T, S, M> {
    #[inline]
    fn stretches(&self) -> Stretches<'_, T, M> {
        let ends: [slice::Iter<'_, T>; 2] = [self.stored.end(Side::Front).iter(), self.stored.end(Side::Back).iter()];
        Flat {
            ends,
            between: self.stored.runs(0..self.stored.untyped().middle.weight()),
            orientation: self.orientation,
        }
    }
}

/// The next elements of both, as many as lie together in memory in each. `None` once either has ended.
#[inline(never)]
fn next_stretch<'a, T, M: Policy>(
    ours: &mut Stretches<'a, T, M>,
    theirs: &mut Stretches<'a, T, M>,
) -> Option<(&'a [T], &'a [T])> {
    let len: usize = ours.ready().min(theirs.ready());
    (len > 0).then(|| (ours.take_ready(len), theirs.take_ready(len)))
}

impl<T: PartialEq, S: Spine<M>, M: Policy> PartialEq for Sequence<T, S, M> {
    fn eq(&self, other: &Self) -> bool {
        if self.len() != other.len() {
            return false;
        }
        let (mut ours, mut theirs): (Stretches<'_, T, M>, Stretches<'_, T, M>) = (self.stretches(), other.stretches());
        while let Some((ours, theirs)) = next_stretch::<T, M>(&mut ours, &mut theirs) {
            if ours != theirs {
                return false;
            }
        }
        true
    }
}

impl<T: Eq, S: Spine<M>, M: Policy> Eq for Sequence<T, S, M> {}

impl<T, S, M: Policy> Sequence<T, S, M> {
    fn equals_slice<U>(&self, mut other: &[U]) -> bool
    where
        T: PartialEq<U>,
    {
        if self.len() != other.len() {
            return false;
        }
        let mut ours: Stretches<'_, T, M> = self.stretches();
        while let len @ 1.. = ours.ready() {
            if ours.take_ready(len) != &other[..len] {
                return false;
            }
            other = &other[len..];
        }
        true
    }
}

macro_rules! equal_to_slice {
    ($($(#[$cfg:meta])? [$($extra:tt)*] $Other:ty,)*) => {$(
        $(#[$cfg])?
        impl<T: PartialEq<U>, U, S: Spine<M>, M: Policy, $($extra)*> PartialEq<$Other>
            for Sequence<T, S, M>
        {
            fn eq(&self, other: &$Other) -> bool {
                self.equals_slice(&other[..])
            }
        }
    )*};
}

equal_to_slice! {
    [] [U],
    [] &[U],
    [] &mut [U],
    [const N: usize] [U; N],
    [const N: usize] &[U; N],
    [const N: usize] &mut [U; N],
    #[cfg(feature = "alloc")] [] alloc::vec::Vec<U>,
}

impl<T: PartialOrd, S: Spine<M>, M: Policy> PartialOrd for Sequence<T, S, M> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let (mut ours, mut theirs): (Stretches<'_, T, M>, Stretches<'_, T, M>) = (self.stretches(), other.stretches());
        while let Some((ours, theirs)) = next_stretch::<T, M>(&mut ours, &mut theirs) {
            match ours.partial_cmp(theirs) {
                Some(Ordering::Equal) => {}
                order => return order,
            }
        }
        Some(self.len().cmp(&other.len()))
    }
}

impl<T: Ord, S: Spine<M>, M: Policy> Ord for Sequence<T, S, M> {
    fn cmp(&self, other: &Self) -> Ordering {
        let (mut ours, mut theirs): (Stretches<'_, T, M>, Stretches<'_, T, M>) = (self.stretches(), other.stretches());
        while let Some((ours, theirs)) = next_stretch::<T, M>(&mut ours, &mut theirs) {
            match ours.cmp(theirs) {
                Ordering::Equal => {}
                order => return order,
            }
        }
        self.len().cmp(&other.len())
    }
}

impl<T: Hash, S: Spine<M>, M: Policy> Hash for Sequence<T, S, M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        // Not `hash_slice`: a hasher may tell one write from two.
        self.stretches().fold(Side::Front, (), |(), element| element.hash(state));
    }
}

//! Equality, order and hashing: by the elements, wherever the chunks end.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::slice;

use crate::api::iter::Flat;
use crate::api::sequence::Sequence;
use crate::raw::{Mark, Orientation, Policy, Runs, Side, Spine, Storage};

/// Comparing nested values has two of these on the stack for each level, so it remembers few ancestors.
type Stretches<'a, T, M> = Flat<slice::Iter<'a, T>, Runs<'a, T, M, [Option<Mark>; 2]>, <M as Storage>::Orientation>;

impl<T, S, M: Policy> Sequence<T, S, M> {
    #[inline]
    fn stretches(&self) -> Stretches<'_, T, M> {
        let ([front, back], between) = self.stored.runs();
        Flat { ends: [front.iter(), back.iter()], between, orientation: self.orientation() }
    }

    /// The elements of a short value that is not flipped.
    #[inline]
    fn as_slice(&self) -> Option<&[T]> {
        self.stored.as_slice().filter(|_| !self.orientation().is_flipped())
    }

    /// Has `compare` look at stretches of equal length, until one pair gives something other than `equal`.
    #[inline(never)]
    fn first_difference<X: PartialEq>(&self, other: &Self, equal: X, compare: impl Fn(&[T], &[T]) -> X) -> Option<X> {
        let (mut ours, mut theirs): (Stretches<'_, T, M>, Stretches<'_, T, M>) = (self.stretches(), other.stretches());
        while let Some((ours, theirs)) = next_stretch::<T, M>(&mut ours, &mut theirs) {
            let verdict: X = compare(ours, theirs);
            if verdict != equal {
                return Some(verdict);
            }
        }
        None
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
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        if let (Some(ours), Some(theirs)) = (self.as_slice(), other.as_slice()) {
            return ours == theirs;
        }
        self.len() == other.len() && self.first_difference(other, true, <[T]>::eq).is_none()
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
        if let (Some(ours), Some(theirs)) = (self.as_slice(), other.as_slice()) {
            return ours.partial_cmp(theirs);
        }
        (self.first_difference(other, Some(Ordering::Equal), <[T]>::partial_cmp))
            .unwrap_or_else(|| Some(self.len().cmp(&other.len())))
    }
}

impl<T: Ord, S: Spine<M>, M: Policy> Ord for Sequence<T, S, M> {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Some(ours), Some(theirs)) = (self.as_slice(), other.as_slice()) {
            return ours.cmp(theirs);
        }
        self.first_difference(other, Ordering::Equal, <[T]>::cmp).unwrap_or_else(|| self.len().cmp(&other.len()))
    }
}

impl<T: Hash, S: Spine<M>, M: Policy> Hash for Sequence<T, S, M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        // Not `hash_slice`: a hasher may tell one write from two.
        match self.as_slice() {
            Some(all) => all.iter().for_each(|element| element.hash(state)),
            None => self.stretches().fold(Side::Front, (), |(), element| element.hash(state)),
        }
    }
}

//! Iterators that own their elements. They pop, so an element is moved out unless another version shares it.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::value::Sequence;
use crate::raw::{Orientation, Policy, Side, Spine};

/// The elements by value. Made by `into_iter`. Each step is worst-case O(1), and `nth` O(depth).
///
/// A step may allocate, as a pop may. [`Sequence::iter`] never does.
#[must_use = "iterators are lazy"]
pub struct IntoIter<T, S, M: Policy>(Sequence<T, S, M>);

/// The elements that [`Sequence::drain`] removed. They have already left the sequence, so leaking this is harmless.
pub struct Drain<'a, T, S, M: Policy>(Sequence<T, S, M>, PhantomData<&'a ()>);

// If the element is not `Clone`, rustc says only that a sequence "is not an iterator". It then names this parameter, and
// quotes these lines. The other two impls are not recommended, so that this one stands alone.
impl<CloneElement, S: Spine<M>, M: Policy> IntoIterator for Sequence<CloneElement, S, M>
where
    CloneElement: Clone, // The element must be `Clone`. Derive that, or loop over `&sequence`.
{
    type Item = CloneElement;
    type IntoIter = IntoIter<CloneElement, S, M>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        IntoIter(self)
    }
}

impl<T, S, M: Policy> Drain<'_, T, S, M> {
    pub(crate) fn new(elements: Sequence<T, S, M>) -> Self {
        Self(elements, PhantomData)
    }
}

macro_rules! popping_iterator {
    ($Name:ident $($lifetime:lifetime)?) => {
        impl<T: Clone, S: Spine<M>, M: Policy> Iterator for $Name<$($lifetime,)? T, S, M> {
            type Item = T;

            #[inline]
            fn next(&mut self) -> Option<T> {
                self.0.pop_front()
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.0.len(), Some(self.0.len()))
            }

            fn nth(&mut self, skipped: usize) -> Option<T> {
                self.0.truncate_front(self.0.len().saturating_sub(skipped));
                self.next()
            }

            #[inline]
            fn fold<B, F: FnMut(B, T) -> B>(mut self, mut folded: B, mut step: F) -> B {
                loop {
                    folded = self.0.stored.fold_end(self.0.orientation().stored(Side::Front), folded, &mut step);
                    let Some(element) = (!self.0.is_empty()).then(|| self.next()).flatten() else { break };
                    folded = step(folded, element);
                }
                folded
            }

            fn count(self) -> usize {
                self.0.len()
            }

            fn last(mut self) -> Option<T> {
                let last: Option<T> = self.next_back();
                // Rust leaks a function's result if one of its arguments then panics in `drop`.
                drop(self);
                last
            }
        }

        impl<T: Clone, S: Spine<M>, M: Policy> DoubleEndedIterator
            for $Name<$($lifetime,)? T, S, M>
        {
            #[inline]
            fn next_back(&mut self) -> Option<T> {
                self.0.pop_back()
            }

            fn nth_back(&mut self, skipped: usize) -> Option<T> {
                self.0.truncate(self.0.len().saturating_sub(skipped));
                self.next_back()
            }
        }

        impl<T: Clone, S: Spine<M>, M: Policy> ExactSizeIterator
            for $Name<$($lifetime,)? T, S, M> {}
        impl<T: Clone, S: Spine<M>, M: Policy> FusedIterator
            for $Name<$($lifetime,)? T, S, M> {}

        impl<T: fmt::Debug, S: Spine<M>, M: Policy> fmt::Debug for $Name<$($lifetime,)? T, S, M> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($Name)).field(&self.0).finish()
            }
        }
    };
}

popping_iterator!(IntoIter);
popping_iterator!(Drain '_);

impl<T, S, M: Policy> Default for IntoIter<T, S, M> {
    fn default() -> Self {
        Self(Sequence::new())
    }
}

impl<T, S, M: Policy> Default for Drain<'_, T, S, M> {
    fn default() -> Self {
        Self::new(Sequence::new())
    }
}

impl<T, S, M: Policy> Clone for IntoIter<T, S, M> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

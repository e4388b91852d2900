//! To and from other collections.

#[cfg(feature = "alloc")]
use alloc::{collections::VecDeque, vec::Vec};

use crate::api::sequence::Sequence;
#[cfg(feature = "alloc")]
use crate::raw::Orientation;
use crate::raw::{Policy, Spine};

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// A sequence of one element. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::Cadeque::unit(7), [7]);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn unit(element: T) -> Self {
        Self::from([element])
    }

    /// For `cadeque!` and its siblings. Its signature lets each element be coerced to the type that is expected.
    #[doc(hidden)]
    #[inline]
    #[track_caller]
    pub fn __from_array<const N: usize>(elements: [T; N]) -> Self {
        Self::from(elements)
    }

    /// The same for `deque![element; count]`.
    #[doc(hidden)]
    #[track_caller]
    pub fn __repeat(element: T, count: usize) -> Self {
        core::iter::repeat_n(element, count).collect()
    }

    /// Clones the elements into a `Vec`, a chunk at a time. O(n).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].to_vec(), vec![1, 2]);
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn to_vec(&self) -> Vec<T> {
        let mut elements = Vec::with_capacity(self.len());
        self.chunks().for_each(|chunk| elements.extend_from_slice(chunk));
        elements
    }
}

impl<T: Clone, S: Spine<M>, M: Policy> FromIterator<T> for Sequence<T, S, M> {
    #[inline]
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        let mut sequence = Self::new();
        sequence.extend(elements);
        sequence
    }
}

macro_rules! from_elements {
    ($($(#[$cfg:meta])? [$($extra:tt)*] $Source:ty,)*) => {$(
        $(#[$cfg])?
        impl<T: Clone, S: Spine<M>, M: Policy, $($extra)*> From<$Source> for Sequence<T, S, M> {
            #[inline]
            #[track_caller]
            fn from(elements: $Source) -> Self {
                let mut sequence = Self::new();
                sequence.extend(elements);
                sequence
            }
        }
    )*};
}

from_elements! {
    [] &[T],
    [const N: usize] [T; N],
    [const N: usize] &[T; N],
    #[cfg(feature = "alloc")] [] Vec<T>,
    #[cfg(feature = "alloc")] [] &Vec<T>,
    #[cfg(feature = "alloc")] [] VecDeque<T>,
}

#[cfg(feature = "alloc")]
impl<T: Clone, S: Spine<M>, M: Policy> From<Sequence<T, S, M>> for Vec<T> {
    /// Moves the elements, and clones only if something is shared.
    fn from(sequence: Sequence<T, S, M>) -> Self {
        let is_flipped: bool = sequence.orientation().is_flipped();
        match sequence.stored.into_plain_vec() {
            Ok(mut elements) => {
                if is_flipped {
                    elements.reverse();
                }
                elements
            }
            Err(stored) if core::mem::needs_drop::<T>() => Sequence { stored }.into_iter().collect(),
            Err(stored) => Sequence { stored }.to_vec(),
        }
    }
}

#[cfg(feature = "alloc")]
impl<T: Clone, S: Spine<M>, M: Policy> From<Sequence<T, S, M>> for VecDeque<T> {
    fn from(sequence: Sequence<T, S, M>) -> Self {
        Vec::from(sequence).into()
    }
}

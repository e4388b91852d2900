//! The public type, and the methods that make and apply one.

use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use super::apply::replace;
use crate::api::sequence::Sequence;
use crate::error::Error;
use crate::raw::{Catenable, Policy, Source};
use crate::versions::sharing::Change;

/// What changed between two versions of the sequence type `Q`, with the new elements. Made by
/// [`Sequence::patch_to`], and applied by [`Sequence::patched`].
///
/// With the feature `serde` it can be stored or sent. What one type has saved opens as any other type with concatenation.
///
/// # Examples
/// ```
/// use kt_cadeque::{Cadeque, Patch};
///
/// let (old, new) = (Cadeque::from(*b"a text"), Cadeque::from(*b"a test"));
/// let saved = serde_json::to_string(&old.patch_to(&new)).unwrap();
/// assert_eq!(saved, r#"{"format":3,"old_len":6,"new_len":6,"edits":[[4,1,[115]]]}"#);
///
/// let patch: Patch<Cadeque<u8>> = serde_json::from_str(&saved).unwrap();
/// assert_eq!(old.patched(&patch), Ok(new));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Patch<Q> {
    pub(super) old_len: usize,
    pub(super) new_len: usize,
    /// They lie within the old length, and make the new one of it.
    pub(super) edits: Vec<Edit<Q>>,
}

/// Passes over `kept` elements after the edit before it, and puts `added` in the place of the next `removed`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Edit<Q> {
    pub kept: usize,
    pub removed: usize,
    pub added: Q,
}

impl<Q> Patch<Q> {
    /// The length of the version that it was made for.
    #[must_use]
    pub fn old_len(&self) -> usize {
        self.old_len
    }

    /// The length of the version that it makes.
    #[must_use]
    pub fn new_len(&self) -> usize {
        self.new_len
    }

    /// Whether it has no edit.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.edits.is_empty()
    }

    /// Each range of the old version that it replaces, in order, with the elements that take its place.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::cadeque;
    /// let patch = cadeque![1, 2, 3].patch_to(&cadeque![1, 7, 8, 3]);
    /// assert!(patch.edits().eq([(1..2, &cadeque![7, 8])]));
    /// ```
    pub fn edits(&self) -> impl ExactSizeIterator<Item = (Range<usize>, &Q)> {
        let mut end: usize = 0;
        self.edits.iter().map(move |edit| {
            end += edit.kept + edit.removed;
            (end - edit.removed..end, &edit.added)
        })
    }
}

/// Why a [`Patch`] was not applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PatchError {
    /// It was made for a version of another length.
    WrongLength {
        /// The length that it was made for.
        expected: usize,
        /// The length of the version that it was applied to.
        found: usize,
    },
    /// There was no memory for the result, or it would pass the capacity.
    Refused(Error),
}

impl fmt::Display for PatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongLength { expected, found } => {
                write!(f, "the patch was made for a version of {expected} elements, and this one has {found}")
            }
            Self::Refused(cause) => cause.fmt(f),
        }
    }
}

impl core::error::Error for PatchError {}

/// **Not for a `Deque`:** these need concatenation.
impl<T: Clone, S: Catenable<M>, M: Policy> Sequence<T, S, M> {
    /// The changes of [`diff`](Self::diff), with their new elements. It shares those with `new`, but for a few. It costs
    /// what `diff` does, and O(depth) for each change.
    ///
    /// # Examples
    /// ```
    /// let old: kt_cadeque::Cadeque<u32> = (0..100_000).collect();
    /// let new = old.update(500, 0);
    /// assert_eq!(old.patched(&old.patch_to(&new)), Ok(new));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn patch_to(&self, new: &Self) -> Patch<Self>
    where
        T: Eq,
    {
        let (changes, mut end) = (self.diff(new), 0);
        let mut edits: Vec<Edit<Self>> = Vec::with_capacity(changes.len());
        for Change { old, new: added } in changes {
            let added: Self = if added.is_empty() { Self::new() } else { new.slice(added) };
            edits.push(Edit { kept: old.start - end, removed: old.len(), added });
            end = old.end;
        }
        Patch { old_len: self.len(), new_len: new.len(), edits }
    }

    /// A new version with the edits of `patch`. It shares the rest with this one. O(depth) for each edit.
    ///
    /// A patch knows only the length of the version that it was made for, so it applies to any other of that length.
    ///
    /// # Errors
    /// If the patch was made for another length, or memory or the capacity runs out.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::{PatchError, cadeque};
    /// let patch = cadeque![1, 2].patch_to(&cadeque![1, 2, 3]);
    /// assert_eq!(cadeque![1, 2].patched(&patch), Ok(cadeque![1, 2, 3]));
    /// assert_eq!(cadeque![1].patched(&patch), Err(PatchError::WrongLength { expected: 2, found: 1 }));
    /// ```
    pub fn patched(&self, patch: &Patch<Self>) -> Result<Self, PatchError> {
        if self.len() != patch.old_len {
            return Err(PatchError::WrongLength { expected: patch.old_len, found: self.len() });
        }
        self.check_growth(patch.new_len.saturating_sub(patch.old_len)).map_err(PatchError::Refused)?;
        let mut version: Self = self.clone();
        // The edits that add elements come last, so that the length never passes the greater of the two.
        for is_growing in [false, true] {
            let mut position: usize = 0;
            for Edit { kept, removed, added } in &patch.edits {
                let grows: bool = added.len() > *removed;
                position += kept;
                if grows == is_growing {
                    replace(&mut version.stored, position..position + removed, added.stored.clone())
                        .or(Err(PatchError::Refused(M::Source::REFUSAL)))?;
                }
                position += if grows && !is_growing { *removed } else { added.len() };
            }
        }
        Ok(version)
    }
}

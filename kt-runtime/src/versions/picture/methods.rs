//! Showing how a sequence is stored.

use alloc::string::String;
use core::fmt::Debug;

use super::dot::Picture;
use crate::api::sequence::Sequence;
#[cfg(feature = "test-hooks")]
use crate::raw::shape::Outline;
use crate::raw::{Orientation, Policy, Spine};

#[cfg(feature = "test-hooks")]
impl<T, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// The structure as stored, for this project's tests.
    #[doc(hidden)]
    pub fn __outline(&self) -> Outline<'_, M> {
        self.stored.bare_outline()
    }
}

impl<T: Debug, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Draws this value in Graphviz's DOT language. Linear in its memory, not in its length.
    ///
    /// The picture is for people, and its form may change in any release.
    ///
    /// # Examples
    /// ```
    /// assert!(kt_cadeque::cadeque![1, 2].dot().starts_with("digraph"));
    /// ```
    #[must_use]
    pub fn dot(&self) -> String {
        Self::dot_versions(&[("value", self)])
    }

    /// Draws named versions together. A part that they share appears once, and bold arrows lead to it.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::Cadeque;
    /// let before: Cadeque<u32> = (0..1000).collect();
    /// let after = before.pushed_back(1000);
    /// let picture = Cadeque::dot_versions(&[("before", &before), ("after", &after)]);
    /// assert!(picture.contains("after"));
    /// ```
    #[must_use]
    pub fn dot_versions(versions: &[(&str, &Self)]) -> String {
        let mut picture: Picture<'_, M> = Picture::new();
        for (name, version) in versions {
            picture.version(name, version.orientation().is_flipped(), version.stored.outline());
        }
        picture.finish()
    }
}

//! Showing how a sequence is stored.

use alloc::string::String;
use core::fmt::Debug;

use super::Sequence;
use crate::chunk::Chunk;
use crate::policy::{Orientation, Policy};
use crate::spine::Spine;
use crate::traverse::Picture;
use crate::traverse::shape::{End, Node, Outline};

impl<T, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// The structure as stored, for this project's tests.
    #[doc(hidden)]
    pub fn __outline(&self) -> Outline<'_, T> {
        let ends = self.ends.each_ref().map(|end| End {
            address: end.chunk().map_or(0, Chunk::address),
            elements: end.chunk().map_or(&[], Chunk::as_slice),
            visible: end.len(),
        });
        Outline { ends, spine: self.middle.root().map(Node::of), chunk_limit: Self::CHUNK_LIMIT }
    }
}

impl<T: Debug, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Draws this value in Graphviz's DOT language. Linear in its memory, not in its length.
    ///
    /// The picture is for people, and its form may change in any release.
    ///
    /// ```
    /// assert!(kt_cadeque::cadeque![1, 2].dot().starts_with("digraph"));
    /// ```
    #[must_use]
    pub fn dot(&self) -> String {
        Self::dot_versions(&[("value", self)])
    }

    /// Draws named versions together. A part that they share appears once, and bold arrows lead to it.
    ///
    /// ```
    /// # use kt_cadeque::Cadeque;
    /// let before: Cadeque<u32> = (0..1000).collect();
    /// let after = before.pushed_back(1000);
    /// let picture = Cadeque::dot_versions(&[("before", &before), ("after", &after)]);
    /// assert!(picture.contains("after"));
    /// ```
    #[must_use]
    pub fn dot_versions(versions: &[(&str, &Self)]) -> String {
        let mut picture = Picture::new();
        for (name, version) in versions {
            picture.version(name, version.orientation.is_flipped(), version.__outline());
        }
        picture.finish()
    }
}

//! The one view of a value for all that looks at sharing: a tree of spans, each with a length and an identity. A span is
//! opened only when that is asked for.

#[cfg(feature = "alloc")]
use core::{ops::Range, slice};

#[cfg(feature = "alloc")]
use super::bundle::Bundle;
use super::owner::Owner;
use crate::chunks::Run;
use crate::memory::Storage;
#[cfg(feature = "alloc")]
use crate::side::Side;

/// Neighbouring elements. No child of a span is empty.
pub enum Span<'a, M: Storage> {
    Run(Run<'a, M>),
    /// All of a node; or of a segment, what lies on one side of its hole.
    Node {
        node: &'a Owner<M>,
        start: usize,
        len: usize,
    },
}

/// Two live spans with the same identity are the very same elements.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identity {
    pub len: usize,
    /// Of the chunk or the node.
    pub address: usize,
    pub start: usize,
}

impl<'a, M: Storage> Span<'a, M> {
    /// All of a chunk, or of a node that is no segment.
    #[inline]
    pub fn of(node: &'a Owner<M>) -> Self {
        debug_assert!(node.is_contiguous());
        node.as_chunk().map_or(Self::Node { node, start: 0, len: node.weight() }, |chunk| Self::Run(chunk.run()))
    }

    #[inline]
    pub fn len(self) -> usize {
        match self {
            Self::Run(run) => run.len(),
            Self::Node { len, .. } => len,
        }
    }

    #[inline]
    pub fn identity(self) -> Identity {
        match self {
            Self::Run(run) => Identity { len: run.len(), address: run.address(), start: run.first_slot() },
            Self::Node { node, start, len } => Identity { len, address: node.address(), start },
        }
    }

    /// The child that holds `index`, which becomes relative to it. A run has none.
    #[inline]
    pub fn child(self, index: &mut usize) -> Option<Self> {
        let Self::Node { node, start, .. } = self else { return None };
        *index += start;
        let node: &'a Owner<M> = node.child(index)?;
        Some(match node.hole() {
            None => Self::of(node),
            Some(hole) if *index < hole => Self::Node { node, start: 0, len: hole },
            Some(hole) => {
                *index -= hole;
                Self::Node { node, start: hole, len: node.weight() - hole }
            }
        })
    }

    /// In order from `side`.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn children(self, side: Side) -> Children<'a, M> {
        let members: &'a [Bundle<M>] = match self {
            Self::Node { node, .. } => node.members().map_or(&[], |(_, members)| members),
            Self::Run(_) => &[],
        };
        let left: Range<usize> = 0..if members.is_empty() { self.len() } else { 0 };
        Children { side, members: members.iter(), parent: self, left }
    }
}

/// A bundle's children are its members. Any other's are found by the positions that are left.
#[cfg(feature = "alloc")]
pub struct Children<'a, M: Storage> {
    side: Side,
    members: slice::Iter<'a, Bundle<M>>,
    parent: Span<'a, M>,
    left: Range<usize>,
}

#[cfg(feature = "alloc")]
impl<'a, M: Storage> Children<'a, M> {
    /// A quick way past a bundle's next members, for as long as `skip` says so of their address and length.
    #[inline]
    pub fn skip_members(&mut self, mut skip: impl FnMut(usize, usize) -> bool) {
        if self.side == Side::Front {
            let left: &'a [Bundle<M>] = self.members.as_slice();
            let skipped: usize =
                left.iter().take_while(|member| skip(member.owner().address(), member.owner().weight())).count();
            self.members = left[skipped..].iter();
        }
    }

    #[inline(never)]
    fn next_by_position(&mut self) -> Option<Span<'a, M>> {
        let child: Span<'a, M> = self.parent.child(&mut self.side.next(&mut self.left.clone())?)?;
        self.side.shorten(&mut self.left, child.len());
        Some(child)
    }
}

#[cfg(feature = "alloc")]
impl<'a, M: Storage> Iterator for Children<'a, M> {
    type Item = Span<'a, M>;

    #[inline]
    fn next(&mut self) -> Option<Span<'a, M>> {
        match self.side.next(&mut self.members) {
            Some(member) => Some(Span::of(member.owner())),
            None => self.next_by_position(),
        }
    }
}

impl<M: Storage> Clone for Span<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Storage> Copy for Span<'_, M> {}

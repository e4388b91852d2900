//! The one view of a value for all that looks at sharing: a tree of spans, each with a length and an identity. A span is
//! opened only when that is asked for.

use core::marker::PhantomData;
#[cfg(feature = "alloc")]
use core::{ops::Range, slice};

#[cfg(feature = "alloc")]
use super::bundle::Bundle;
use super::owner::Owner;
use crate::raw::chunks::Run;
use crate::raw::memory::Storage;
#[cfg(feature = "alloc")]
use crate::raw::side::Side;

/// Neighbouring elements. No child of a span is empty.
///
/// Invariant: if `E` is [`Of<T>`], they are `T`s.
pub struct Span<'a, M: Storage, E = ()>(Extent<'a, M>, PhantomData<E>);

/// Marks a span whose elements can be read.
#[cfg(feature = "alloc")]
pub struct Of<T>(PhantomData<fn() -> T>);

enum Extent<'a, M: Storage> {
    /// Some elements of a chunk.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only what compares versions looks at the ends"))]
    Run(Run<'a, 'static, M>),
    /// All of a chunk that lies in a spine.
    Chunk(&'a Owner<M>),
    /// All of a node; or of a segment, what lies on one side of its hole.
    Node { node: &'a Owner<M>, start: usize, len: usize },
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
    #[cfg(feature = "alloc")]
    pub(in crate::raw) const EMPTY: Self = Self(Extent::Run(Run::EMPTY), PhantomData);

    /// All of a chunk, or of a node that is no segment.
    #[inline]
    pub(in crate::raw) fn of(node: &'a Owner<M>) -> Self {
        Self(Extent::of(node), PhantomData)
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub(in crate::raw) fn of_run(run: Run<'a, '_, M>) -> Self {
        Self(Extent::Run(run.unbranded()), PhantomData)
    }

    /// # Safety
    /// The elements are `T`s.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(in crate::raw) unsafe fn typed<T>(self) -> Span<'a, M, Of<T>> {
        Span(self.0, PhantomData)
    }
}

impl<'a, M: Storage, E> Span<'a, M, E> {
    /// For code that is compiled once for all element types.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn untyped(self) -> Span<'a, M> {
        Span(self.0, PhantomData)
    }

    #[inline]
    pub fn len(self) -> usize {
        self.identity().len
    }

    /// Whether its elements lie together in a chunk. Then it has no children.
    #[inline]
    pub fn is_run(self) -> bool {
        !matches!(self.0, Extent::Node { .. })
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub(in crate::raw) fn run(self) -> Option<Run<'a, 'static, M>> {
        match self.0 {
            Extent::Run(run) => Some(run),
            // SAFETY: it is a chunk, and the owner keeps all its elements live and unwritten.
            Extent::Chunk(chunk) => Some(unsafe { Run::new(chunk.raw().0, [0, 0]) }),
            Extent::Node { .. } => None,
        }
    }

    /// Whether it is one side of a segment.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn is_half(self) -> bool {
        matches!(self.0, Extent::Node { node, .. } if !node.is_contiguous())
    }

    /// The chunk or the node, if it lies in a spine.
    ///
    /// # Safety
    /// An owner that is made from it does not outlive the elements' type.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(in crate::raw) unsafe fn owner(self) -> Option<&'a Owner<M>> {
        match self.0 {
            Extent::Run(_) => None,
            Extent::Chunk(node) | Extent::Node { node, .. } => Some(node),
        }
    }

    /// # Safety
    /// Neither the node nor any that it leads to is cloned: the clone would have no brand.
    #[inline]
    pub(super) unsafe fn node(self) -> Option<&'a Owner<M>> {
        if let Extent::Node { node, .. } = self.0 { Some(node) } else { None }
    }

    /// The elements of `range`, if this is a run. Panics as slicing does.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn slice(self, range: Range<usize>) -> Option<Self> {
        self.run().map(|run| Self(Extent::Run(run.slice(range)), PhantomData))
    }

    #[inline]
    pub fn identity(self) -> Identity {
        match self.0 {
            Extent::Run(run) => Identity { len: run.len(), address: run.address(), start: run.first_slot() },
            Extent::Chunk(chunk) => Identity {
                len: chunk.weight(),
                address: chunk.address(),
                start: chunk.run().map_or(0, Run::first_slot),
            },
            Extent::Node { node, start, len } => Identity { len, address: node.address(), start },
        }
    }

    /// The child that holds `index`, which becomes relative to it. A run has none. Past the end it may be the last one.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn child(self, index: &mut usize) -> Option<Self> {
        let Extent::Node { node, start, .. } = self.0 else { return None };
        *index += start;
        let node: &'a Owner<M> = node.child(index)?;
        let extent: Extent<'a, M> = match node.hole() {
            None => Extent::of(node),
            Some(hole) if *index < hole => Extent::Node { node, start: 0, len: hole },
            Some(hole) => {
                *index -= hole;
                Extent::Node { node, start: hole, len: node.weight() - hole }
            }
        };
        Some(Self(extent, PhantomData))
    }

    /// In order from `side`.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn children(self, side: Side) -> Children<'a, M, E> {
        // SAFETY: the members are only made into spans.
        let members: &'a [Bundle<M>] =
            unsafe { self.node() }.and_then(Owner::members).map_or(&[], |(_, members)| members);
        let left: Range<usize> = 0..if members.is_empty() { self.len() } else { 0 };
        Children { side, members: members.iter(), parent: self, left }
    }
}

impl<'a, M: Storage> Extent<'a, M> {
    #[inline]
    fn of(node: &'a Owner<M>) -> Self {
        debug_assert!(node.is_contiguous());
        if node.is_chunk() { Self::Chunk(node) } else { Self::Node { node, start: 0, len: node.weight() } }
    }
}

/// A bundle's children are its members. Any other's are found by the positions that are left.
#[cfg(feature = "alloc")]
pub struct Children<'a, M: Storage, E = ()> {
    side: Side,
    members: slice::Iter<'a, Bundle<M>>,
    parent: Span<'a, M, E>,
    left: Range<usize>,
}

#[cfg(feature = "alloc")]
impl<'a, M: Storage, E> Children<'a, M, E> {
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
    fn next_by_position(&mut self) -> Option<Span<'a, M, E>> {
        let child: Span<'a, M, E> = self.parent.child(&mut self.side.next(&mut self.left.clone())?)?;
        self.side.shorten(&mut self.left, child.len());
        Some(child)
    }
}

#[cfg(feature = "alloc")]
impl<'a, M: Storage, E> Iterator for Children<'a, M, E> {
    type Item = Span<'a, M, E>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match self.side.next(&mut self.members) {
            Some(member) => Some(Span(Extent::of(member.owner()), PhantomData)),
            None => self.next_by_position(),
        }
    }
}

impl<M: Storage> Clone for Extent<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Storage> Copy for Extent<'_, M> {}

impl<M: Storage, E> Clone for Span<'_, M, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Storage, E> Copy for Span<'_, M, E> {}

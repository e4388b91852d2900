//! A packet's body is a chain of segments with a hole at its end, and its tail is kept beside it.

use core::marker::PhantomData;
use core::ops::Deref;

use super::part::{Part, Visitor};
use super::ptr::Ptr;
use crate::raw::memory::{Fallible, Role, Storage};

/// Contents with a hole in them, after the weight of what lies before it.
#[repr(C)]
struct Holed<N> {
    border: usize,
    inner: N,
}

// SAFETY: it shows its contents, and starts with the number that this role needs.
unsafe impl<N: Part> Part for Holed<N> {
    type Storage = N::Storage;
    const ROLE: Role = Role::Segment;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, N::Storage>>(&'a self, visitor: &mut V) {
        self.inner.visit(visitor);
    }
}

/// A pointer to a node of a packet's body. Its weight leaves the tail out, so a new tail needs no new body.
pub struct Segment<N, M: Storage>(Ptr<Holed<N>, M>);

impl<N: Part<Storage = M>, M: Storage> Segment<N, M> {
    #[inline]
    pub fn new(content: N) -> Fallible<Self> {
        Ptr::new(Holed { border: 0, inner: content }).map(Self)
    }

    #[inline]
    pub fn into_inner(self) -> N {
        self.0.into_inner().inner
    }

    /// As [`Ptr::edit`].
    #[inline]
    pub fn edit<R>(&mut self, change: impl FnOnce(&mut N) -> Fallible<R>) -> Fallible<R> {
        self.0.edit(|holed| change(&mut holed.inner))
    }
}

impl<N, M: Storage> Deref for Segment<N, M> {
    type Target = N;

    #[inline]
    fn deref(&self) -> &N {
        &self.0.inner
    }
}

// SAFETY: it is one owner.
unsafe impl<N: Part<Storage = M>, M: Storage> Part for Segment<N, M> {
    type Storage = M;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.segment(self.0.owner(), self.0.border, &self.0.inner);
    }
}

/// A body, which is a hole or one [`Segment`], and the tail that belongs in the hole, which is one owner at most.
pub struct Threaded<Body, Tail>(pub Body, pub Tail);

// SAFETY: it shows both, and says that the second lies within the first. Only a lookup relies on their forms, and that
// reaches only the nodes of a `Spine`, whose implementor vouches for them.
unsafe impl<Body: Part, Tail: Part<Storage = Body::Storage>> Part for Threaded<Body, Tail> {
    type Storage = Body::Storage;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, Body::Storage>>(&'a self, visitor: &mut V) {
        visitor.threaded(&self.0, &self.1);
    }
}

/// Where a body's tail belongs.
pub struct Gap<M>(PhantomData<fn() -> M>);

impl<M> Gap<M> {
    pub(crate) const NEW: Self = Self(PhantomData);
}

// SAFETY: it holds nothing.
unsafe impl<M: Storage> Part for Gap<M> {
    type Storage = M;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.hole();
    }
}

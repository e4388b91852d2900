//! A counted pointer to a node of a known type. Its weight and its plan always come from a survey of its contents.

use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::ops::Deref;
use core::ptr::{self, NonNull};

use super::node::{self, Frame};
use super::owner::{Header, Owner, Role};
use super::part::Survey;
use super::{Fallible, Graveyard, Part, Storage, Visitor};

/// Invariant: the words of the node are an `N`.
#[repr(transparent)]
pub struct Ptr<N, M: Storage> {
    pub(super) owner: Owner<M>,
    /// Not `PhantomData<N>`: the drop check would follow the levels without end.
    pub(super) content: PhantomData<fn() -> N>,
}

/// Writes a survey into the header of a node.
///
/// # Safety
/// The survey is of the words of `node`, which nothing else can reach.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
unsafe fn record<M: Storage>(mut node: NonNull<Header<M>>, role: Role, survey: &Survey<M>) {
    // SAFETY: nothing else reaches the node. With any other role, its first word is the number in a `Divided`.
    unsafe {
        node.as_mut().weight = survey.weight;
        node.as_mut().set_plan(survey.plan());
        if role != Role::Plain {
            node::word(node, 1).write(survey.before_hole);
        }
    }
}

/// A node that is being written. It is surveyed again when this is dropped, even by a panic.
struct Unsurveyed<'a, N: Part<Storage = M>, M: Storage>(&'a mut Ptr<N, M>);

impl<N: Part<Storage = M>, M: Storage> Drop for Unsurveyed<'_, N, M> {
    #[inline]
    fn drop(&mut self) {
        self.0.survey();
    }
}

impl<N: Part<Storage = M>, M: Storage> Ptr<N, M> {
    const FRAME: Frame = {
        assert!(align_of::<N>() <= size_of::<usize>());
        Frame::new(N::ROLE, size_of::<N>().div_ceil(size_of::<usize>()))
    };

    pub fn new(content: N) -> Fallible<Self> {
        let node: NonNull<Header<M>> = node::allocate(Self::FRAME, node::Plan(0), 0)?;
        // SAFETY: the frame has room for an `N`. Until the survey, the empty plan only leaks its owners.
        unsafe { node::word(node, 1).cast::<N>().write(content) };
        let mut new: Self = Self { owner: Owner(node), content: PhantomData };
        new.survey();
        Ok(new)
    }

    /// Only for the sole owner.
    #[cfg_attr(target_os = "none", inline(never))]
    fn survey(&mut self) {
        // SAFETY: both callers have made this the only owner.
        unsafe { record(self.owner.0, N::ROLE, &Survey::of::<N>(self)) }
    }

    /// The contents: moved out if this is the only owner, and otherwise shared.
    #[inline]
    pub fn into_inner(self) -> N {
        // SAFETY: `vacate` makes the copy an owner of the children. It is not dropped before that.
        let content: ManuallyDrop<N> = ManuallyDrop::new(unsafe { ptr::read::<N>(&*self) });
        node::vacate(self.owner);
        ManuallyDrop::into_inner(content)
    }

    /// Changes the contents in place, after copying the node if it is shared, and then counts them afresh.
    #[inline]
    pub fn edit<R>(&mut self, change: impl FnOnce(&mut N) -> Fallible<R>) -> Fallible<R> {
        node::unshare(&mut self.owner)?;
        let node: Unsurveyed<'_, N, M> = Unsurveyed(self);
        // SAFETY: this is the only owner, and it is borrowed exclusively.
        change(unsafe { &mut *node::word(node.0.owner.0, 1).cast::<N>() })
    }
}

impl<N, M: Storage> Ptr<N, M> {
    #[inline]
    pub(crate) fn weight(&self) -> usize {
        self.owner.header().weight
    }

    #[inline]
    pub(crate) fn address(&self) -> usize {
        self.owner.0.addr().get()
    }

    pub(crate) fn bury(self, graveyard: &mut Graveyard<M>) {
        graveyard.bury(self.owner);
    }
}

impl<N, M: Storage> Deref for Ptr<N, M> {
    type Target = N;

    #[inline]
    fn deref(&self) -> &N {
        // SAFETY: the node is live, and writing to it needs `&mut` to its only owner.
        unsafe { &*node::word(self.owner.0, 1).cast::<N>() }
    }
}

impl<N, M: Storage> Clone for Ptr<N, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self { owner: self.owner.clone(), content: PhantomData }
    }
}

// SAFETY: it is one owner.
unsafe impl<N: Part<Storage = M>, M: Storage> Part for Ptr<N, M> {
    type Storage = M;

    #[inline]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.node(self);
    }
}

/// Contents with a hole in them, after the weight of what lies before it.
#[repr(C)]
pub struct Divided<N, const IS_PAIR: bool> {
    pub(super) before: usize,
    pub(super) inner: N,
}

// SAFETY: it shows its contents, and starts with the number that these roles need.
unsafe impl<N: Part, const IS_PAIR: bool> Part for Divided<N, IS_PAIR> {
    type Storage = N::Storage;
    const ROLE: Role = if IS_PAIR { Role::Pair } else { Role::Holed };

    #[inline]
    fn visit<'a, V: Visitor<'a, N::Storage>>(&'a self, visitor: &mut V) {
        self.inner.visit(visitor);
    }
}

/// A pointer to a node of a packet's body. Its weight leaves the tail out, so a new tail needs no new body.
pub struct Segment<N, M: Storage>(pub(crate) Ptr<Divided<N, false>, M>);

impl<N: Part<Storage = M>, M: Storage> Segment<N, M> {
    #[inline]
    pub fn new(content: N) -> Fallible<Self> {
        Ptr::new(Divided { before: 0, inner: content }).map(Self)
    }

    #[inline]
    pub fn into_inner(self) -> N {
        self.0.into_inner().inner
    }

    /// As [`Ptr::edit`].
    #[inline]
    pub fn edit<R>(&mut self, change: impl FnOnce(&mut N) -> Fallible<R>) -> Fallible<R> {
        self.0.edit(|divided| change(&mut divided.inner))
    }

    #[inline]
    pub(crate) fn before_hole(&self) -> usize {
        self.0.before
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

    #[inline]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.segment(self);
    }
}

/// A body, which is a hole or one [`Segment`], and the tail that belongs in the hole, which is one owner at most.
pub struct Threaded<Body, Tail>(pub Body, pub Tail);

// SAFETY: it shows both, and says that the second lies within the first.
unsafe impl<Body: Part, Tail: Part<Storage = Body::Storage>> Part for Threaded<Body, Tail> {
    type Storage = Body::Storage;

    #[inline]
    fn visit<'a, V: Visitor<'a, Body::Storage>>(&'a self, visitor: &mut V) {
        visitor.threaded(&self.0, &self.1);
    }
}

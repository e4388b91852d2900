//! A counted pointer to a node of a known type. Its weight and its plan always come from a survey of its contents.

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::ops::Deref;
use core::ptr::NonNull;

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

/// Shows the survey the words of a node of one type.
type Show<M> = unsafe fn(*const usize, &mut Survey<M>);

/// # Safety
/// `words` are an `N`.
#[inline(never)]
unsafe fn show<N: Part>(words: *const usize, survey: &mut Survey<N::Storage>) {
    // Starting afresh here makes each place a constant, at a cost in flash.
    if !cfg!(target_os = "none") {
        *survey = Survey::starting_at(words.addr());
    }
    // SAFETY: the caller vouches for the type.
    unsafe { &*words.cast::<N>() }.visit(survey);
}

/// A node that is being written. It is surveyed when this is dropped, even by a panic.
///
/// Invariant: nothing else reaches the node, and `show` suits its words. All types share this code.
struct Unsurveyed<M: Storage>(NonNull<Header<M>>, Show<M>);

impl<M: Storage> Drop for Unsurveyed<M> {
    #[inline(never)]
    fn drop(&mut self) {
        let words: *mut usize = node::word(self.0, 1);
        let mut survey: Survey<M> = Survey::starting_at(words.addr());
        // SAFETY: that is the invariant. If the node is divided, its first word is a plain number.
        unsafe {
            self.1(words, &mut survey);
            let header: &mut Header<M> = self.0.as_mut();
            header.weight = survey.weight;
            header.set_children(survey.plan(), survey.deepest);
            if header.is_divided() {
                words.write(survey.before_hole);
            }
        }
    }
}

/// Drops content of any type, so that no type needs code of its own for a refusal.
///
/// # Safety
/// `show` suits `words`, which are not used again.
#[cold]
unsafe fn discard<M: Storage>(words: *const usize, show: Show<M>) {
    let (mut survey, mut graveyard): (Survey<M>, Graveyard<M>) = (Survey::starting_at(words.addr()), Graveyard::EMPTY);
    // SAFETY: the plan lists each owner among the words once.
    unsafe {
        show(words, &mut survey);
        survey.plan().for_each_place(|place| graveyard.bury(words.add(place - 1).cast::<Owner<M>>().read()));
    }
}

/// Moves `content` into a new node, or drops it if there is no memory.
///
/// # Safety
/// `content` is `size` bytes of the type that `frame` and `show` are for, and is not used again.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
unsafe fn create<M: Storage>(content: *const u8, size: usize, frame: Frame, show: Show<M>) -> Fallible<Owner<M>> {
    // SAFETY: the caller's promise is passed on.
    let node: NonNull<Header<M>> = node::allocate(frame).inspect_err(|_| unsafe { discard(content.cast(), show) })?;
    // SAFETY: the frame has room for it.
    unsafe { node::word(node, 1).cast::<u8>().copy_from_nonoverlapping(content, size) };
    drop(Unsurveyed(node, show));
    Ok(Owner(node))
}

/// # Safety
/// `target` has room for the `size` bytes of the node's content, and becomes an owner of its children.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
unsafe fn move_out<M: Storage>(node: Owner<M>, target: *mut u8, size: usize) {
    // SAFETY: our count keeps the node unwritten.
    unsafe { target.copy_from_nonoverlapping(node::word(node.0, 1).cast(), size) };
    node::vacate(node);
}

impl<N: Part<Storage = M>, M: Storage> Ptr<N, M> {
    const fn frame(role: Role) -> Frame {
        assert!(align_of::<N>() <= size_of::<usize>());
        Frame::new(role, size_of::<N>().div_ceil(size_of::<usize>()))
    }

    pub fn new(content: N) -> Fallible<Self> {
        Self::framed(content, const { Self::frame(N::ROLE) })
    }

    #[inline]
    pub(super) fn triple(content: N) -> Fallible<Self> {
        const { assert!(matches!(N::ROLE, Role::Plain)) };
        Self::framed(content, const { Self::frame(Role::Triple) })
    }

    #[inline(always)]
    fn framed(content: N, frame: Frame) -> Fallible<Self> {
        let content: ManuallyDrop<N> = ManuallyDrop::new(content);
        // SAFETY: it is an `N`, and is not dropped here.
        let owner: Owner<M> = unsafe { create((&raw const content).cast(), size_of::<N>(), frame, show::<N>) }?;
        Ok(Self { owner, content: PhantomData })
    }

    /// The contents: moved out if this is the only owner, and otherwise shared.
    #[inline]
    pub fn into_inner(self) -> N {
        let mut content: MaybeUninit<N> = MaybeUninit::uninit();
        // SAFETY: the words are an `N`, so one is written.
        unsafe {
            move_out(self.owner, content.as_mut_ptr().cast(), size_of::<N>());
            content.assume_init()
        }
    }

    /// Changes the contents in place, after copying the node if it is shared, and then counts them afresh.
    #[inline]
    pub fn edit<R>(&mut self, change: impl FnOnce(&mut N) -> Fallible<R>) -> Fallible<R> {
        node::unshare(&mut self.owner)?;
        let node: Unsurveyed<M> = Unsurveyed(self.owner.0, show::<N>);
        // SAFETY: this is the only owner, and it is borrowed exclusively.
        change(unsafe { &mut *node::word(node.0, 1).cast::<N>() })
    }
}

impl<N, M: Storage> Ptr<N, M> {
    #[inline]
    pub(crate) fn weight(&self) -> usize {
        self.owner.header().weight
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

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.node(self);
    }
}

/// Contents with a hole in them, after the weight of what lies before it.
#[repr(C)]
pub struct Holed<N> {
    before: usize,
    inner: N,
}

// SAFETY: it shows its contents, and starts with the number that this role needs.
unsafe impl<N: Part> Part for Holed<N> {
    type Storage = N::Storage;
    const ROLE: Role = Role::Holed;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, N::Storage>>(&'a self, visitor: &mut V) {
        self.inner.visit(visitor);
    }
}

/// A pointer to a node of a packet's body. Its weight leaves the tail out, so a new tail needs no new body.
pub struct Segment<N, M: Storage>(pub(crate) Ptr<Holed<N>, M>);

impl<N: Part<Storage = M>, M: Storage> Segment<N, M> {
    #[inline]
    pub fn new(content: N) -> Fallible<Self> {
        Ptr::new(Holed { before: 0, inner: content }).map(Self)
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

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.segment(self);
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

//! An owner of a node of a known type. Its weight and its plan always come from a survey of its contents.

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::ops::Deref;
use core::slice;

use super::part::{Child, Part, Visitor};
use super::survey::Survey;
use crate::raw::chunks::Chunk;
use crate::raw::memory::{Fallible, Role, Storage, Tag};
use crate::raw::nodes::{Owner, RawNode};
use crate::raw::target::HAS_SHORTCUTS;

/// Invariant: the words of the node are an `N`. Its role is that of an `N`, or of a triple if that is `Plain`.
#[repr(transparent)]
pub struct Ptr<N, M: Storage> {
    owner: Owner<M>,
    /// Not `PhantomData<N>`: the drop check would follow the levels without end.
    content: PhantomData<fn() -> N>,
}

/// Shows the survey the words of a node of one type.
type Show<M> = unsafe fn(*const usize, &mut Survey<M>);

/// # Safety
/// `words` are an `N`.
#[inline(never)]
unsafe fn show<N: Part>(words: *const usize, survey: &mut Survey<N::Storage>) {
    // Starting afresh here makes each place a constant, at a cost in flash.
    if HAS_SHORTCUTS {
        *survey = Survey::starting_at(words.addr());
    }
    // SAFETY: the caller vouches for the type.
    unsafe { &*words.cast::<N>() }.visit(survey);
}

/// A node that is being written. It is surveyed when this is dropped, even by a panic.
///
/// Invariant: nothing else reaches the node, and `show` suits its words. All types share this code.
struct Unsurveyed<M: Storage>(RawNode<M>, Show<M>);

impl<M: Storage> Drop for Unsurveyed<M> {
    #[inline(never)]
    fn drop(&mut self) {
        let words: *mut usize = self.0.word(1);
        let mut survey: Survey<M> = Survey::starting_at(words.addr());
        // SAFETY: that is the invariant, and a survey lists each owner once.
        unsafe {
            self.1(words, &mut survey);
            self.0.describe(survey.plan(), survey.weight, survey.deepest, Some(survey.border));
        }
    }
}

/// Moves `content` into a new node, or drops it if there is no memory. No type needs code of its own for either.
///
/// # Safety
/// `content` is `size` bytes of the type that `tag` and `show` are for, and is not used again.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
unsafe fn create<M: Storage>(content: *const u8, size: usize, tag: Tag, show: Show<M>) -> Fallible<Owner<M>> {
    debug_assert!(size <= tag.words() * size_of::<usize>());
    // SAFETY: the caller's promise is passed on, and the node has room for the content.
    unsafe {
        let owner: Owner<M> = Owner::blank(tag).inspect_err(|_| discard(content.cast(), show))?;
        owner.raw().word::<u8>(1).copy_from_nonoverlapping(content, size);
        drop(Unsurveyed(owner.raw(), show));
        Ok(owner)
    }
}

/// # Safety
/// `show` suits `words`, which are not used again.
#[cold]
unsafe fn discard<M: Storage>(words: *const usize, show: Show<M>) {
    let mut survey: Survey<M> = Survey::starting_at(words.addr());
    // SAFETY: the plan lists each owner among the words once.
    unsafe {
        show(words, &mut survey);
        survey.plan().for_each_place(|place| drop(words.add(place - 1).cast::<Owner<M>>().read()));
    }
}

/// # Safety
/// `node` has a plan. `target` has room for the `size` bytes of its content, and becomes an owner of its children.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
unsafe fn move_out<M: Storage>(node: Owner<M>, target: *mut u8, size: usize) {
    // SAFETY: our count keeps the node unwritten.
    unsafe {
        target.copy_from_nonoverlapping(node.raw().word(1), size);
        node.vacate();
    }
}

impl<N: Part<Storage = M>, M: Storage> Ptr<N, M> {
    const fn tag(role: Role) -> Tag {
        assert!(align_of::<N>() <= size_of::<usize>());
        Tag::new(role, size_of::<N>().div_ceil(size_of::<usize>()))
    }

    pub fn new(content: N) -> Fallible<Self> {
        Self::tagged(content, const { Self::tag(N::ROLE) })
    }

    #[inline]
    pub(super) fn triple(content: N) -> Fallible<Self> {
        const { assert!(matches!(N::ROLE, Role::Plain)) };
        Self::tagged(content, const { Self::tag(Role::Triple) })
    }

    #[inline(always)]
    fn tagged(content: N, tag: Tag) -> Fallible<Self> {
        let content: ManuallyDrop<N> = ManuallyDrop::new(content);
        // SAFETY: it is an `N`, and is not dropped here.
        let owner: Owner<M> = unsafe { create((&raw const content).cast(), size_of::<N>(), tag, show::<N>) }?;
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

    /// Changes the contents in place, after copying the node if it is shared, and then surveys them afresh.
    #[inline]
    pub fn edit<R>(&mut self, change: impl FnOnce(&mut N) -> Fallible<R>) -> Fallible<R> {
        self.owner.unshare()?;
        let node: Unsurveyed<M> = Unsurveyed(self.owner.raw(), show::<N>);
        debug_assert!(self.owner.is_unique());
        // SAFETY: this is the only owner, and it is borrowed exclusively.
        change(unsafe { &mut *node.0.word(1) })
    }
}

impl<N, M: Storage> Ptr<N, M> {
    /// # Safety
    /// `owner` came from a `Ptr<N, M>`.
    #[inline]
    pub(super) unsafe fn from_owner(owner: Owner<M>) -> Self {
        debug_assert_eq!(owner.header().tag.words(), size_of::<N>().div_ceil(size_of::<usize>()));
        Self { owner, content: PhantomData }
    }

    #[inline]
    pub(in crate::raw) fn owner(&self) -> &Owner<M> {
        &self.owner
    }

    #[inline]
    pub(in crate::raw) fn into_owner(self) -> Owner<M> {
        self.owner
    }

    /// # Safety
    /// As for [`Owner::open`].
    #[inline]
    pub(in crate::raw) unsafe fn open<'t>(
        &mut self,
        index: usize,
        change: usize,
    ) -> Fallible<Option<(&mut Chunk<'t, M>, usize)>> {
        // SAFETY: the caller's promise is passed on.
        unsafe { self.owner.open(index, change) }
    }
}

impl<N, M: Storage> Deref for Ptr<N, M> {
    type Target = N;

    #[inline]
    fn deref(&self) -> &N {
        // SAFETY: the node is live, and writing to it needs `&mut` to its only owner.
        unsafe { &*self.owner.raw().word(1) }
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
        if V::LOOKS_INSIDE {
            visitor.child(&self.owner, Child::Node, slice::from_ref(&**self));
        } else {
            visitor.owner(&self.owner);
        }
    }
}

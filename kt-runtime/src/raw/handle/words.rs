//! The handle itself.

use core::marker::PhantomData;
use core::mem::{self, ManuallyDrop};
use core::ptr::{self, NonNull};

use super::disposal::UntypedDisposal;
use super::long::{Long, LongView};
use super::root::Root;
use super::state::{State, Target};
use crate::raw::chunks::{Branded, Chunk, Element, Run, View, release};
use crate::raw::fault::{OrFault, ensure};
use crate::raw::memory::{Allocation, Count, Fallible, Header, Storage};
use crate::raw::orientation::Orientation;
use crate::raw::side::Side;

pub struct Handle<'t, S, M: Storage> {
    /// What the state says. With a chunk, the two are a [`View`]. With a root, the handle accounts for one in its count,
    /// and the two are a [`LongView`].
    pointer: NonNull<Header<M>>,
    pub(super) state: State,
    types: PhantomData<(fn() -> S, Branded<'t>)>,
}

/// A value, for reading.
pub enum Form<'a, 't, S, M: Storage> {
    Short(Run<'a, 't, M>),
    Long(LongView<'a, 't, S, M>),
}

/// Making one. What these make is not flipped.
impl<'t, S, M: Storage> Handle<'t, S, M> {
    pub const EMPTY: Self = Self { pointer: NonNull::dangling(), state: State::EMPTY, types: PhantomData };

    /// Gives the view back if it hides too much.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn short(view: View<'t, M>) -> Result<Self, View<'t, M>> {
        let target: Target = if view.has_rank() { Target::Rank } else { Target::Chunk };
        let Some(state) = State::new(target).hiding(view.hidden()) else { return Err(view) };
        Ok(view.into_raw().map_or(Self::EMPTY, |pointer| Self { pointer, state, types: PhantomData }))
    }

    /// A long value. Its parts are made once there is memory for them.
    #[inline(always)]
    pub fn long(long: impl FnOnce() -> Long<'t, S, M>) -> Fallible<Self> {
        Ok(Self { pointer: Root::create(long)?.cast(), state: State::new(Target::Root), types: PhantomData })
    }
}

/// Reading.
impl<'t, S, M: Storage> Handle<'t, S, M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub const fn len(&self) -> usize {
        const { assert!(mem::offset_of!(Root<'_, S, M>, long.len) == mem::offset_of!(Header<M>, weight)) };
        if self.state.points_to(Target::Nothing) {
            return 0;
        }
        let [front, back]: [usize; 2] = self.state.hidden();
        // SAFETY: a chunk and a root both have their length there.
        unsafe { (*self.pointer.as_ptr()).weight - front - back }
    }

    #[inline]
    pub fn is_short(&self) -> bool {
        !self.state.points_to(Target::Root)
    }

    /// Whether it is empty, and has not even kept a chunk.
    #[inline]
    pub fn is_nothing(&self) -> bool {
        self.state.points_to(Target::Nothing)
    }

    /// Whether another owner has a share in the same chunk's or root's own count.
    #[inline]
    pub fn is_shared(&self) -> bool {
        self.count().is_some_and(|count| !count.is_one())
    }

    /// The count of the chunk or the root, unless the handle has no share in it.
    #[inline]
    fn count(&self) -> Option<&M::Count> {
        // SAFETY: both start with their count, which our share keeps live.
        self.state.is_counted().then(|| unsafe { self.pointer.cast().as_ref() })
    }

    #[inline]
    pub fn orientation(&self) -> M::Orientation {
        Orientation::new(self.state.is_flipped())
    }

    #[inline]
    pub fn form(&self) -> Form<'_, 't, S, M> {
        let hidden: [usize; 2] = self.state.hidden();
        // SAFETY: the state tells what it points to, and our share keeps that live and unwritten.
        unsafe {
            if self.state.has_chunk() {
                Form::Short(Run::new(self.pointer, hidden))
            } else if self.state.is_counted() {
                Form::Long(LongView::new(&self.pointer.cast::<Root<'t, S, M>>().as_ref().long, hidden))
            } else {
                Form::Short(Run::EMPTY)
            }
        }
    }

    /// The elements of a short value, or those of the end at `side`.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn end(&self, side: Side) -> Run<'_, 't, M> {
        match self.form() {
            Form::Short(run) => run,
            Form::Long(long) => long.end(side),
        }
    }

    /// The run that holds `position`, and where in it that is. In a short value, that may be past the run's end.
    #[inline]
    pub(in crate::raw) fn find(&self, position: usize) -> Option<(Run<'_, 't, M>, usize)> {
        match self.form() {
            Form::Short(run) => Some((run, position)),
            Form::Long(long) => long.find(position),
        }
    }

    /// The view of a short value. That of a long one is empty.
    ///
    /// # Safety
    /// Only one of it and `self` is dropped. It is not used after `self` has changed.
    #[inline]
    unsafe fn view(&self) -> ManuallyDrop<View<'t, M>> {
        ManuallyDrop::new(match self.state.has_chunk() {
            // SAFETY: the parts are a view's.
            true => unsafe { View::from_raw(self.pointer, self.state.hidden()) },
            false => View::EMPTY,
        })
    }

    /// Lends the view of a short value. That of a long one is empty.
    #[inline]
    pub fn with_view<R>(&self, read: impl FnOnce(&View<'t, M>) -> R) -> R {
        // SAFETY: it is only lent, while `self` is borrowed.
        let view: ManuallyDrop<View<'t, M>> = unsafe { self.view() };
        read(&view)
    }

    /// The same elements as the parts of a long value, which share with this one. A short value's are in the front end.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn to_long(&self) -> Long<'t, S, M> {
        match self.form() {
            Form::Short(run) => {
                Long { len: run.len(), ends: [self.with_view(View::clone), View::EMPTY], ..Long::EMPTY }
            }
            Form::Long(long) => long.share(),
        }
    }
}

/// Writing.
impl<'t, S, M: Storage> Handle<'t, S, M> {
    #[inline]
    pub fn flip_if(&mut self, condition: bool) {
        if condition && M::Orientation::CAN_FLIP {
            self.state = self.state.flipped();
        }
    }

    /// Has `other` read the same way round as this value.
    #[inline]
    pub fn orient(&self, mut other: Self) -> Self {
        other.flip_if(self.orientation().is_flipped() != other.orientation().is_flipped());
        other
    }

    /// Puts `new` in the place of this value, and reads it the same way round. Returns the old one.
    #[inline]
    pub fn replace(&mut self, new: Self) -> Self {
        mem::replace(self, self.orient(new))
    }

    /// The chunk of a short value that hides nothing. It may be shared.
    #[inline]
    pub fn chunk_mut(&mut self) -> Option<&mut Chunk<'t, M>> {
        // SAFETY: the pointer to a whole chunk is a `Chunk`, and stays one.
        self.state.shows_whole::<M>(Target::Chunk).then(|| unsafe { &mut *ptr::from_mut(&mut self.pointer).cast() })
    }

    /// The contents of a root that nobody else holds, if the handle hides nothing.
    #[inline]
    pub fn long_mut(&mut self) -> Option<&mut Long<'t, S, M>> {
        let is_ours: bool = self.state.shows_whole::<M>(Target::Root) && !self.is_shared();
        // SAFETY: a root with a count of one is ours alone.
        is_ours.then(|| unsafe { &mut self.pointer.cast::<Root<'t, S, M>>().as_mut().long })
    }

    /// The contents of a root that nobody else holds. Its ends then hide what the handle hid.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn unshared_long(&mut self) -> Option<&mut Long<'t, S, M>> {
        if self.is_short() || self.is_shared() {
            return None;
        }
        let hidden: [usize; 2] = self.state.hidden();
        self.state = self.state.hiding_nothing();
        // SAFETY: a root with a count of one is ours alone, and the handle hid as many of it.
        unsafe {
            let long: &mut Long<'t, S, M> = &mut self.pointer.cast::<Root<'t, S, M>>().as_mut().long;
            long.hide(hidden);
            Some(long)
        }
    }

    /// The contents of a root of this value's own, which it gets if it has none. A short value becomes the end at `side`.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn make_long(&mut self, side: Side) -> Fallible<&mut Long<'t, S, M>> {
        if self.long_mut().is_none() {
            self.get_own_root(side)?;
        }
        Ok(self.long_mut().or_fault("the root is ours"))
    }

    #[inline(never)]
    fn get_own_root(&mut self, side: Side) -> Fallible<()> {
        if self.unshared_long().is_none() {
            let is_moved_back: bool = self.is_short() && side == Side::Back;
            self.replace(Self::long(|| self.to_long())?);
            if let Some(long) = self.long_mut().filter(|_| is_moved_back) {
                long.ends.swap(0, 1);
            }
        }
        Ok(())
    }

    /// Whether the handle has room to say that `more` elements are hidden at each side.
    #[inline]
    pub(in crate::raw) fn can_hide(&self, more: [usize; 2]) -> bool {
        self.state.hiding(more).is_some()
    }

    /// Hides `more` elements at each side, if it [can](Self::can_hide).
    ///
    /// # Safety
    /// The elements need no drop. One stays visible in a short value, and in each end that loses any.
    #[inline]
    pub(in crate::raw) unsafe fn hide(&mut self, more: [usize; 2]) {
        debug_assert!(self.can_hide(more));
        self.state = self.state.hiding(more).unwrap_or(self.state);
    }

    /// Lends the view of a short value for writing. If that comes to hide more than a handle can say, it is leaked.
    #[inline]
    pub(super) fn edit_view<R>(&mut self, edit: impl FnOnce(&mut View<'t, M>) -> R) -> R {
        /// Invariant: the view has the handle's count. It is put back even after a panic.
        struct Loan<'a, 't, S, M: Storage>(&'a mut Handle<'t, S, M>, ManuallyDrop<View<'t, M>>);

        impl<S, M: Storage> Drop for Loan<'_, '_, S, M> {
            #[inline]
            fn drop(&mut self) {
                let handle = Handle::short(mem::replace(&mut self.1, View::EMPTY)).map_err(mem::forget);
                debug_assert!(handle.is_ok());
                mem::forget(self.0.replace(handle.unwrap_or(Handle::EMPTY)));
            }
        }
        ensure(self.is_short(), "only a short value has one view");
        // SAFETY: the loan forgets the old handle.
        let view: ManuallyDrop<View<'t, M>> = unsafe { self.view() };
        edit(&mut Loan(self, view).1)
    }

    /// The chunk of a short value, if none of it is hidden, or if nobody else holds any of it.
    #[inline]
    pub fn revealed(&mut self) -> Option<&mut Chunk<'t, M>> {
        if self.chunk_mut().is_none() && self.state.has_chunk() {
            self.reveal();
        }
        self.chunk_mut()
    }

    #[inline(never)]
    fn reveal(&mut self) {
        self.edit_view(View::reveal);
    }

    /// The chunk of a short value, copied first if some of it is hidden and another version holds it.
    #[inline]
    pub fn whole_chunk(&mut self, element: Element<'t, M>) -> Fallible<Option<&mut Chunk<'t, M>>> {
        if self.chunk_mut().is_none() {
            self.make_whole(element)?;
        }
        Ok(self.chunk_mut())
    }

    #[inline(never)]
    fn make_whole(&mut self, element: Element<'t, M>) -> Fallible<()> {
        self.edit_view(|view| view.make_whole(element).map(drop))
    }

    /// Leaves all the freeing for later.
    pub(in crate::raw) fn dispose(self) -> UntypedDisposal<'t, M> {
        let this: ManuallyDrop<Self> = ManuallyDrop::new(self);
        let (mut long, mut root): (Long<'t, S, M>, Option<Allocation<M>>) = (Long::EMPTY, None);
        // SAFETY: the handle is not dropped, so its count is ours to pass on or give up.
        unsafe {
            let count: *const M::Count = this.pointer.as_ptr().cast();
            if this.is_short() {
                long.ends[Side::Front] = ManuallyDrop::into_inner(this.view());
            } else if (*count).decrement() {
                root = Some(Root::dismantle(this.pointer.cast(), |parts| mem::swap(parts, &mut long)));
            }
        }
        UntypedDisposal::new(long, root, this.orientation())
    }
}

/// What is left of a drop after the decrement, if any. Its arguments are a handle's two words, so that a handle need
/// not be in memory.
///
/// # Safety
/// They were a handle that is gone. If it had a share in a count, that has just reached zero.
#[inline(never)]
unsafe fn finish_drop<M: Storage>(pointer: NonNull<Header<M>>, state: State) {
    let handle: ManuallyDrop<Handle<'_, (), M>> = ManuallyDrop::new(Handle { pointer, state, types: PhantomData });
    let from: Side = handle.orientation().stored(Side::Front);
    // SAFETY: the state tells what has lost its last owner.
    unsafe { if state.points_to(Target::Chunk) { release(pointer, 0, from) } else { finish_other_drop(handle) } }
}

/// # Safety
/// As for `finish_drop`, with a root or a rank. No spine is looked into, so any type will do for it.
#[inline(never)]
unsafe fn finish_other_drop<M: Storage>(handle: ManuallyDrop<Handle<'_, (), M>>) {
    // SAFETY: the handle is not dropped. If it has a root, that has lost its last owner.
    unsafe {
        if handle.is_short() {
            return handle.view().clear(handle.orientation().stored(Side::Front));
        }
        drop(Root::<(), M>::dismantle(handle.pointer.cast(), |long| long.clear(handle.orientation())));
    }
}

/// # Safety
/// They are the words of a live handle with a chunk.
#[inline(never)]
unsafe fn join_rank<M: Storage>(pointer: NonNull<Header<M>>, state: State) {
    let handle: ManuallyDrop<Handle<'_, (), M>> = ManuallyDrop::new(Handle { pointer, state, types: PhantomData });
    mem::forget(handle.with_view(View::clone));
}

impl<'t, S, M: Storage> From<Chunk<'t, M>> for Handle<'t, S, M> {
    #[inline]
    fn from(chunk: Chunk<'t, M>) -> Self {
        Self { pointer: chunk.into_raw(), state: State::new(Target::Chunk), types: PhantomData }
    }
}

impl<S, M: Storage> Default for Handle<'_, S, M> {
    #[inline]
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<S, M: Storage> Clone for Handle<'_, S, M> {
    #[inline]
    fn clone(&self) -> Self {
        match self.count() {
            Some(count) => count.increment(),
            // SAFETY: they are our words.
            None if self.state.has_chunk() => unsafe { join_rank(self.pointer, self.state) },
            None => {}
        }
        Self { ..*self }
    }
}

impl<S, M: Storage> Drop for Handle<'_, S, M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn drop(&mut self) {
        // SAFETY: only the count is borrowed until it has fallen, and the handle is not used again.
        unsafe {
            let count: *const M::Count = self.pointer.as_ptr().cast();
            let has_more: bool = if self.state.is_counted() { (*count).decrement() } else { self.state.has_chunk() };
            if has_more {
                finish_drop(self.pointer, self.state);
            }
        }
    }
}

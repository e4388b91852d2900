//! The handle itself.

use core::marker::PhantomData;
use core::mem::{self, ManuallyDrop};
use core::ptr::{self, NonNull};

use super::disposal::UntypedDisposal;
use super::long::Long;
use super::root::{Root, RootMemory};
use super::state::{State, Target};
use crate::chunks::{Annex, Chunk, Run, View, release};
use crate::memory::{Count, Fallible, Header, Storage};
use crate::orientation::Orientation;
use crate::side::Side;

/// Invariant: the state says what `pointer` is. With a chunk, the two are a [`View`]. With a root, the handle accounts
/// for one in its count, and hides only elements that need no drop, and never all of an end.
pub struct Handle<S, M: Storage> {
    pointer: NonNull<Header<M>>,
    state: State,
    spine: PhantomData<fn() -> S>,
}

/// A value, for reading.
pub enum Form<'a, S, M: Storage> {
    Short(Run<'a, M>),
    /// With how many of the outermost elements at each side are hidden.
    Long(&'a Long<S, M>, [usize; 2]),
}

/// What the constructors make is not flipped.
impl<S, M: Storage> Handle<S, M> {
    pub const EMPTY: Self = Self { pointer: NonNull::dangling(), state: State::EMPTY, spine: PhantomData };

    /// Gives the view back if it hides too much.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn short(view: View<M>) -> Result<Self, View<M>> {
        let target: Target = if view.has_rank() { Target::Rank } else { Target::Chunk };
        let Some(state) = State::new(target).hiding(view.hidden()) else { return Err(view) };
        Ok(view.into_raw().map_or(Self::EMPTY, |pointer| Self { pointer, state, spine: PhantomData }))
    }

    /// A long value, whose root lies in `annex` if there is one. Its parts are made once there is memory for them.
    #[inline(always)]
    pub fn long(annex: Option<Annex<M>>, long: impl FnOnce() -> Long<S, M>) -> Fallible<Self> {
        Ok(Self { pointer: Root::create(annex, long)?.cast(), state: State::new(Target::Root), spine: PhantomData })
    }

    #[inline]
    pub const fn len(&self) -> usize {
        const { assert!(mem::offset_of!(Root<S, M>, long.len) == mem::offset_of!(Header<M>, weight)) };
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

    #[inline]
    pub fn orientation(&self) -> M::Orientation {
        Orientation::new(self.state.is_flipped())
    }

    #[inline]
    pub fn flip_if(&mut self, condition: bool) {
        if condition {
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

    #[inline]
    pub fn form(&self) -> Form<'_, S, M> {
        self.form_hiding(self.state.hidden())
    }

    /// As [`View::stored_run`], of a short value.
    #[cfg(feature = "alloc")]
    pub fn stored_run(&self) -> Run<'_, M> {
        let hidden: [usize; 2] = if self.state.points_to(Target::Chunk) { [0, 0] } else { self.state.hidden() };
        if let Form::Short(run) = self.form_hiding(hidden) { run } else { Run::EMPTY }
    }

    /// Only a view with a rank must hide all that it did: the others keep their hidden elements.
    #[inline]
    fn form_hiding(&self, hidden: [usize; 2]) -> Form<'_, S, M> {
        debug_assert!(hidden == self.state.hidden() || self.state.points_to(Target::Chunk));
        // SAFETY: the state tells what it points to, and our share keeps that live and unwritten.
        unsafe {
            if self.state.has_chunk() {
                Form::Short(Run::new(self.pointer, hidden))
            } else if self.state.is_counted() {
                Form::Long(&self.pointer.cast::<Root<S, M>>().as_ref().long, hidden)
            } else {
                Form::Short(Run::EMPTY)
            }
        }
    }

    /// The count of the chunk or the root, unless the handle has no share in it.
    #[inline]
    fn count(&self) -> Option<&M::Count> {
        // SAFETY: both start with their count, which our share keeps live.
        self.state.is_counted().then(|| unsafe { self.pointer.cast().as_ref() })
    }

    /// Whether another handle points to the same chunk or root. Only for elements that need no drop.
    #[inline]
    pub fn is_shared(&self) -> bool {
        debug_assert!(!self.state.points_to(Target::Rank));
        self.count().is_some_and(|count| !count.is_one())
    }

    /// The chunk of a short value that hides nothing. It may be shared.
    #[inline]
    pub fn chunk_mut(&mut self) -> Option<&mut Chunk<M>> {
        // SAFETY: the pointer to a whole chunk is a `Chunk`, and stays one.
        self.state.shows_whole::<M>(Target::Chunk).then(|| unsafe { &mut *ptr::from_mut(&mut self.pointer).cast() })
    }

    /// The contents of a root that nobody else holds, if the handle hides nothing.
    #[inline]
    pub fn long_mut(&mut self) -> Option<&mut Long<S, M>> {
        let is_ours: bool = self.state.shows_whole::<M>(Target::Root) && !self.is_shared();
        // SAFETY: a root with a count of one is ours alone.
        is_ours.then(|| unsafe { &mut self.pointer.cast::<Root<S, M>>().as_mut().long })
    }

    /// The contents of a root that nobody else holds. Its ends then hide what the handle hid.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn unshared_long(&mut self) -> Option<&mut Long<S, M>> {
        if self.is_short() || self.is_shared() {
            return None;
        }
        let hidden: [usize; 2] = self.state.hidden();
        self.state = self.state.hiding_nothing();
        let long: &mut Long<S, M> = self.long_mut()?;
        long.hide(hidden);
        Some(long)
    }

    /// Whether the handle has room to say that `more` elements are hidden.
    #[inline]
    pub fn can_hide(&self, more: [usize; 2]) -> bool {
        self.state.hiding(more).is_some()
    }

    /// Hides `more` elements at each side, if it [can](Self::can_hide).
    ///
    /// The elements must need no drop. One must stay visible in a short value, and in each end that loses any.
    #[inline]
    pub fn hide(&mut self, more: [usize; 2]) {
        debug_assert!(self.can_hide(more));
        debug_assert!(match self.form() {
            Form::Short(run) =>
                more[0] + more[1] < run.len() && self.view().element().is_some_and(|it| !it.needs_drop()),
            Form::Long(long, hidden) => Side::BOTH.iter().all(|&at| more[at] < long.end(at, hidden).len().max(1)),
        });
        self.state = self.state.hiding(more).unwrap_or(self.state);
    }

    /// A second name for the view of a short value. That of a long one is empty.
    #[inline]
    fn view(&self) -> ManuallyDrop<View<M>> {
        ManuallyDrop::new(match self.state.has_chunk() {
            // SAFETY: the parts are a view's. Each caller uses only one of the two as its owner.
            true => unsafe { View::from_raw(self.pointer, self.state.hidden()) },
            false => View::EMPTY,
        })
    }

    /// Lends the view of a short value.
    #[inline]
    pub fn with_view<R>(&self, read: impl FnOnce(&View<M>) -> R) -> R {
        debug_assert!(self.is_short());
        read(&self.view())
    }

    /// Lends the view of a short value for writing. It must not come to hide more.
    #[inline]
    pub fn edit_view<R>(&mut self, edit: impl FnOnce(&mut View<M>) -> R) -> R {
        /// Puts the view back, even after a panic.
        struct Loan<'a, S, M: Storage>(&'a mut Handle<S, M>, ManuallyDrop<View<M>>);

        impl<S, M: Storage> Drop for Loan<'_, S, M> {
            #[inline]
            fn drop(&mut self) {
                let handle: Result<Handle<S, M>, View<M>> = Handle::short(mem::replace(&mut self.1, View::EMPTY));
                debug_assert!(handle.is_ok());
                mem::forget(self.0.replace(handle.unwrap_or(Handle::EMPTY)));
            }
        }
        assert!(self.is_short());
        let view: ManuallyDrop<View<M>> = self.view();
        edit(&mut Loan(self, view).1)
    }

    /// The same elements as the parts of a long value, which share with this one. A short value's are in the front end.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn to_long(&self) -> Long<S, M> {
        let Form::Long(long, hidden) = self.form() else {
            return Long { len: self.len(), ends: [View::clone(&self.view()), View::EMPTY], ..Long::EMPTY };
        };
        let mut long: Long<S, M> = long.clone();
        if !self.state.shows_whole::<M>(Target::Root) {
            long.hide(hidden);
        }
        long
    }

    /// Leaves all the freeing for later.
    pub fn dispose(self) -> UntypedDisposal<M> {
        let this: ManuallyDrop<Self> = ManuallyDrop::new(self);
        let (mut long, mut root): (Long<S, M>, Option<RootMemory<M>>) = (Long::EMPTY, None);
        if this.is_short() {
            long.ends[Side::Front] = ManuallyDrop::into_inner(this.view());
        } else if this.count().is_some_and(Count::decrement) {
            // SAFETY: that was the root's last owner.
            root = Some(unsafe { Root::dismantle(this.pointer.cast(), |parts| mem::swap(parts, &mut long)) });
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
    let handle: ManuallyDrop<Handle<(), M>> = ManuallyDrop::new(Handle { pointer, state, spine: PhantomData });
    let from: Side = handle.orientation().stored(Side::Front);
    // SAFETY: the state tells what has lost its last owner.
    unsafe { if state.points_to(Target::Chunk) { release(pointer, 0, from) } else { finish_other_drop(handle) } }
}

/// # Safety
/// As for `finish_drop`, with a root or a rank. No spine is looked into, so any type will do for it.
#[inline(never)]
unsafe fn finish_other_drop<M: Storage>(handle: ManuallyDrop<Handle<(), M>>) {
    if handle.is_short() {
        return handle.view().clear(handle.orientation().stored(Side::Front));
    }
    // SAFETY: the root has lost its last owner.
    drop(unsafe { Root::<(), M>::dismantle(handle.pointer.cast(), |long| long.clear(handle.orientation())) });
}

#[inline(never)]
fn join_rank<M: Storage>(pointer: NonNull<Header<M>>, state: State) {
    let handle: ManuallyDrop<Handle<(), M>> = ManuallyDrop::new(Handle { pointer, state, spine: PhantomData });
    mem::forget(View::clone(&handle.view()));
}

impl<S, M: Storage> From<Chunk<M>> for Handle<S, M> {
    #[inline]
    fn from(chunk: Chunk<M>) -> Self {
        Self { pointer: chunk.into_raw(), state: State::new(Target::Chunk), spine: PhantomData }
    }
}

impl<S, M: Storage> Clone for Handle<S, M> {
    #[inline]
    fn clone(&self) -> Self {
        match self.count() {
            Some(count) => count.increment(),
            None if self.state.has_chunk() => join_rank(self.pointer, self.state),
            None => {}
        }
        Self { ..*self }
    }
}

impl<S, M: Storage> Drop for Handle<S, M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn drop(&mut self) {
        // SAFETY: only the count is borrowed until it has fallen, and the handle is not used again.
        unsafe {
            let count: *const M::Count = self.pointer.as_ptr().cast();
            if if self.state.is_counted() { (*count).decrement() } else { self.state.has_chunk() } {
                finish_drop(self.pointer, self.state);
            }
        }
    }
}

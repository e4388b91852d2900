//! A lender that threads can divide among themselves. They open its chunks one at a time, under a lock.

use alloc::sync::Arc;
use core::marker::PhantomData;
use core::{mem, ptr};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::brand::Brand;
use super::lender::{Lendable, Lender, Opener};
use super::value::Typed;
use crate::error::Error;
use crate::raw::chunks::{Chunk, View};
use crate::raw::handle::Handle;
use crate::raw::memory::{Fallible, Source};
use crate::raw::policy::Policy;
use crate::raw::side::Side;

pub type Divisible<'a, T> = Lender<'a, T, Locked<T>>;

/// A value, without the type of its declaration.
struct AnyValue<T>(*mut (), PhantomData<T>);

// SAFETY: either the value may be sent, or it shares nothing. Then opening a chunk clones nothing, and reaches no count
// that another thread has.
unsafe impl<T: Send> Send for AnyValue<T> {}

type Open<T> = unsafe fn(&Mutex<AnyValue<T>>, usize) -> Fallible<Lendable<T>>;

/// Invariant: `open` is for the type of `value`, whose root or only chunk is its own.
pub struct Locked<T> {
    value: Arc<Mutex<AnyValue<T>>>,
    open: Open<T>,
    refusal: Error,
}

// SAFETY: it opens its one value, in turn with the other threads.
unsafe impl<T> Opener<T> for Locked<T> {
    fn open(&mut self, position: usize) -> Result<Lendable<T>, Error> {
        // SAFETY: that is the invariant.
        unsafe { (self.open)(&self.value, position) }.or(Err(self.refusal))
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// Whichever thread reaches a shared chunk copies it.
    pub fn lend_to_threads(&mut self) -> Result<Divisible<'_, T>, Error>
    where
        Self: Send,
    {
        self.own_top()?;
        // SAFETY: the value may be sent, and has its own root or chunk.
        Ok(unsafe { self.divisible() })
    }

    /// Unshares the root, or the chunk of a short value.
    fn own_top(&mut self) -> Result<(), Error> {
        let owned: Fallible<()> = match self.is_short() {
            true => self.open(0).map(drop),
            false => self.edit(|handle, _| handle.make_long(Side::Front).map(drop)),
        };
        owned.or(Err(M::Source::REFUSAL))
    }

    /// For a value that must stay with this thread, which therefore copies all that is shared first.
    pub fn unshare_for_threads(&mut self) -> Result<Divisible<'_, T>, Error> {
        self.own_top()?;
        let (_, mut all) = self.lend(0..self.len());
        while all.next(Side::Front)?.is_some() {}
        self.edit(|handle, _| {
            let ends = handle.long_mut().into_iter().flat_map(|long| &mut long.ends);
            ends.filter(|end| end.is_empty()).for_each(|end| end.clear(Side::Front));
        });
        assert!(self.shares_nothing(), "a value is shared after it was unshared");
        // SAFETY: it shares nothing, and has no empty end that could.
        Ok(unsafe { self.divisible() })
    }

    /// # Safety
    /// The value may be sent, or shares nothing. Its root or its only chunk is its own.
    unsafe fn divisible(&mut self) -> Divisible<'_, T> {
        let (len, value): (usize, AnyValue<T>) = (self.len(), AnyValue(ptr::from_mut(self).cast(), PhantomData));
        let opener: Locked<T> =
            Locked { value: Arc::new(Mutex::new(value)), open: Self::open_in_turn, refusal: M::Source::REFUSAL };
        // SAFETY: the value is borrowed for as long, and this is its only lender.
        unsafe { Lender::new(opener, 0..len) }
    }

    /// No element is cloned or dropped under the lock: if that waited in rayon, its thread could take up another piece
    /// of this value. So two threads may copy the same chunk, and the later copy is dropped.
    ///
    /// # Safety
    /// `value` is of this type, and borrowed for the lenders.
    unsafe fn open_in_turn(value: &Mutex<AnyValue<T>>, position: usize) -> Fallible<Lendable<T>> {
        let in_turn = |work: &mut dyn FnMut(&mut Self) -> Fallible<Lendable<T>>| {
            let value: MutexGuard<'_, AnyValue<T>> = value.lock().unwrap_or_else(PoisonError::into_inner);
            // SAFETY: the lock admits one at a time.
            work(unsafe { &mut *value.0.cast::<Self>() })
        };
        // SAFETY: this brand is used only with the chunks of that value, within this call.
        let brand: Brand<'_, T, M> = unsafe { Brand::assume() };
        let mut shared: Option<View<'_, M>> = None;
        let opened: Lendable<T> = in_turn(&mut |value| {
            shared = shared_chunk(brand.handle_mut(value), position)?;
            if shared.is_none() { value.open(position) } else { Ok(None) }
        })?;
        let Some(shared) = shared else { return Ok(opened) };
        let mut copy: View<'_, M> = Chunk::copy_of(brand.element(), shared.run())?.into();
        in_turn(&mut |value| {
            swap_in_copy(brand.handle_mut(value), position, &shared, &mut copy)?;
            value.open(position)
        })
    }
}

/// A share in the chunk at `position`, if opening it would copy that. It runs no code of the user's, and gives nothing
/// unless the root is the value's own.
fn shared_chunk<'t, S, M: Policy>(value: &mut Handle<'t, S, M>, position: usize) -> Fallible<Option<View<'t, M>>> {
    let Some(long) = value.long_mut() else { return Ok(None) };
    Ok(match long.place(position) {
        (Some(side), _) => long.ends[side].sole().is_none().then(|| long.ends[side].clone()),
        (None, index) => {
            long.spine.edit_chunk(index, |chunk, _| chunk.sole().is_none().then(|| chunk.clone().into()))?.flatten()
        }
    })
}

/// Has `copy` change places with the chunk at `position`, if that is still `shared`. Then none of it is lent.
fn swap_in_copy<'t, S, M: Policy>(
    value: &mut Handle<'t, S, M>,
    position: usize,
    shared: &View<'t, M>,
    copy: &mut View<'t, M>,
) -> Fallible<()> {
    debug_assert!(copy.whole().is_some() && copy.len() == shared.len());
    let Some(long) = value.long_mut() else { return Ok(()) };
    match long.place(position) {
        (Some(side), _) if long.ends[side].run() == shared.run() => mem::swap(&mut long.ends[side], copy),
        (Some(_), _) => {}
        (None, index) => {
            long.spine.edit_chunk(index, |held, _| {
                if let Some(copy) = copy.whole_mut().filter(|_| held.run() == shared.run()) {
                    mem::swap(held, copy);
                }
            })?;
        }
    }
    Ok(())
}

impl<T> Divisible<'_, T> {
    /// Gives the `count` positions at `side` to a new lender.
    pub fn split_off(&mut self, side: Side, count: usize) -> Self {
        assert!(count <= self.len(), "a lender is divided past its end");
        let ((opener, left), part) = (self.parts(), side.outermost(count, self.len()));
        let opener: Locked<T> = Locked { value: opener.value.clone(), ..*opener };
        self.skip(side, count);
        // SAFETY: those positions have just left this lender.
        unsafe { Lender::new(opener, left.start + part.start..left.start + part.end) }
    }
}

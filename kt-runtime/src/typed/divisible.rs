//! A lender that threads can divide among themselves. They open its chunks one at a time, under a lock.

use alloc::sync::Arc;
use core::marker::PhantomData;
use core::ptr;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::lender::{Lender, Opened, Opener};
use super::value::Typed;
use crate::chunks::{Chunk, View};
use crate::error::Error;
use crate::memory::{Fallible, Source};
use crate::policy::Policy;
use crate::side::Side;

pub type Divisible<'a, T> = Lender<'a, T, Locked<T>>;

/// A value, without the type of its declaration.
struct Erased<T>(*mut (), PhantomData<T>);

// SAFETY: either the value may be sent, or it shares nothing. Then opening a chunk clones nothing, and reaches no count
// that another thread has.
unsafe impl<T: Send> Send for Erased<T> {}

type Open<T> = fn(&Mutex<Erased<T>>, usize) -> Fallible<Opened<T>>;

/// Invariant: `open` is for the type of `value`, whose root or only chunk is its own.
pub struct Locked<T> {
    value: Arc<Mutex<Erased<T>>>,
    open: Open<T>,
    refusal: Error,
}

impl<T> Opener<T> for Locked<T> {
    fn open(&mut self, position: usize) -> Result<Opened<T>, Error> {
        (self.open)(&self.value, position).or(Err(self.refusal))
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// Whichever thread reaches a shared chunk copies it.
    pub fn lend_to_threads(&mut self) -> Result<Divisible<'_, T>, Error>
    where
        Self: Send,
    {
        let owned: Fallible<()> =
            if self.handle.is_short() { self.open(0).map(drop) } else { self.handle.make_long(Side::Front).map(drop) };
        owned.map(|()| self.divisible()).or(Err(M::Source::REFUSAL))
    }

    /// For a value that must stay with this thread, which therefore copies all that is shared first.
    pub fn unshare_for_threads(&mut self) -> Result<Divisible<'_, T>, Error> {
        let (_, mut all) = self.lend(0..self.handle.len());
        while all.next(Side::Front)?.is_some() {}
        Ok(self.divisible())
    }

    fn divisible(&mut self) -> Divisible<'_, T> {
        let (len, value): (usize, Erased<T>) = (self.handle.len(), Erased(ptr::from_mut(self).cast(), PhantomData));
        let opener: Locked<T> =
            Locked { value: Arc::new(Mutex::new(value)), open: Self::open_in_turn, refusal: M::Source::REFUSAL };
        Lender { opener, left: 0..len, elements: PhantomData }
    }

    /// No element is cloned or dropped under the lock: if that waited in rayon, its thread could take up another piece
    /// of this value. So two threads may copy the same chunk, and the later copy is dropped.
    fn open_in_turn(value: &Mutex<Erased<T>>, position: usize) -> Fallible<Opened<T>> {
        let mut shared: Option<View<M>> = None;
        let opened: Opened<T> = Self::in_turn(value, |value| {
            shared = value.handle.shared_chunk(position, Self::ELEMENT)?;
            if shared.is_none() { value.open(position) } else { Ok(None) }
        })?;
        let Some(shared) = shared else { return Ok(opened) };
        let mut copy: View<M> = Chunk::copy_of(Self::ELEMENT, shared.run())?.into();
        Self::in_turn(value, |value| {
            value.handle.swap_in_copy(position, &shared, &mut copy)?;
            value.open(position)
        })
    }

    fn in_turn<R>(value: &Mutex<Erased<T>>, work: impl FnOnce(&mut Self) -> R) -> R {
        let value: MutexGuard<'_, Erased<T>> = value.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: `divisible` made it of this type, and the lenders keep it borrowed. The lock admits one at a time.
        work(unsafe { &mut *value.0.cast::<Self>() })
    }
}

impl<T> Divisible<'_, T> {
    /// Gives the `count` positions at `side` to a new lender.
    pub fn split_off(&mut self, side: Side, count: usize) -> Self {
        assert!(count <= self.len(), "a lender is divided past its end");
        let (start, part) = (self.left.start, side.outermost(count, self.len()));
        self.skip(side, count);
        Self {
            opener: Locked { value: self.opener.value.clone(), ..self.opener },
            left: start + part.start..start + part.end,
            elements: PhantomData,
        }
    }
}

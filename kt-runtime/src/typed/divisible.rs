//! A lender that threads can divide among themselves. They open its chunks one at a time, under a lock.

use alloc::sync::Arc;
use core::marker::PhantomData;
use core::ptr;
use std::sync::{Mutex, PoisonError};

use super::lender::{Lender, Opened, Opener};
use super::value::Typed;
use crate::error::Error;
use crate::memory::Source;
use crate::policy::Policy;
use crate::side::Side;

pub type Divisible<'a, T> = Lender<'a, T, Locked<T>>;

/// A value, without the type of its declaration. Invariant: `open` is for that type.
struct Erased<T> {
    value: *mut (),
    open: fn(&mut Self, usize) -> Result<Opened<T>, Error>,
}

// SAFETY: either the value may be sent, or it shares nothing. Then opening a chunk clones nothing, and reaches no count
// that another thread has.
unsafe impl<T: Send> Send for Erased<T> {}

pub struct Locked<T>(Arc<Mutex<Erased<T>>>);

impl<T> Opener<T> for Locked<T> {
    fn open(&mut self, position: usize) -> Result<Opened<T>, Error> {
        // A clone that panicked has left the value whole.
        let value: &mut Erased<T> = &mut self.0.lock().unwrap_or_else(PoisonError::into_inner);
        (value.open)(value, position)
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// Whichever thread reaches a shared chunk copies it.
    pub fn lend_to_threads(&mut self) -> Divisible<'_, T>
    where
        Self: Send,
    {
        self.divisible()
    }

    /// For a value that must stay with this thread, which therefore copies all that is shared first.
    pub fn unshare_for_threads(&mut self) -> Result<Divisible<'_, T>, Error> {
        let (_, mut all) = self.lend(0..self.handle.len());
        while all.next(Side::Front)?.is_some() {}
        Ok(self.divisible())
    }

    fn divisible(&mut self) -> Divisible<'_, T> {
        let open = |erased: &mut Erased<T>, position: usize| {
            // SAFETY: it is the value below, which the lenders keep borrowed. The lock admits one of them at a time.
            unsafe { &mut *erased.value.cast::<Self>() }.open(position).or(Err(M::Source::REFUSAL))
        };
        let (len, value): (usize, *mut ()) = (self.handle.len(), ptr::from_mut(self).cast());
        Lender { opener: Locked(Arc::new(Mutex::new(Erased { value, open }))), left: 0..len, elements: PhantomData }
    }
}

impl<T> Divisible<'_, T> {
    /// Gives the `count` positions at `side` to a new lender.
    pub fn split_off(&mut self, side: Side, count: usize) -> Self {
        assert!(count <= self.len(), "a lender is divided past its end");
        let (start, part) = (self.left.start, side.outermost(count, self.len()));
        self.skip(side, count);
        Self {
            opener: Locked(self.opener.0.clone()),
            left: start + part.start..start + part.end,
            elements: PhantomData,
        }
    }
}

//! The one place that says which type a sequence's blocks hold. Each element type compiles it again, so it is thin.

mod chunk;
mod cuts;
mod ends;
mod positions;
mod runs;

pub use runs::{Lender, Runs};

use core::marker::PhantomData;
use core::slice;

#[cfg(feature = "alloc")]
use crate::memory::{Block, Fallible};
use crate::memory::{ElementType, Run, Shareable};
use crate::policy::Policy;
use crate::side::Side;
#[cfg(feature = "alloc")]
use crate::spine::Spine;
use crate::untyped::{Chunking, Remains, Untyped};

/// Invariant: every block that `untyped` reaches holds `T`. The spine and the untyped floor both promise to give back
/// only what they were given.
///
/// It has no `Drop` of its own, so to the drop check it owns `T`s as a `Vec` does, and it is covariant.
pub struct Typed<T, S, M: Policy> {
    untyped: Untyped<S, M>,
    elements: PhantomData<T>,
}

/// # Safety
/// `run` is of `T`.
#[inline]
unsafe fn elements<'a, T, M: Policy>(run: Run<'a, M>) -> &'a [T] {
    // SAFETY: a run is live and unwritten for `'a`. Its pointer is aligned and not null even if it is empty.
    unsafe {
        slice::from_raw_parts(run.pointer(const { ElementType::offset::<T, M>() }, size_of::<T>()).cast(), run.len())
    }
}

impl<T, S, M: Policy> Typed<T, S, M> {
    pub const EMPTY: Self = Self::of(Untyped::EMPTY);

    #[inline]
    const fn of(untyped: Untyped<S, M>) -> Self {
        Self { untyped, elements: PhantomData }
    }

    #[inline]
    pub const fn len(&self) -> usize {
        self.untyped.len
    }

    /// For looking at the structure.
    #[inline]
    pub fn untyped(&self) -> &Untyped<S, M> {
        &self.untyped
    }

    #[inline]
    pub fn end(&self, side: Side) -> &[T] {
        // SAFETY: it is one of our runs.
        unsafe { elements(self.untyped.ends[side].run()) }
    }

    #[inline]
    pub fn get(&self, position: usize) -> Option<&T> {
        let (run, index): (Run<'_, M>, usize) = self.untyped.find(position)?;
        // SAFETY: it is one of our runs.
        unsafe { elements(run) }.get(index)
    }

    pub fn shares_nothing(&mut self) -> bool {
        self.untyped.shares_nothing()
    }

    pub fn into_garbage(self) -> Garbage<T, M> {
        Garbage { remains: Remains::of(self.untyped), elements: PhantomData }
    }
}

#[cfg(feature = "alloc")]
impl<T: core::fmt::Debug, S: Spine<M>, M: Policy> Typed<T, S, M> {
    /// Draws each value with its name, and says which are read from the back.
    pub fn draw<'a>(versions: impl Iterator<Item = (&'a str, bool, &'a Self)>) -> alloc::string::String
    where
        Self: 'a,
    {
        // SAFETY: a picture shows only runs of the versions that it is given.
        let show = |run: Run<'a, M>, index: usize| alloc::format!("{:?}", unsafe { elements::<T, M>(run) }[index]);
        let mut picture = crate::picture::Picture::new(&show);
        versions.for_each(|(name, is_flipped, value)| picture.version(name, is_flipped, &value.untyped));
        picture.finish()
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    pub const CHUNKING: &'static Chunking = &Chunking::of::<T, M>();
    const ELEMENT: &'static ElementType = &Self::CHUNKING.element;
}

impl<T, S, M: Policy> Clone for Typed<T, S, M> {
    #[inline]
    fn clone(&self) -> Self {
        let Untyped { ends: [front, back], middle, len } = &self.untyped;
        Self::of(Untyped { ends: [front.share::<T>(), back.share::<T>()], middle: middle.clone(), len: *len })
    }
}

/// A block of `len` units, for tests that drive a spine directly. No sequence ever holds it.
#[cfg(feature = "alloc")]
pub fn block_of_units<M: Policy>(len: usize) -> Fallible<crate::memory::Bundle<M>> {
    let units = &mut core::iter::repeat(());
    Block::build(const { &ElementType::of::<(), M>() }, [0, len], |block| {
        _ = chunk::Chunk::of(block).fill(Side::Back, units, &mut 0)
    })
    .map(Into::into)
}

/// What is left to free of a sequence. It keeps what the elements borrow alive.
pub struct Garbage<T, M: Policy> {
    remains: Remains<M>,
    elements: PhantomData<T>,
}

impl<T, M: Policy> Garbage<T, M> {
    pub fn is_empty(&self) -> bool {
        self.remains.is_empty()
    }

    pub fn step(&mut self) {
        self.remains.step();
    }
}

// SAFETY: as for `Arc<T>`: counts are atomic, any owner may read or drop the elements, and `S` adds only numbers.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Send for Typed<T, S, M> {}
// SAFETY: as for `Send`, since a shared reference can be cloned into an owner.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Sync for Typed<T, S, M> {}
// SAFETY: it is an owner, as a `Typed` is.
unsafe impl<T: Send + Sync, M: Policy<Count: Shareable>> Send for Garbage<T, M> {}
// SAFETY: a shared reference only tells whether it is empty.
unsafe impl<T: Send + Sync, M: Policy<Count: Shareable>> Sync for Garbage<T, M> {}

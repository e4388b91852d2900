//! Writing elements to a chunk.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr;

use crate::chunks::Unique;
use crate::memory::Storage;
use crate::side::Side;

/// Invariant: the chunk holds `T`. Only this folder makes one, from the chunks of a `Typed<T, ..>`.
pub(super) struct Writer<'a, 'chunk, T, M: Storage>(&'a mut Unique<'chunk, M>, PhantomData<fn(T) -> T>);

/// Elements next to those of `chunk`, which it claims when this is dropped.
struct Written<'a, 'chunk, M: Storage> {
    chunk: &'a mut Unique<'chunk, M>,
    side: Side,
    count: usize,
}

impl<M: Storage> Drop for Written<'_, '_, M> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `fill` counts a slot only once it is written.
        unsafe { self.chunk.claim(self.side, self.count) };
    }
}

impl<'a, 'chunk, T, M: Storage> Writer<'a, 'chunk, T, M> {
    #[inline]
    pub fn of(chunk: &'a mut Unique<'chunk, M>) -> Self {
        debug_assert!(chunk.element().has_layout_of::<T>());
        Self(chunk, PhantomData)
    }

    /// Panics if there is no room at `side`.
    #[inline]
    pub fn push(self, side: Side, element: T) {
        // SAFETY: the slot is free, and is written.
        unsafe { self.0.write(side, 1, |slot| slot.cast::<T>().write(element)) }
    }

    /// Panics if the chunk is empty.
    #[inline]
    pub fn pop(self, side: Side) -> T {
        // SAFETY: it is an element, and the chunk has given it up.
        unsafe { self.0.give_up(side, 1).cast::<T>().read() }
    }

    /// Adds clones of all `elements`, in their order, or none if a clone panics.
    #[inline]
    pub fn add_clones(self, side: Side, elements: &[T]) {
        // SAFETY: they are of the chunk's type, and it is borrowed apart from them.
        unsafe { self.0.add_from(side, elements.as_ptr().cast(), elements.len(), true) }
    }

    /// Pushes from `elements` until they end, the room does, or it has pushed the `most`. Keeps them even if the
    /// iterator panics. Returns whether it may have more.
    #[inline]
    pub fn fill(self, side: Side, elements: &mut impl Iterator<Item = T>, most: usize) -> bool {
        let room: usize = self.0.room(side).min(most);
        let first: *mut T = self.0.vacancy(side, room).cast();
        let mut written: Written<'_, '_, M> = Written { chunk: self.0, side, count: 0 };
        while written.count < room {
            let Some(element) = elements.next() else { return false };
            let position: usize = if side == Side::Front { room - 1 - written.count } else { written.count };
            // SAFETY: `vacancy` checked `room` slots, and they are written from the elements outwards.
            unsafe { first.add(position).write(element) };
            written.count += 1;
        }
        true
    }

    /// Has the `outer` elements at `side` change places with the `inner` ones next to them.
    #[inline]
    pub fn exchange(self, side: Side, outer: usize, inner: usize) {
        if outer > 0 && inner > 0 {
            let all: &mut [T] = Writer::<T, M>::elements(self.0.reborrow());
            let both: Range<usize> = side.outermost(outer + inner, all.len());
            all[both].rotate_left(side.facing(outer, inner).0);
        }
    }

    /// Panics if the chunk is full, or `index` is past its length.
    pub fn insert(self, index: usize, element: T) {
        if self.0.room(Side::Back) == 0 {
            self.0.shift(Side::Back, self.0.room(Side::Front));
        }
        Writer::of(self.0).push(Side::Back, element);
        Writer::<T, M>::elements(self.0.reborrow())[index..].rotate_right(1);
    }

    /// Panics if `index` is not that of an element.
    pub fn remove(self, index: usize) -> T {
        Writer::<T, M>::elements(self.0.reborrow())[index..].rotate_left(1);
        self.pop(Side::Back)
    }

    #[inline]
    pub fn place_of_elements(chunk: &Unique<'chunk, M>) -> *mut [T] {
        debug_assert!(chunk.element().has_layout_of::<T>());
        ptr::slice_from_raw_parts_mut(chunk.first().cast(), chunk.len())
    }

    #[inline]
    pub fn elements(chunk: Unique<'chunk, M>) -> &'chunk mut [T] {
        // SAFETY: these slots hold `T`, and nothing else reaches them for as long as the `Unique` would have lasted.
        unsafe { &mut *Self::place_of_elements(&chunk) }
    }
}

/// A chunk of `len` units, for tests that drive a spine directly. No sequence ever holds it.
#[cfg(feature = "test-hooks")]
pub fn chunk_of_units<M: Storage>(len: usize) -> crate::memory::Fallible<crate::nodes::Bundle<M>> {
    use crate::chunks::{Chunk, element_type};

    let fill = |chunk: &mut Unique<'_, M>| _ = Writer::of(chunk).fill(Side::Back, &mut core::iter::repeat(()), len);
    Chunk::build(const { &element_type::<(), M>() }, [0, len], fill).map(Into::into)
}

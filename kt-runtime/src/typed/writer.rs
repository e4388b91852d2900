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
    chunk: Option<&'a mut Unique<'chunk, M>>,
    side: Side,
    count: usize,
}

impl<M: Storage> Drop for Written<'_, '_, M> {
    #[inline]
    fn drop(&mut self) {
        if let Some(chunk) = &mut self.chunk {
            // SAFETY: `fill` counts a slot only once it is written.
            unsafe { chunk.claim(self.side, self.count) };
        }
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

    /// Pushes at most the `most` from `elements`, and keeps them even if the iterator panics. Returns the first that found
    /// no room, as any does without a `writer`. The iterator runs the loop, so that its adapters are inlined.
    #[inline]
    pub fn fill(writer: Option<Self>, side: Side, elements: &mut impl Iterator<Item = T>, most: usize) -> Option<T> {
        let mut written: Written<'_, '_, M> = Written { chunk: writer.map(|writer| writer.0), side, count: 0 };
        let room: usize = written.chunk.as_ref().map_or(0, |chunk| chunk.room(side).min(most));
        let first: *mut T = written.chunk.as_mut().map_or(ptr::null_mut(), |chunk| chunk.vacancy(side, room).cast());
        let write = |element: T| {
            if written.count == room {
                return Err(element);
            }
            let position: usize = if side == Side::Front { room - 1 - written.count } else { written.count };
            // SAFETY: there is room, so `vacancy` checked that many slots. They are written from the elements outwards.
            unsafe { first.add(position).write(element) };
            written.count += 1;
            Ok(())
        };
        elements.try_for_each(write).err()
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

    let fill = |chunk: &mut Unique<'_, M>| (0..len).for_each(|_| Writer::of(chunk).push(Side::Back, ()));
    Chunk::build(const { &element_type::<(), M>() }, [0, len], fill).map(Into::into)
}

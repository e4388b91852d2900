//! Ties a brand to its type, and so lets elements go into chunks and come out.

use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::{ptr, slice};

use crate::raw::chunks::{Branded, Element, Run, Sole, Unique, slots_offset};
use crate::raw::handle::Handle;
use crate::raw::memory::Storage;
use crate::raw::side::Side;

/// Proof that the lifetime `'t` stands for `T`, in chunks of `M`. It has no size, and costs no code.
///
/// Code that takes chunks, views and handles of one brand may mix them as it likes, and is compiled once for all types.
/// It gets a brand only inside a closure that must work for any, so nothing with that brand can leave the closure, or be
/// mixed with another type's.
pub struct Brand<'t, T, M>(Branded<'t>, PhantomData<fn(T) -> T>, PhantomData<fn(M) -> M>);

/// Elements next to those of `chunk`, which it counts in when this is dropped.
struct Written<'a, 't, M: Storage> {
    chunk: Option<Sole<'a, 't, M>>,
    side: Side,
    /// So many slots at `side` have been written.
    count: usize,
}

impl<M: Storage> Drop for Written<'_, '_, M> {
    #[inline]
    fn drop(&mut self) {
        if let Some(chunk) = &mut self.chunk {
            // SAFETY: that is the invariant.
            unsafe { chunk.count_in(self.side, self.count) };
        }
    }
}

impl<'t, T, M: Storage> Brand<'t, T, M> {
    /// # Safety
    /// The result is used only with chunks that hold `T`s, and none that it makes outlives `T`.
    #[inline(always)]
    pub(super) const unsafe fn assume() -> Self {
        Self(PhantomData, PhantomData, PhantomData)
    }

    #[inline]
    pub fn element(self) -> Element<'t, M>
    where
        T: Clone,
    {
        // SAFETY: that is what `self` proves.
        unsafe { Element::of::<T>() }
    }

    #[inline]
    pub fn elements<'a>(self, run: Run<'a, 't, M>) -> &'a [T] {
        // SAFETY: a run is live and unwritten for `'a`. Its pointer is aligned and not null even if it is empty.
        unsafe {
            slice::from_raw_parts(run.pointer(const { slots_offset::<T, M>() }, size_of::<T>()).cast(), run.len())
        }
    }

    #[inline]
    pub fn elements_mut<'a>(self, chunk: Unique<'a, 't, M>) -> &'a mut [T] {
        // SAFETY: these slots hold `T`, and nothing else reaches them for `'a`.
        unsafe { slice::from_raw_parts_mut(chunk.first().cast(), chunk.len()) }
    }

    /// Panics if there is no room at `side`.
    #[inline]
    pub fn push(self, chunk: &mut Unique<'_, 't, M>, side: Side, element: T) {
        // SAFETY: a `Unique` takes `T`s, and the slot is written.
        unsafe { chunk.sole().write(side, 1, |slot| slot.cast::<T>().write(element)) }
    }

    /// Adds `element` in the spare slot at `side` of `value`. Gives it back if there is none to claim.
    #[inline(always)]
    pub fn claim<S>(self, value: &mut Handle<'t, S, M>, side: Side, element: T) -> Option<T>
    where
        T: Clone,
    {
        let element: ManuallyDrop<T> = ManuallyDrop::new(element);
        // SAFETY: the slot is written, and then the element is not used again.
        let is_claimed: bool =
            unsafe { value.claim_with(self.element(), side, 1, |slot| slot.cast::<T>().write(ptr::read(&*element))) };
        // Not `then`: even to move a claimed `Box` into a closure would invalidate the one in the slot.
        if is_claimed { None } else { Some(ManuallyDrop::into_inner(element)) }
    }

    /// Panics if the chunk is empty.
    #[inline]
    pub fn pop(self, chunk: &mut Unique<'_, 't, M>, side: Side) -> T {
        // SAFETY: it is a `T`, and the chunk has given it up.
        unsafe { chunk.sole().give_up(side, 1).cast::<T>().read() }
    }

    /// Adds clones of all `elements`, in their order, or none if a clone panics. Panics if there is no room.
    #[inline]
    pub fn add_clones(self, chunk: &mut Unique<'_, 't, M>, side: Side, elements: &[T]) {
        // SAFETY: a `Unique` takes `T`s, and it is borrowed apart from them.
        unsafe { chunk.sole().add_from(side, elements.as_ptr().cast(), elements.len(), true) }
    }

    /// Pushes up to `most` of `elements` into `chunk`, if there is one, and keeps them even if the iterator panics. Returns
    /// the first that found no room. The iterator runs the loop, so that its adapters are inlined.
    #[inline]
    pub fn fill(
        self,
        chunk: Option<&mut Unique<'_, 't, M>>,
        side: Side,
        elements: &mut impl Iterator<Item = T>,
        most: usize,
    ) -> Option<T> {
        let mut written: Written<'_, 't, M> = Written { chunk: chunk.map(Unique::sole), side, count: 0 };
        let room: usize = written.chunk.as_ref().map_or(0, |chunk| chunk.room(side).min(most));
        let first: *mut T = written.chunk.as_ref().map_or(ptr::null_mut(), |chunk| chunk.vacancy(side, room).cast());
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
}

impl<T, M> Clone for Brand<'_, T, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, M> Copy for Brand<'_, T, M> {}

/// A chunk of `len` units, for tests that drive a spine directly. No sequence ever holds it.
#[cfg(feature = "test-hooks")]
pub fn chunk_of_units<M: Storage>(len: usize) -> crate::raw::memory::Fallible<crate::raw::nodes::Bundle<M>> {
    assert!(len > 0, "a spine takes no empty chunk");
    // SAFETY: this brand is used only with the new chunk, and `()` is valid for ever.
    unsafe {
        let brand: Brand<'_, (), M> = Brand::assume();
        let fill = |chunk: &mut Unique<'_, 'static, M>| (0..len).for_each(|_| brand.push(chunk, Side::Back, ()));
        crate::raw::chunks::Chunk::build(brand.element(), [0, len], fill)
            .map(|chunk| crate::raw::nodes::Bundle::of_chunk(chunk))
    }
}

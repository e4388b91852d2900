//! Adding at an end.

use core::mem;

use super::chunking::Chunking;
use super::own_end::OwnEnd;
use super::room::{OnFailure, make_room, reserve};
use super::shared_end::{Rest, branch, is_branch, make_room_to_push};
use crate::error::{Error, PushError};
use crate::raw::{
    Brand, Chunk, Fallible, Form, Handle, NoMemory, Policy, Side, Source, Spine, Typed, Unique, has_capacity, hints,
    too_long,
};

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    /// It checks the length itself.
    #[inline]
    pub fn push(&mut self, side: Side, element: T) -> Result<(), PushError<T>> {
        self.edit(|value, brand| {
            // Nearly always, the end is unshared and has room. Each form has a straight line of its own: through
            // `OwnEnd`, a push takes a tenth longer.
            if let Some(long) = value.long_mut() {
                if let Some(len) = long.len.checked_add(1).filter(|&len| len <= M::CAPACITY) {
                    let end = long.ends[side].whole_mut().and_then(|end| end.unique_if_plain(brand.element()));
                    if let Some(mut end) = end.filter(|end| end.room(side) > 0) {
                        brand.push(&mut end, side, element);
                        long.len = len;
                        return Ok(());
                    }
                }
            } else if let Some(mut all) = value.chunk_mut().and_then(|all| all.unique_if_plain(brand.element())) {
                if all.room(side) > 0 && (!has_capacity::<M>() || all.len() < M::CAPACITY) {
                    brand.push(&mut all, side, element);
                    return Ok(());
                }
            }
            // Otherwise it claims a spare slot, or room is made first.
            hints::cold_path();
            match Chunking::of(brand).has_spare() {
                true => push_with_care(value, brand, side, element),
                false => push_into_own_end(value, brand, side, element),
            }
        })
    }

    /// A new version with `element` at `side`.
    #[inline]
    pub fn pushed(&self, side: Side, element: T) -> Fallible<Self> {
        self.read(|value, brand| {
            let chunking = Chunking::of(brand);
            let version: Handle<'_, S, M> = match value.form() {
                // A few elements are copied into a new chunk.
                Form::Short(old) if old.len() < chunking.tight => {
                    let new = Chunk::build(brand.element(), side.room(old.len() + 1), |new| {
                        new.add_clones(side, old);
                        brand.push(new, side, element);
                    });
                    new?.into()
                }
                // A small end with no spare slot to claim is copied too. Cloning the value first would only add a share in
                // that end, and drop it again.
                Form::Long(long) if is_branch(&long, side, chunking) => {
                    branch(&long, side, chunking, |end| brand.push(end, side, element))?
                }
                // Otherwise a clone claims a spare slot, or room is made in it.
                form => {
                    let mut version: Handle<'_, S, M> = match form {
                        // Claiming a slot for an element that needs dropping writes to the root, so copy that at once.
                        Form::Long(_) if chunking.has_spare() && mem::needs_drop::<T>() => {
                            Handle::long(|| value.to_long())?
                        }
                        _ => value.clone(),
                    };
                    if let Some(element) = claim(&mut version, brand, side, element) {
                        push_unclaimed(&mut version, brand, side, element).or(Err(NoMemory))?;
                    }
                    version
                }
            };
            Ok(brand.value(value.orient(version)))
        })
    }

    /// Pushes each of `elements`, and keeps those that it has pushed if it fails. They lie in unshared chunks, since it
    /// claims no slot. It checks the length itself.
    #[inline]
    pub fn extend(&mut self, side: Side, mut elements: impl Iterator<Item = T>) -> Result<(), Error> {
        self.reserve(side, elements.size_hint().0);
        self.extend_unreserved(side, &mut elements)
    }

    /// [`extend`](Self::extend), for which a short value grows step by step.
    #[inline]
    pub fn extend_unreserved(&mut self, side: Side, elements: &mut impl Iterator<Item = T>) -> Result<(), Error> {
        self.edit(|value, brand| {
            loop {
                let mut end: Option<OwnEnd<'_, '_, M>> = OwnEnd::of(value, side, brand.element());
                let most: usize = end.as_ref().map_or(0, OwnEnd::headroom);
                let chunk: Option<&mut Unique<'_, '_, M>> = end.as_mut().map(|end| &mut end.chunk);
                let Some(element) = brand.fill(chunk, side, elements, most) else { return Ok(()) };
                drop(end);
                push_into_own_end(value, brand, side, element)?;
            }
        })
    }

    /// Gives a short value room for `extra` elements that are expected, or for as many as fit in a chunk. Without the
    /// memory for that, it does nothing.
    #[inline]
    pub fn reserve(&mut self, side: Side, extra: usize) {
        self.edit(|value, brand| {
            let chunking = Chunking::of(brand);
            if extra > 0 && value.is_nothing() {
                if let Ok(chunk) = Chunk::build(brand.element(), side.room(extra.min(chunking.limit)), |_| ()) {
                    value.replace(chunk.into());
                }
            } else if extra > 1 && value.is_short() {
                reserve(value, side, extra, chunking);
            }
        });
    }
}

#[cfg(feature = "serde")]
impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// Takes the spare room off a short value that shares nothing, if there is memory for that.
    pub fn tighten(&mut self) {
        self.edit(|value, brand| {
            let Some(chunk) = value.chunk_mut().filter(|chunk| chunk.capacity() > chunk.len() && chunk.is_held_by(1))
            else {
                return;
            };
            let len: usize = chunk.len();
            if let Ok(tight) = Chunk::of(brand.element(), chunk.donate(), Side::Back, len) {
                *chunk = tight;
            }
        });
    }
}

/// Gives the element back if there is no spare slot for it.
#[inline(always)]
fn claim<'t, T: Clone, S, M: Policy>(
    value: &mut Handle<'t, S, M>,
    brand: Brand<'t, T, M>,
    side: Side,
    element: T,
) -> Option<T> {
    if Chunking::of(brand).has_spare() { brand.claim(value, side, element) } else { Some(element) }
}

#[inline(never)]
fn push_with_care<'t, T: Clone, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    brand: Brand<'t, T, M>,
    side: Side,
    element: T,
) -> Result<(), PushError<T>> {
    if !(Chunking::of(brand).tight..M::CAPACITY).contains(&value.len()) {
        return push_into_own_end(value, brand, side, element);
    }
    claim(value, brand, side, element).map_or(Ok(()), |element| push_unclaimed(value, brand, side, element))
}

#[inline(never)]
fn push_unclaimed<'t, T: Clone, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    brand: Brand<'t, T, M>,
    side: Side,
    element: T,
) -> Result<(), PushError<T>> {
    let chunking = Chunking::of(brand);
    let Ok(rest) = make_room_to_push(value, side, 1, OnFailure::Discard, chunking) else {
        return Err(PushError { element, cause: M::Source::REFUSAL });
    };
    brand.push(&mut OwnEnd::prepared(value, side, brand.element()).chunk, side, element);
    if chunking.has_spare() && rest == Rest::Offer {
        value.offer(side);
    }
    Ok(())
}

/// It checks the length itself.
#[inline(never)]
fn push_into_own_end<'t, T: Clone, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    brand: Brand<'t, T, M>,
    side: Side,
    element: T,
) -> Result<(), PushError<T>> {
    if value.len() == M::CAPACITY {
        return Err(PushError { element, cause: too_long::<M>() });
    }
    if make_room(value, side, 1, OnFailure::Discard, Chunking::of(brand)).is_err() {
        return Err(PushError { element, cause: M::Source::REFUSAL });
    }
    brand.push(&mut OwnEnd::prepared(value, side, brand.element()).chunk, side, element);
    Ok(())
}

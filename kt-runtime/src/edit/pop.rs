//! Removing at an end.

use core::mem;

use super::chunking::{Chunking, Sizes};
use super::form::{bring_to, short_part, shrink};
use super::own_end::OwnEnd;
use crate::raw::fault::OrFault;
use crate::raw::target::HAS_SHORTCUTS;
use crate::raw::{Chunk, Fallible, Form, Handle, Long, Policy, Side, Spine, Typed, View, hints};

impl<T, S, M: Policy> Typed<T, S, M> {
    /// The element at `side`.
    #[inline]
    pub fn outermost(&self, side: Side) -> Option<&T> {
        let of_end = |end: Side| side.next(&mut self.end(end).iter());
        of_end(side).or_else(|| of_end(side.opposite()))
    }
}

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    const SHRINKS_AT: usize = Sizes::of::<T, M>().shrinks_at;

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn pop(&mut self, side: Side) -> Fallible<Option<T>> {
        self.edit(|value, brand| {
            // Nearly always, the end is unshared and does not run out.
            if let Some(long) = value.long_mut() {
                if long.len > Self::SHRINKS_AT {
                    let end = long.ends[side].whole_mut().and_then(|end| end.unique_if_plain(brand.element()));
                    if let Some(mut end) = end.filter(|end| end.len() > 1) {
                        long.len -= 1;
                        return Ok(Some(brand.pop(&mut end, side)));
                    }
                }
            } else if let Some(mut all) = value.chunk_mut().and_then(|all| all.unique_if_plain(brand.element())) {
                if all.len() > 0 {
                    return Ok(Some(brand.pop(&mut all, side)));
                }
            }
            hints::cold_path();
            // A shared element that needs no drop is hidden from this version. Otherwise the pop is prepared first.
            let value: &mut Self = brand.value_mut(value);
            if mem::needs_drop::<T>() { value.pop_with_care(side) } else { value.pop_by_hiding(side) }
        })
    }

    /// The element at `side`, and a new version without it.
    #[inline]
    pub fn popped(&self, side: Side) -> Fallible<Option<(T, Self)>> {
        // An element that needs no drop is hidden from a clone, unless it is the last of its end.
        if let Some(popped) = self.stays().then(|| self.popped_hiding(side)).flatten() {
            return Ok(Some(popped));
        }
        // Otherwise the new version gets another view of that end.
        let Some(element) = self.outermost(side).cloned() else { return Ok(None) };
        Ok(Some((element, self.without_outermost(side)?)))
    }

    /// Pops into `step` from an end that is the value's own, for as long as that needs no other chunk.
    #[inline]
    pub fn fold_end<B>(&mut self, side: Side, mut folded: B, step: &mut impl FnMut(B, T) -> B) -> B {
        self.edit(|value, brand| {
            let kept: usize = usize::from(!value.is_short());
            if let Some(mut end) = OwnEnd::of(value, side, brand.element()) {
                for _ in kept..end.chunk.len() {
                    folded = step(folded, brand.pop(&mut end.chunk, side));
                }
            }
            folded
        })
    }

    /// Whether it keeps its form when it loses an element.
    #[inline]
    fn stays(&self) -> bool {
        self.is_short() || self.len() > Self::SHRINKS_AT
    }

    #[inline(never)]
    fn pop_by_hiding(&mut self, side: Side) -> Fallible<Option<T>> {
        let is_shared: bool = self
            .read(|value, _| value.is_shared() || matches!(value.form(), Form::Long(long) if long.is_end_shared(side)));
        match (is_shared && self.stays()).then(|| self.pop_hiding(side)).flatten() {
            None => self.pop_with_care(side),
            element => Ok(element),
        }
    }

    #[inline(never)]
    fn pop_with_care(&mut self, side: Side) -> Fallible<Option<T>> {
        if self.len() == 0 {
            return Ok(None);
        }
        let moved: Option<T> = self.edit(|value, brand| {
            Ok(match prepare_pop(value, side, Chunking::of(brand))? {
                Popping::InPlace => Some(brand.pop(&mut OwnEnd::prepared(value, side, brand.element()).chunk, side)),
                Popping::Detached(mut last) => {
                    last.unique_if_plain(brand.element()).map(|mut it| brand.pop(&mut it, side))
                }
                Popping::Shared => None,
            })
        })?;
        if moved.is_some() {
            return Ok(moved);
        }
        // The clone may panic, so it comes first.
        let element: Option<T> = self.outermost(side).cloned();
        self.edit(|value, _| drop_outermost(value, side))?;
        Ok(element)
    }

    #[inline]
    fn without_outermost(&self, side: Side) -> Fallible<Self> {
        self.read(|value, brand| {
            let rest: Fallible<Handle<'_, S, M>> = match side {
                // A function for each side, with `side` a constant, is quicker. Bare metal has just one, to spare flash.
                _ if !HAS_SHORTCUTS => without_outermost(value, side, Chunking::of(brand)),
                Side::Front => without_first(value, Chunking::of(brand)),
                Side::Back => without_last(value, Chunking::of(brand)),
            };
            Ok(brand.value(value.orient(rest?)))
        })
    }
}

/// How the outermost element is to be had.
pub enum Popping<'t, M: Policy> {
    /// Out of the value's [own end](OwnEnd).
    InPlace,
    /// It has already left the value, alone in this unshared chunk.
    Detached(Chunk<'t, M>),
    /// By a clone, and then [`drop_outermost`].
    Shared,
}

/// Does all of a pop that can fail, unless the element is shared. The value is not empty.
#[inline(never)]
pub fn prepare_pop<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    chunking: Chunking<'t, M>,
) -> Fallible<Popping<'t, M>> {
    shrink(value, chunking);
    if value.is_short() {
        let is_ours: bool = value.revealed().and_then(Chunk::sole).is_some();
        return Ok(if is_ours { Popping::InPlace } else { Popping::Shared });
    }
    let Some(long) = value.unshared_long() else { return Ok(Popping::Shared) };
    bring_to(long, side);
    let Some(end) = long.ends[side].sole() else { return Ok(Popping::Shared) };
    let Some(next) = (if end.len() == 1 { long.spine.pop(side)? } else { None }) else { return Ok(Popping::InPlace) };
    long.len -= 1;
    Ok(Popping::Detached(mem::replace(&mut long.ends[side], next.into()).take_whole().or_fault("the end is unique")))
}

/// Stops holding the outermost element at `side`. The value is not empty.
#[inline(never)]
pub fn drop_outermost<'t, S: Spine<M>, M: Policy>(value: &mut Handle<'t, S, M>, side: Side) -> Fallible<()> {
    if value.is_short() {
        value.replace(short_part(value, side.opposite().outermost(value.len() - 1, value.len()))?);
        return Ok(());
    }
    let long: &mut Long<'t, S, M> = value.make_long(side)?;
    bring_to(long, side);
    let next: View<'t, M> = match long.ends[side].len() {
        1 => long.spine.pop(side)?.map_or(View::EMPTY, View::from),
        len => long.ends[side].part(side.opposite().outermost(len - 1, len))?,
    };
    long.len -= 1;
    long.ends[side] = next;
    Ok(())
}

#[inline(never)]
pub fn without_first<'t, S: Spine<M>, M: Policy>(
    value: &Handle<'t, S, M>,
    chunking: Chunking<'t, M>,
) -> Fallible<Handle<'t, S, M>> {
    without_outermost(value, Side::Front, chunking)
}

#[inline(never)]
pub fn without_last<'t, S: Spine<M>, M: Policy>(
    value: &Handle<'t, S, M>,
    chunking: Chunking<'t, M>,
) -> Fallible<Handle<'t, S, M>> {
    without_outermost(value, Side::Back, chunking)
}

/// A new version without the outermost element at `side`. The value is not empty.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
fn without_outermost<'t, S: Spine<M>, M: Policy>(
    value: &Handle<'t, S, M>,
    side: Side,
    chunking: Chunking<'t, M>,
) -> Fallible<Handle<'t, S, M>> {
    let len: usize = value.len();
    match value.form() {
        Form::Short(_) => short_part(value, side.opposite().outermost(len - 1, len)),
        // This builds the new end directly, rather than share the old one only to replace it.
        Form::Long(long) if len > chunking.shrinks_at && long.end(side).len() > 1 => {
            let end: View<'t, M> = long.shortened_end(side)?;
            Handle::long(|| Long {
                len: len - 1,
                ends: side.facing(end, long.share_end(side.opposite())).into(),
                spine: long.spine().clone(),
            })
        }
        Form::Long(_) => {
            let mut version: Handle<'t, S, M> = value.clone();
            shrink(&mut version, chunking);
            drop_outermost(&mut version, side).map(|()| version)
        }
    }
}

//! New versions that hold a part of a value. They need no `T: Clone`, since a chunk knows how to clone its own elements.

use core::ops::Range;

use super::chunking::chunk_limit;
use super::draft::Draft;
use super::form::short_part;
use crate::raw::{Fallible, Handle, Policy, Side, Spine, Transfer, Typed};

impl<T, S: Spine<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn part(&self, range: Range<usize>) -> Fallible<Self> {
        // A short value's clone hides the rest, if that needs no drop.
        if let Some(part) = self.part_hiding(range.clone()) {
            return Ok(part);
        }
        self.read(|value, brand| {
            // Otherwise a short value gives another view of its chunk, and a long one is cut.
            let part: Handle<'_, S, M> = match value.is_short() {
                true => short_part(value, range)?,
                false => long_part(value, range, const { chunk_limit::<T, M>() })?,
            };
            Ok(brand.value(value.orient(part)))
        })
    }

    /// The first `at` elements, and the rest.
    #[inline]
    pub fn halves(&self, at: usize) -> Fallible<(Self, Self)> {
        self.read(|value, brand| {
            let (front, back) = halves(value, at, const { chunk_limit::<T, M>() })?;
            Ok((brand.value(value.orient(front)), brand.value(value.orient(back))))
        })
    }

    #[cfg(feature = "test-hooks")]
    pub fn unbalanced_part(&self, range: Range<usize>) -> Fallible<Self> {
        self.read(|value, brand| {
            let part = draft_of(value, range)?.settle_ends(chunk_limit::<T, M>(), &mut Transfer::cloning())?;
            Ok(brand.value(value.orient(super::form::value_of(part)?)))
        })
    }
}

#[inline(never)]
pub fn halves<'t, S: Spine<M>, M: Policy>(
    value: &Handle<'t, S, M>,
    at: usize,
    limit: usize,
) -> Fallible<(Handle<'t, S, M>, Handle<'t, S, M>)> {
    if value.is_short() {
        return Ok((short_part(value, 0..at)?, short_part(value, at..value.len())?));
    }
    let (mut front, transfer) = (Draft::sharing(value), &mut Transfer::cloning());
    let back: Handle<'t, S, M> = front.split_off(at, None)?.settle(limit, transfer)?;
    Ok((front.settle(limit, transfer)?, back))
}

#[inline(never)]
pub fn long_part<'t, S: Spine<M>, M: Policy>(
    value: &Handle<'t, S, M>,
    range: Range<usize>,
    limit: usize,
) -> Fallible<Handle<'t, S, M>> {
    draft_of(value, range)?.settle(limit, &mut Transfer::cloning())
}

#[inline]
fn draft_of<'a, 't, S: Spine<M>, M: Policy>(
    value: &'a Handle<'t, S, M>,
    range: Range<usize>,
) -> Fallible<Draft<'a, 't, S, M>> {
    let mut front: Draft<'a, 't, S, M> = Draft::sharing(value);
    front.split_off(range.end, Some(Side::Front))?;
    front.split_off(range.start, Some(Side::Back))
}

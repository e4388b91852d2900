//! Pushing onto an end that other versions share.
//!
//! A push claims the spare slot next to its end, if there is one that no other version has taken. If not, it gives its
//! version another end, which has *turns*. The first push that outgrows such an end has found a line of versions, and its new
//! end gets spare slots for the rest of that line. Any other push has found a branch, and its new end is tight.

use super::chunking::{Chunking, is_snug};
use super::form::donate;
use super::own_end::OwnEnd;
use super::room::{Fresh, OnFailure, flush, make_room};
use crate::raw::{Chunk, Donation, Fallible, Handle, Long, LongView, Policy, Run, Side, Spine, Unique, View};

/// What to do with an end, once elements have been added in its new room.
#[derive(PartialEq, Eq)]
#[must_use]
pub enum Rest {
    Keep,
    /// [Offer](Handle::offer) what is left of the room as spare slots.
    Offer,
}

/// Adds `donation` at `side`, on the terms of [`make_room`].
#[inline]
pub fn push_all<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    mut donation: Donation<'_, 't, M>,
    on_failure: OnFailure,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    let (count, mut rest): (usize, Rest) = (donation.len(), Rest::Keep);
    if OwnEnd::of(value, side, chunking.element).is_none_or(|end| end.chunk.room(side) < count) {
        if chunking.has_spare() && value.claim_for(chunking.element, side, &mut donation) {
            return Ok(());
        }
        // `Discard` saves a copy, but may leave the end empty. That is fine here: moving the elements in cannot panic.
        let on_failure: OnFailure =
            if matches!(donation, Donation::Moved(_)) { OnFailure::Discard } else { on_failure };
        rest = make_room_to_push(value, side, count, on_failure, chunking)?;
    }
    donation.add_to(&mut OwnEnd::prepared(value, side, chunking.element).chunk, side);
    if chunking.has_spare() && rest == Rest::Offer {
        value.offer(side);
    }
    Ok(())
}

/// [`make_room`] for a push that could not claim a slot.
#[inline]
pub fn make_room_to_push<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    extra: usize,
    on_failure: OnFailure,
    chunking: Chunking<'t, M>,
) -> Fallible<Rest> {
    let is_tight: bool = value.is_short() && value.len() + extra <= chunking.tight;
    if chunking.has_spare() && !is_tight && extra <= chunking.floor {
        if let Some(rest) = renew_end(value, side, extra, on_failure, chunking)? {
            return Ok(rest);
        }
    }
    make_room(value, side, extra, on_failure, chunking).map(|()| Rest::Keep)
}

/// Whether one push at `side` would copy a small end of plain elements.
#[inline(always)]
pub fn is_branch<'t, S, M: Policy>(long: &LongView<'_, 't, S, M>, side: Side, chunking: Chunking<'t, M>) -> bool {
    chunking.has_spare()
        && !chunking.element.needs_drop()
        && long.lacks_turn(chunking.element, side)
        && long.end(side).len() < chunking.with_spare
}

/// A new version of a long value with a tight copy of the end at `side`, and one more element that `add` adds there.
#[inline(always)]
pub fn branch<'t, S, M: Policy>(
    long: &LongView<'_, 't, S, M>,
    side: Side,
    chunking: Chunking<'t, M>,
    add: impl FnOnce(&mut Unique<'_, 't, M>),
) -> Fallible<Handle<'t, S, M>> {
    let old: Run<'_, 't, M> = long.end(side);
    let end: Chunk<'t, M> = Chunk::build_with_turns(chunking.element, side.room(old.len() + 1), Some(side), |end| {
        end.add_clones(side, old);
        add(end);
    })?;
    Handle::long(|| Long {
        len: long.len() + 1,
        ends: side.facing(end.into(), long.share_end(side.opposite())).into(),
        spine: long.spine().clone(),
    })
}

/// Replaces the end by one with turns. It does nothing to an end that is empty, or is unshared and needs no spare slots.
#[inline(never)]
pub fn renew_end<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    extra: usize,
    on_failure: OnFailure,
    chunking: Chunking<'t, M>,
) -> Fallible<Option<Rest>> {
    let (element, is_short, len) = (chunking.element, value.is_short(), value.end(side).len());
    // A ledger serves one side, so a queue of elements that need dropping would copy its spare slots away at each pop.
    let is_queue: bool = is_short && element.needs_drop() && value.chunk_mut().is_none();
    let is_line: bool = !is_queue && value.outgrow(element, side);
    let capacity: usize = if is_line { chunking.with_spare.min(value.len().saturating_mul(2)) } else { 0 };
    let (fresh, rest) = (Fresh::WithTurns { extra, capacity }, if is_line { Rest::Offer } else { Rest::Keep });
    let is_few: bool = len + extra <= chunking.most_copied(is_short) || len < chunking.floor + chunking.kept;

    if is_short {
        let old: Donation<'_, 't, M> = donate(value);
        let is_shared: bool = matches!(old, Donation::Cloned(_));
        if len == 0 || !(is_shared || (is_line && is_few)) {
            return Ok(None);
        } else if is_few {
            let new: Chunk<'t, M> = fresh.end(element, old, side)?;
            value.replace(new.into());
        } else {
            flush(value.make_long(side)?, side, fresh, on_failure, chunking)?;
        }
        return Ok(Some(rest));
    }
    let long: &mut Long<'t, S, M> = value.make_long(side)?;
    let end: &mut View<'t, M> = &mut long.ends[side];
    // A branch copies the end, unless moving it into the spine is cheaper. An end that already has turns goes into the spine
    // if it is long or its elements need dropping, so that it is not copied again and again.
    let is_cheap: bool = !is_line
        && len + extra <= chunking.limit
        && match element.needs_drop() {
            true => !end.has_turns_at(side) && !end.whole().is_some_and(is_snug),
            false => !end.has_turns_at(side) || len <= chunking.with_spare,
        };
    let old: Donation<'_, 't, M> = end.donate();
    let is_shared: bool = matches!(old, Donation::Cloned(_));
    if len == 0 || !(is_shared || is_line) {
        return Ok(None);
    } else if is_few || is_cheap {
        *end = fresh.end(element, old, side)?.into();
        return Ok(Some(rest));
    }
    flush(long, side, fresh, on_failure, chunking)?;
    Ok(Some(if is_shared { rest } else { Rest::Keep }))
}

//! The result of a cut or a join in the making. It shares its parts with the operands, which stay whole until a
//! [`Transfer`] commits.

use core::mem;

use super::balance::rebalance;
use super::chunking::short_len;
use super::form::value_of;
use super::portion::Portion;
use crate::raw::{Chunk, Fallible, Form, Handle, Long, Policy, Side, Spine, SpinePtr, Transfer, View};

/// The operand's spine, and the position in it at which the draft's spine starts. They serve to check that a chunk is
/// unshared. None if no elements may be moved out of that spine.
type Origin<'a, 'd, S, M> = Option<(&'a SpinePtr<'d, S, M>, usize)>;

/// Either end may be empty.
pub struct Draft<'a, 'd, S, M: Policy> {
    pub ends: [Portion<'d, M>; 2],
    pub spine: SpinePtr<'d, S, M>,
    pub origin: Origin<'a, 'd, S, M>,
}

/// Has an operand hide nothing in the chunks and the root that it alone holds, so that their elements can be moved.
#[inline(never)]
pub fn reveal<S, M: Policy>(operand: &mut Handle<'_, S, M>) {
    match operand.unshared_long() {
        Some(long) => long.ends.iter_mut().for_each(View::reveal),
        None => _ = operand.revealed(),
    }
}

impl<'a, 'd, S: Spine<M>, M: Policy> Draft<'a, 'd, S, M> {
    /// Of an operand that stays.
    #[inline(never)]
    pub fn sharing(operand: &Handle<'d, S, M>) -> Self {
        let Long { ends: [front, back], spine, .. } = operand.to_long();
        Self { ends: [Portion::new(front, None), Portion::new(back, None)], spine, origin: None }
    }

    /// Of an operand of a transfer, which has been [revealed](reveal).
    #[inline(never)]
    pub fn moving(operand: &'a Handle<'d, S, M>) -> Self {
        let portion = |end: &View<'d, M>| {
            let is_ours: bool = end.whole().is_some_and(|chunk| chunk.is_held_by(1));
            Portion::new(end.clone(), is_ours.then_some(0))
        };
        match operand.form() {
            Form::Short(_) => {
                Self { ends: [operand.with_view(portion), Portion::EMPTY], spine: SpinePtr::EMPTY, origin: None }
            }
            // An unshared root may still have hidden elements: `reveal` skips a shared one, and another thread may have
            // dropped its share since. Then `own_ends` is none, and the elements are cloned.
            Form::Long(long) => match long.own_ends().filter(|_| !operand.is_shared()) {
                Some([front, back]) => Self {
                    ends: [portion(front), portion(back)],
                    spine: long.spine().clone(),
                    origin: Some((long.spine(), 0)),
                },
                None => Self::sharing(operand),
            },
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.ends[0].len() + self.spine.weight() + self.ends[1].len()
    }

    /// For a chunk that has just left the spine, where it held `index`. No draft holds a node above it any more, so the
    /// counts on the operand's path to it tell whether another version does.
    pub fn extracted(origin: Origin<'_, 'd, S, M>, index: usize, chunk: Chunk<'d, M>) -> Portion<'d, M> {
        let moved_from: Option<usize> = origin.and_then(|(spine, start)| {
            let held: &Chunk<'d, M> = spine.find_unshared(start + index)?;
            (held.address() == chunk.address() && chunk.is_held_by(2)).then_some(start + index)
        });
        Portion::new(chunk.into(), moved_from)
    }

    /// Keeps the first `at` elements, and returns the rest. If only one side is `kept`, the other may lack its spine, and
    /// can only be dropped or [discarded](Self::settle_if).
    pub fn split_off(&mut self, at: usize, kept: Option<Side>) -> Fallible<Self> {
        let Self { ends: [front, back], spine, origin } = self;
        if at <= front.len() {
            return Ok(Self { ends: [front.split_off(at), back.take()], spine: spine.take(), origin: *origin });
        }
        let index: usize = at - front.len();
        let mut offset: usize = index;
        let cut = if index < spine.weight() { spine.split(&mut offset, kept)? } else { None };
        let Some((before, chunk, after)) = cut else {
            let ends: [Portion<'d, M>; 2] = [Portion::EMPTY, back.split_off(index - spine.weight())];
            return Ok(Self { ends, spine: SpinePtr::EMPTY, origin: None });
        };
        *spine = before;
        let passed: usize = index - offset + chunk.len();
        let last: Portion<'d, M> = mem::replace(back, Self::extracted(*origin, index, chunk));
        Ok(Self {
            ends: [back.split_off(offset), last],
            spine: after,
            origin: origin.map(|(all, start)| (all, start + passed)),
        })
    }

    /// The value that a cut leaves, for chunks of at most `limit`. The draft is used up.
    pub fn settle(&mut self, limit: usize, transfer: &mut Transfer<'_, 'd, M>) -> Fallible<Handle<'d, S, M>> {
        let mut long: Long<'d, S, M> = self.settle_ends(limit, transfer)?;
        // A cut already costs O(depth), so it pays for the balance of its results.
        if !long.spine.is_empty() {
            rebalance(&mut long.spine, limit);
        }
        value_of(long)
    }

    /// [`settle`](Self::settle) if it is `wanted`. If not, its elements are dropped with the operand.
    pub fn settle_if(
        &mut self,
        wanted: bool,
        limit: usize,
        transfer: &mut Transfer<'_, 'd, M>,
    ) -> Fallible<Handle<'d, S, M>> {
        if wanted {
            return self.settle(limit, transfer);
        }
        self.ends.iter_mut().for_each(|end| end.take().discard(transfer));
        Ok(Handle::EMPTY)
    }

    pub fn settle_ends(&mut self, limit: usize, transfer: &mut Transfer<'_, 'd, M>) -> Fallible<Long<'d, S, M>> {
        let is_small: bool = self.spine.is_empty() && self.len() <= short_len(limit);
        let [front, back] = &mut self.ends;
        if is_small && front.can_merge_with(back) {
            *front = Portion::gather(&mut [&mut front.take(), &mut back.take()], transfer)?;
        }
        self.ends.iter_mut().try_for_each(|end| end.settle(transfer))?;
        self.finish()
    }

    /// The parts of the value, with an empty end filled from the spine. Each end must be settled, or never have been cut.
    /// The draft is used up.
    pub fn finish(&mut self) -> Fallible<Long<'d, S, M>> {
        let mut long: Long<'d, S, M> = Long { len: self.len(), spine: self.spine.take(), ..Long::EMPTY };
        for side in Side::BOTH {
            long.ends[side] = match self.ends[side].len() {
                0 => long.spine.pop(side)?.map_or(View::EMPTY, View::from),
                _ => self.ends[side].take().into_view(),
            };
        }
        Ok(long)
    }
}

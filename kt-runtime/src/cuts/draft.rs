//! A value in the making. It shares its parts with the operands, which stay whole until the operation commits.

use core::mem;

use crate::chunks::{Chunk, Piece, Transfer, View};
use crate::handle::{Handle, Long, SpinePtr};
use crate::memory::Fallible;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;
use crate::untyped::short_len;

/// If elements may be moved out of an operand: its spine, and where in that a draft's starts.
type Origin<'a, S, M> = Option<(&'a SpinePtr<S, M>, usize)>;

/// Either end may be empty. A draft must be gone before the operation commits: it still shares chunks with the result.
pub(super) struct Draft<'a, S, M: Policy> {
    pub ends: [Piece<M>; 2],
    pub spine: SpinePtr<S, M>,
    pub origin: Origin<'a, S, M>,
}

impl<'a, S: Spine<M>, M: Policy> Draft<'a, S, M> {
    /// Of an operand that stays.
    #[inline(never)]
    pub fn sharing(operand: &Handle<S, M>) -> Self {
        let Long { ends: [front, back], spine, .. } = operand.to_long();
        Self { ends: [Piece::shared(front), Piece::shared(back)], spine, origin: None }
    }

    /// Trusted: the caller drops `operand`, unread, once the operation commits.
    #[inline(never)]
    pub fn moving(operand: &'a mut Handle<S, M>) -> Self {
        if operand.is_short() {
            return Self {
                ends: [operand.edit_view(Piece::moving), Piece::EMPTY],
                spine: SpinePtr::EMPTY,
                origin: None,
            };
        } else if operand.is_shared() {
            return Self::sharing(operand);
        }
        let Long { ends: [front, back], spine, .. } = operand.unshared_long().expect("nobody else has the root");
        Self { ends: [Piece::moving(front), Piece::moving(back)], spine: spine.clone(), origin: Some((spine, 0)) }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.ends[0].len() + self.spine.weight() + self.ends[1].len()
    }

    /// For a chunk that has just left the spine, where it held `index`.
    ///
    /// Trusted: no draft holds any node above it any more, so the counts on the operand's path to it tell whether another
    /// version does.
    pub fn extracted(origin: Origin<'_, S, M>, index: usize, chunk: Chunk<M>) -> Piece<M> {
        Piece::extracted(chunk, origin.and_then(|(spine, start)| spine.top()?.find_unshared(start + index)))
    }

    /// Keeps the first `at` elements, and returns the rest.
    pub fn split_off(&mut self, at: usize) -> Fallible<Self> {
        let Self { ends: [front, back], spine, origin } = self;
        if at <= front.len() {
            return Ok(Self { ends: [front.split_off(at), back.take()], spine: spine.take(), origin: *origin });
        }
        let index: usize = at - front.len();
        let mut offset: usize = index;
        let cut = if index < spine.weight() { spine.split(&mut offset)? } else { None };
        let Some((before, chunk, after)) = cut else {
            let ends: [Piece<M>; 2] = [Piece::EMPTY, back.split_off(index - spine.weight())];
            return Ok(Self { ends, spine: SpinePtr::EMPTY, origin: None });
        };
        *spine = before;
        let passed: usize = spine.weight() + chunk.len();
        let last: Piece<M> = mem::replace(back, Self::extracted(*origin, index, chunk));
        Ok(Self {
            ends: [back.split_off(offset), last],
            spine: after,
            origin: origin.map(|(all, start)| (all, start + passed)),
        })
    }

    /// The value that a cut leaves, for chunks of at most `limit`. It is not to be read before the operation commits.
    pub fn settle(&mut self, limit: usize, transfer: &mut Transfer<M>) -> Fallible<Handle<S, M>> {
        let mut long: Long<S, M> = self.settle_ends(limit, transfer)?;
        // A cut already costs O(depth), so it pays for the balance of its results.
        if !long.spine.is_empty() {
            long.spine.rebalance(limit);
        }
        Handle::of(long)
    }

    pub fn settle_ends(&mut self, limit: usize, transfer: &mut Transfer<M>) -> Fallible<Long<S, M>> {
        let is_small: bool = self.spine.is_empty() && self.len() <= short_len(limit);
        let [front, back]: &mut [Piece<M>; 2] = &mut self.ends;
        if let Some(element) = is_small.then(|| front.common_type(back)).flatten() {
            *front = transfer.gather(element, &mut [&mut front.take(), &mut back.take()])?;
        }
        self.ends.iter_mut().try_for_each(|end| transfer.settle(end))?;
        self.finish()
    }

    /// The parts of the value, with an empty end filled from the spine. Each end must be settled, or never have been cut.
    /// The draft is used up.
    pub fn finish(&mut self) -> Fallible<Long<S, M>> {
        let mut long: Long<S, M> = Long { len: self.len(), spine: self.spine.take(), ..Long::EMPTY };
        for side in Side::BOTH {
            long.ends[side] = match self.ends[side].len() {
                0 => long.spine.pop(side)?.map_or(View::EMPTY, View::from),
                _ => self.ends[side].take().into_view(),
            };
        }
        Ok(long)
    }

    /// Its elements are dropped with the operand. The draft is used up.
    pub fn discard(&mut self, transfer: &mut Transfer<M>) {
        self.ends.iter_mut().for_each(|end| transfer.discard(end.take()));
    }
}

//! A sequence in the making. It shares its parts with the operands, which stay whole until the operation commits.

use core::mem;

use super::Untyped;
use crate::memory::{Block, Fallible, Piece, Transfer, View};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Middle, Spine};

/// Either end may be empty. A draft must be gone before a result is used: it still shares blocks with that.
pub(super) struct Draft<'a, S, M: Policy> {
    pub ends: [Piece<M>; 2],
    pub middle: Middle<S, M>,
    /// If elements may be moved out of the operand: its middle, and where in that ours starts.
    pub origin: Option<(&'a Middle<S, M>, usize)>,
}

impl<'a, S: Spine<M>, M: Policy> Draft<'a, S, M> {
    /// Of an operand that stays.
    #[inline]
    pub fn sharing(operand: &Untyped<S, M>) -> Self {
        let [front, back]: &[View<M>; 2] = &operand.ends;
        let ends: [Piece<M>; 2] = [Piece::new(front.clone(), false), Piece::new(back.clone(), false)];
        Self { ends, middle: operand.middle.clone(), origin: None }
    }

    /// Of an operand that is dropped once the operation commits.
    #[inline]
    pub fn moving(operand: &'a mut Untyped<S, M>) -> Self {
        let [front, back]: &mut [View<M>; 2] = &mut operand.ends;
        Self {
            ends: [Piece::moving(front), Piece::moving(back)],
            middle: operand.middle.clone(),
            origin: Some((&operand.middle, 0)),
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.ends[0].len() + self.middle.weight() + self.ends[1].len()
    }

    /// For a block that has just left the middle, where it held `index`. No draft holds any node above it any more,
    /// so the counts on the operand's path to it tell whether another version does.
    pub fn extracted(origin: Option<(&Middle<S, M>, usize)>, index: usize, block: Block<M>) -> Piece<M> {
        let held: Option<&Block<M>> = origin.and_then(|(middle, start)| middle.root()?.find_unshared(start + index));
        let is_movable: bool = held.is_some_and(|held| held.run() == block.run() && block.is_held_by(2));
        Piece::new(block.into(), is_movable)
    }

    /// Keeps the first `at` elements, and returns the rest.
    pub fn split_off(&mut self, at: usize) -> Fallible<Self> {
        let Self { ends: [front, back], middle, origin } = self;
        if at <= front.len() {
            return Ok(Self { ends: [front.split_off(at), back.take()], middle: middle.take(), origin: *origin });
        }
        let index: usize = at - front.len();
        let mut offset: usize = index;
        let Some((before, block, after)) = middle.split(&mut offset)? else {
            let ends: [Piece<M>; 2] = [Piece::EMPTY, back.split_off(index - middle.weight())];
            return Ok(Self { ends, middle: Middle::EMPTY, origin: None });
        };
        *middle = before;
        let passed: usize = middle.weight() + block.len();
        let last: Piece<M> = mem::replace(back, Self::extracted(*origin, index, block));
        Ok(Self {
            ends: [back.split_off(offset), last],
            middle: after,
            origin: origin.map(|(all, start)| (all, start + passed)),
        })
    }

    /// The finished sequence, in which an empty end is filled from the middle. The draft is used up.
    pub fn settle(&mut self, transfer: &mut Transfer<M>) -> Fallible<Untyped<S, M>> {
        self.ends.iter_mut().try_for_each(|end| transfer.settle(end))?;
        self.finish()
    }

    /// [`settle`](Self::settle) for a draft that was never cut.
    pub fn finish(&mut self) -> Fallible<Untyped<S, M>> {
        let mut value: Untyped<S, M> =
            Untyped { len: self.len(), middle: self.middle.take(), ends: [View::EMPTY, View::EMPTY] };
        for (end, (piece, side)) in value.ends.iter_mut().zip(self.ends.iter_mut().zip(Side::BOTH)) {
            *end = match piece.len() {
                0 => value.middle.pop(side)?.map_or(View::EMPTY, View::from),
                _ => piece.take().into_view(),
            };
        }
        Ok(value)
    }

    /// Its elements are dropped when the operation has committed. The draft is used up.
    pub fn discard(&mut self, transfer: &mut Transfer<M>) -> Fallible<()> {
        self.ends.iter_mut().try_for_each(|end| transfer.discard(end))
    }
}

//! A sequence in the making. It shares its parts with the operands, which stay whole until the operation commits.

use super::Untyped;
use crate::memory::{Block, Fallible, Piece, Transfer, View};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Middle, Spine};

/// Either end may be empty.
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
        let piece = |end: &mut View<M>| {
            let is_movable: bool = end.reclaim().is_some();
            Piece::new(end.clone(), is_movable)
        };
        let [front, back]: &mut [View<M>; 2] = &mut operand.ends;
        Self { ends: [piece(front), piece(back)], middle: operand.middle.clone(), origin: Some((&operand.middle, 0)) }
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

    pub fn split(self, at: usize) -> Fallible<(Self, Self)> {
        let Self { ends: [mut front, mut back], middle, origin } = self;
        let lone = |piece: Piece<M>| Self { ends: [piece, Piece::EMPTY], middle: Middle::EMPTY, origin: None };
        if at <= front.len() {
            let rest: Piece<M> = front.split_off(at);
            return Ok((lone(front), Self { ends: [rest, back], middle, origin }));
        }
        let index: usize = at - front.len();
        let mut offset: usize = index;
        let Some((before, block, after)) = middle.split(&mut offset)? else {
            let mut rest: Self = lone(back.split_off(index - middle.weight()));
            rest.ends.swap(0, 1);
            return Ok((Self { ends: [front, back], middle, origin }, rest));
        };
        drop(middle);
        let passed: usize = before.weight() + block.len();
        let mut cut: Piece<M> = Self::extracted(origin, index, block);
        let rest: Piece<M> = cut.split_off(offset);
        let after =
            Self { ends: [rest, back], middle: after, origin: origin.map(|(all, start)| (all, start + passed)) };
        Ok((Self { ends: [front, cut], middle: before, origin }, after))
    }

    /// The finished sequence, in which an empty end is filled from the middle.
    pub fn settle(self, transfer: &mut Transfer<M>) -> Fallible<Untyped<S, M>> {
        let len: usize = self.len();
        let [front, back]: [Piece<M>; 2] = self.ends;
        let mut value = Untyped { ends: [transfer.settle(front)?, transfer.settle(back)?], middle: self.middle, len };
        for side in Side::BOTH {
            if value.ends[side].is_empty() {
                value.ends[side] = value.middle.pop(side)?.map_or(View::EMPTY, View::from);
            }
        }
        Ok(value)
    }

    /// Its elements are dropped when the operation has committed.
    pub fn discard(self, transfer: &mut Transfer<M>) -> Fallible<()> {
        self.ends.into_iter().try_for_each(|end| transfer.discard(end))
    }
}

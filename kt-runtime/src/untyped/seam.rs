//! Joining two drafts. The two end chunks that meet form a seam, which is merged and sent into the spine.

use super::Chunking;
use super::draft::Draft;
use crate::memory::{Block, Fallible, Piece, Source, Transfer};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Middle};

/// Neighbouring pieces that hold at most two chunks' worth of elements.
type Seam<M> = [Piece<M>; 3];

impl<S: Catenable<M>, M: Policy> Draft<'_, S, M> {
    /// The result cannot be cut or be the `other` of a join, since its middle has no one origin.
    pub fn join(self, other: Self, chunking: &'static Chunking, transfer: &mut Transfer<M>) -> Fallible<Self> {
        if self.len() == 0 || other.len() == 0 {
            return Ok(if other.len() == 0 { self } else { other });
        }
        let Self { ends: [mut front, mut left], middle: mut before, .. } = self;
        let Self { ends: [mut right, mut back], middle: mut after, origin } = other;
        if front.len() == 0 && before.is_empty() {
            (front, left) = (left, front);
        }
        if back.len() == 0 && after.is_empty() {
            (right, back) = (back, right);
        }

        // A seam joins an end that it touches if they fit in one chunk. A tiny one needs some neighbour.
        let seam_len: usize = left.len() + right.len();
        let is_tiny: bool = seam_len < chunking.floor;
        let joins = |end: &Piece<M>, between: &Middle<S, M>| {
            between.is_empty() && (is_tiny || end.len() + seam_len <= chunking.limit)
        };
        let inwards: [Piece<M>; 2] = if seam_len == 0 {
            [Piece::EMPTY, Piece::EMPTY]
        } else if joins(&front, &before) {
            let inner: Piece<M>;
            [front, inner] = pack([front, left, right], chunking, transfer)?;
            [inner, Piece::EMPTY]
        } else if joins(&back, &after) {
            let [first, second]: [Piece<M>; 2] = pack([left, right, back], chunking, transfer)?;
            let inner: Piece<M>;
            (inner, back) = if second.len() == 0 { (second, first) } else { (first, second) };
            [inner, Piece::EMPTY]
        } else if let Some(neighbour) = if is_tiny { after.pop(Side::Front)? } else { None } {
            pack([left, right, Self::extracted(origin, 0, neighbour)], chunking, transfer)?
        } else {
            pack([Piece::EMPTY, left, right], chunking, transfer)?
        };

        let (side, middle): (Side, &mut Middle<S, M>) =
            if before.is_empty() { (Side::Front, &mut after) } else { (Side::Back, &mut before) };
        let mut blocks = inwards.iter().filter_map(Piece::whole);
        while let Some(block) = side.opposite().next(&mut blocks) {
            middle.push_unreserved(side, Block::clone(block))?;
        }
        let middle: Middle<S, M> = before.concat(after)?;
        M::Source::restore_reserve()?;
        Ok(Self { ends: [front, back], middle, origin: None })
    }
}

/// One whole block and an empty piece, or two blocks in the order of the sequence.
fn pack<M: Policy>(
    mut seam: Seam<M>,
    chunking: &'static Chunking,
    transfer: &mut Transfer<M>,
) -> Fallible<[Piece<M>; 2]> {
    let len: usize = seam.iter().map(Piece::len).sum();
    if len <= chunking.limit {
        return Ok([merge(&mut seam, chunking, transfer)?, Piece::EMPTY]);
    }
    // An existing border may let a chunk be shared instead of copied.
    let existing: usize = len - seam[2].len();
    let is_fair = |len: usize| (chunking.floor..=chunking.limit).contains(&len);
    let mut border: usize = if is_fair(existing) && is_fair(len - existing) { existing } else { len / 2 };
    let mut rest: Seam<M> = [Piece::EMPTY, Piece::EMPTY, Piece::EMPTY];
    for (piece, rest) in seam.iter_mut().zip(&mut rest) {
        *rest = piece.split_off(border.min(piece.len()));
        border -= piece.len();
    }
    Ok([merge(&mut seam, chunking, transfer)?, merge(&mut rest, chunking, transfer)?])
}

fn merge<M: Policy>(seam: &mut Seam<M>, chunking: &'static Chunking, transfer: &mut Transfer<M>) -> Fallible<Piece<M>> {
    let len: usize = seam.iter().map(Piece::len).sum();
    let is_snug = |block: &Block<M>| block.len() == len && 2 * block.capacity() <= 3 * len;
    match seam.iter_mut().find(|piece| piece.whole().is_some_and(is_snug)) {
        Some(piece) => Ok(piece.split_off(0)),
        None => transfer.gather(&chunking.element, seam),
    }
}

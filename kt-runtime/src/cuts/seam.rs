//! Joining two drafts. The two end chunks that meet form a seam, which is merged and sent into the spine.

use core::mem;

use super::draft::Draft;
use crate::chunks::{Chunk, Piece, Transfer};
use crate::handle::{Long, SpinePtr};
use crate::memory::{Fallible, Source};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Catenable;
use crate::untyped::Chunking;

/// Neighbouring pieces that hold at most two chunks' worth of elements.
type Seam<'a, M> = [&'a mut Piece<M>; 3];

impl<S: Catenable<M>, M: Policy> Draft<'_, S, M> {
    /// Uses `other` up. The new spine has no one origin, so this can then only be settled, or be another `other`.
    pub fn join(
        &mut self,
        other: &mut Draft<'_, S, M>,
        chunking: &'static Chunking,
        transfer: &mut Transfer<M>,
    ) -> Fallible<()> {
        if self.len() == 0 {
            mem::swap(&mut self.ends, &mut other.ends);
            (self.spine, self.origin) = (other.spine.take(), None);
            return Ok(());
        }
        if other.len() == 0 {
            return Ok(());
        }
        self.bring_to(Side::Front);
        other.bring_to(Side::Back);
        let Self { ends: [front, left], spine: before, origin } = self;
        let Draft { ends: [right, back], spine: after, .. } = other;

        // A seam joins an end that it touches if they fit in one chunk. A tiny one needs some neighbour.
        let seam_len: usize = left.len() + right.len();
        let is_tiny: bool = seam_len < chunking.floor;
        let joins = |end: &Piece<M>, between: &SpinePtr<S, M>| {
            between.is_empty() && (is_tiny || end.len() + seam_len <= chunking.limit)
        };
        let mut packed: [Piece<M>; 2] = [Piece::EMPTY, Piece::EMPTY];
        if seam_len > 0 {
            let mut neighbour: Piece<M> = Piece::EMPTY;
            let (end, seam): (Option<Side>, Seam<'_, M>) = if joins(front, before) {
                (Some(Side::Front), [front, left, right])
            } else if joins(back, after) {
                (Some(Side::Back), [left, right, back])
            } else {
                if let Some(chunk) = if is_tiny { before.pop(Side::Back)? } else { None } {
                    neighbour = Self::extracted(*origin, before.weight(), chunk);
                }
                (None, [&mut neighbour, left, right])
            };
            packed = pack(seam, chunking, transfer)?;
            if let Some(side) = end {
                let outer: usize = usize::from(side == Side::Back && packed[1].len() > 0);
                *side.facing(&mut *front, &mut *back).0 = packed[outer].take();
            }
        }
        mem::swap(left, back);
        *origin = None;
        *before = before.take().concat([packed[0].whole().cloned(), packed[1].whole().cloned()], after.take())?;
        M::Source::restore_reserve()
    }

    /// Makes the end at `side` the one that holds the outermost element there.
    #[cfg_attr(target_os = "none", inline(never))]
    fn bring_to(&mut self, side: Side) {
        if self.ends[side].len() == 0 && self.spine.is_empty() {
            self.ends.swap(0, 1);
        }
    }
}

impl<S: Catenable<M>, M: Policy> Long<S, M> {
    /// Adds `other`, which has no spine, if at most one chunk then enters ours. That is the last step that can fail, so
    /// it is done in place. Returns whether it did.
    #[inline]
    pub(super) fn join_at_back(&mut self, mut other: Draft<'_, S, M>, chunking: &'static Chunking) -> Fallible<bool> {
        debug_assert!(!self.spine.is_empty() && other.spine.is_empty());
        other.bring_to(Side::Back);
        let (added, seam_len): (usize, usize) = (other.len(), self.ends[Side::Back].len() + other.ends[0].len());
        let is_one_chunk: bool = self.ends[Side::Back].len() + added <= chunking.limit;
        if !(is_one_chunk || (chunking.floor..=chunking.limit).contains(&seam_len)) {
            return Ok(false);
        }
        let mut transfer: Transfer<M> = Transfer::new();
        // Trusted: the old end is replaced as soon as this has committed.
        let (left, [right, back]) = (&mut Piece::moving(&mut self.ends[Side::Back]), &mut other.ends);
        let (inner, back): (Piece<M>, Piece<M>) = match is_one_chunk {
            true => (Piece::EMPTY, merge(&mut [left, right, back], chunking, &mut transfer)?),
            false => (merge(&mut [left, right], chunking, &mut transfer)?, back.take()),
        };
        if let Some(chunk) = inner.whole() {
            self.spine.push(Side::Back, chunk.clone())?;
        }
        transfer.commit();
        self.len += added;
        self.ends[Side::Back] = back.into_view();
        Ok(true)
    }
}

/// One whole chunk and an empty piece, or two chunks in the order of the sequence. The seam is used up.
fn pack<M: Policy>(
    mut seam: Seam<'_, M>,
    chunking: &'static Chunking,
    transfer: &mut Transfer<M>,
) -> Fallible<[Piece<M>; 2]> {
    let len: usize = seam.iter().map(|piece| piece.len()).sum();
    if len <= chunking.limit {
        return Ok([merge(&mut seam, chunking, transfer)?, Piece::EMPTY]);
    }
    // An existing border may let a chunk be shared instead of copied.
    let existing: usize = len - seam[2].len();
    let is_fair = |len: usize| (chunking.floor..=chunking.limit).contains(&len);
    if is_fair(existing) && is_fair(len - existing) {
        return Ok([merge(&mut seam[..2], chunking, transfer)?, merge(&mut seam[2..], chunking, transfer)?]);
    }
    let mut border: usize = len / 2;
    let mut rest: [Piece<M>; 3] = [const { Piece::EMPTY }; 3];
    for (piece, rest) in seam.iter_mut().zip(&mut rest) {
        *rest = piece.split_off(border.min(piece.len()));
        border -= piece.len();
    }
    Ok([merge(&mut seam, chunking, transfer)?, merge(&mut rest.each_mut(), chunking, transfer)?])
}

fn merge<M: Policy>(
    seam: &mut [&mut Piece<M>],
    chunking: &'static Chunking,
    transfer: &mut Transfer<M>,
) -> Fallible<Piece<M>> {
    let len: usize = seam.iter().map(|piece| piece.len()).sum();
    let is_snug = |chunk: &Chunk<M>| chunk.len() == len && chunk.is_snug();
    match seam.iter_mut().find(|piece| piece.whole().is_some_and(is_snug)) {
        Some(piece) => Ok(piece.take()),
        None => transfer.gather(&chunking.element, seam),
    }
}

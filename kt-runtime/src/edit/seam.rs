//! Joining two drafts. The two end chunks that meet form a seam, which is merged and sent into the spine.

use core::mem;

use super::chunking::{Sizes, is_snug};
use super::draft::Draft;
use super::portion::Portion;
use crate::raw::{Catenable, Chunk, Fallible, Policy, Side, Source, SpinePtr, Transfer};

/// Neighbouring portions that hold at most two chunks' worth of elements.
type Seam<'a, 'd, M> = [&'a mut Portion<'d, M>; 3];

impl<'d, S: Catenable<M>, M: Policy> Draft<'_, 'd, S, M> {
    /// Uses `other` up. The joined spine comes from two operands, so the result may only be settled, or be the `other` of
    /// another join.
    pub fn join(
        &mut self,
        other: &mut Draft<'_, 'd, S, M>,
        sizes: &Sizes,
        transfer: &mut Transfer<'_, 'd, M>,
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

        // If no spine lies between the seam and an outer end, the two merge if they fit in one chunk. A seam too short for
        // the spine must merge with something: with that end even if they do not fit, or else with the chunk before it.
        let seam_len: usize = left.len() + right.len();
        let is_tiny: bool = seam_len < sizes.floor;
        let joins = |end: &Portion<'d, M>, between: &SpinePtr<'d, S, M>| {
            between.is_empty() && (is_tiny || end.len() + seam_len <= sizes.limit)
        };
        let mut packed: [Portion<'d, M>; 2] = [Portion::EMPTY, Portion::EMPTY];
        if seam_len > 0 {
            let mut neighbour: Portion<'d, M> = Portion::EMPTY;
            let (end, seam): (Option<Side>, Seam<'_, 'd, M>) = if joins(front, before) {
                (Some(Side::Front), [front, left, right])
            } else if joins(back, after) {
                (Some(Side::Back), [left, right, back])
            } else {
                if let Some(chunk) = if is_tiny { before.pop(Side::Back)? } else { None } {
                    neighbour = Self::extracted(*origin, before.weight(), chunk);
                }
                (None, [&mut neighbour, left, right])
            };
            packed = pack(seam, sizes, transfer)?;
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

/// One whole chunk and an empty portion, or two chunks in the order of the sequence. The seam is used up.
fn pack<'d, M: Policy>(
    mut seam: Seam<'_, 'd, M>,
    sizes: &Sizes,
    transfer: &mut Transfer<'_, 'd, M>,
) -> Fallible<[Portion<'d, M>; 2]> {
    let len: usize = seam.iter().map(|portion| portion.len()).sum();
    if len <= sizes.limit {
        return Ok([merge(&mut seam, transfer)?, Portion::EMPTY]);
    }
    // Two chunks are needed. Divide before the last portion if the lengths allow, since a whole chunk may then be reused.
    let existing: usize = len - seam[2].len();
    let is_fair = |len: usize| (sizes.floor..=sizes.limit).contains(&len);
    if is_fair(existing) && is_fair(len - existing) {
        return Ok([merge(&mut seam[..2], transfer)?, merge(&mut seam[2..], transfer)?]);
    }
    let mut border: usize = len / 2;
    let mut rest: [Portion<'d, M>; 3] = [const { Portion::EMPTY }; 3];
    for (portion, rest) in seam.iter_mut().zip(&mut rest) {
        *rest = portion.split_off(border.min(portion.len()));
        border -= portion.len();
    }
    Ok([merge(&mut seam, transfer)?, merge(&mut rest.each_mut(), transfer)?])
}

fn merge<'d, M: Policy>(
    seam: &mut [&mut Portion<'d, M>],
    transfer: &mut Transfer<'_, 'd, M>,
) -> Fallible<Portion<'d, M>> {
    let len: usize = seam.iter().map(|portion| portion.len()).sum();
    let is_all = |chunk: &Chunk<'d, M>| chunk.len() == len && is_snug(chunk);
    match seam.iter_mut().find(|portion| portion.whole().is_some_and(is_all)) {
        Some(portion) => Ok(portion.take()),
        None => Portion::gather(seam, transfer),
    }
}

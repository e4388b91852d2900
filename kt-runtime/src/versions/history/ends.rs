//! Recognises pushes and pops, by the slots that two versions show of the same chunk. Comparing elements would not do:
//! among repeats it may find an edit in the middle, which loading would pay for with a copy.

use alloc::vec::Vec;
use core::ops::Range;

use crate::raw::{Identity, Policy, Side, Typed};
use crate::versions::sharing::Table;

/// What lies at each side of a value.
pub type Ends = [Identity; 2];

pub fn ends_of<T, S, M: Policy>(value: &Typed<T, S, M>) -> Ends {
    let [front, _, back]: [Identity; 3] = value.spans().map(|span| span.identity());
    [if front.len > 0 { front } else { back }, if back.len > 0 { back } else { front }]
}

fn slots(end: Identity) -> Range<usize> {
    end.start..end.start + end.len
}

/// If the two show some of the same slots at `side`: how many elements each has outside those.
pub fn overhang([old, new]: [&Ends; 2], side: Side) -> Option<[usize; 2]> {
    let both: [Range<usize>; 2] = [slots(old[side]), slots(new[side])];
    let common: Range<usize> = both[0].start.max(both[1].start)..both[0].end.min(both[1].end);
    (old[side].address == new[side].address && !common.is_empty())
        .then(|| both.map(|slots| side.facing(common.start - slots.start, slots.end - common.end).0))
}

/// How many elements `new` shows that `old` does not, if both are made of the same chunks.
fn lacking(old: &Ends, new: &Ends) -> usize {
    old[Side::Front].start.saturating_sub(new[Side::Front].start)
        + slots(new[Side::Back]).end.saturating_sub(slots(old[Side::Back]).end)
}

/// A *family* is the versions that have the same spine, and the same chunks at their ends.
#[derive(Default)]
pub struct Families {
    /// By those three addresses: the versions that show more than any other at one side, with their numbers.
    widest: Table<[usize; 3], Vec<(Ends, usize)>>,
    /// By the address of their spine.
    latest: Table<usize, Cousins>,
}

/// The latest few versions that have one spine, the youngest first.
pub type Cousins = [Option<usize>; 8];

impl Families {
    /// Adds a version to those with its spine, and returns the earlier ones.
    pub fn cousins<T, S, M: Policy>(&mut self, value: &Typed<T, S, M>, number: usize) -> Cousins {
        let latest: &mut Cousins = self.latest.entry(value.spans()[1].identity().address).or_default();
        let earlier: Cousins = *latest;
        latest.rotate_right(1);
        latest[0] = Some(number);
        earlier
    }

    /// Adds a version. Returns the earlier one of its family that lacks the fewest of its elements.
    pub fn add<T, S, M: Policy>(&mut self, value: &Typed<T, S, M>, number: usize) -> Option<usize> {
        let ends: Ends = ends_of(value);
        let key: [usize; 3] =
            [ends[Side::Front].address, value.spans()[1].identity().address, ends[Side::Back].address];
        let widest: &mut Vec<(Ends, usize)> = self.widest.entry(key).or_default();
        let nearest: Option<(usize, usize)> = widest.iter().map(|(old, number)| (lacking(old, &ends), *number)).min();
        if nearest.is_none_or(|(lacking, _)| lacking > 0) {
            widest.retain(|(old, _)| lacking(&ends, old) > 0);
            widest.reserve_exact(1);
            widest.push((ends, number));
        }
        nearest.map(|(_, number)| number)
    }
}

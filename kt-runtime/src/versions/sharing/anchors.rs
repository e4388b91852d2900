//! Finds spans that two values share, and that lie in the same order in both.
//!
//! It always opens the longest span that is not yet known to be shared. So both values have come down to a shared span
//! before either would open it.

use alloc::collections::{BTreeMap, BinaryHeap};
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Range;

use crate::raw::{Identity, Side, Span, Storage};

/// A span can stand in countless places, so only so many of them are opened in each value.
const MOST_PLACES: usize = 32;

/// A shared span, by its position in each value.
#[derive(Clone, Copy)]
pub struct Anchor {
    pub positions: [usize; 2],
    pub len: usize,
}

/// A span that waits its turn, in the first value or the second.
struct Waiting<'a, M: Storage> {
    identity: Identity,
    span: Span<'a, M>,
    value: usize,
    position: usize,
}

impl<M: Storage> Ord for Waiting<'_, M> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.identity.cmp(&other.identity)
    }
}

impl<M: Storage> PartialOrd for Waiting<'_, M> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<M: Storage> PartialEq for Waiting<'_, M> {
    fn eq(&self, other: &Self) -> bool {
        self.identity == other.identity
    }
}

impl<M: Storage> Eq for Waiting<'_, M> {}

/// What a search found.
pub struct Anchors {
    /// In the order of both values.
    pub shared: Vec<Anchor>,
    /// How many elements it came to that are not shared.
    pub unshared: usize,
    /// Whether a span stood in several places of one value. Then its places may have been paired wrongly.
    pub has_repeats: bool,
}

/// Within `ranges` of the values that consist of `spans`. None if it would have to open more than `openings` nodes.
pub fn anchors<M: Storage>(
    spans: [[Span<'_, M>; 3]; 2],
    ranges: &[Range<usize>; 2],
    mut openings: usize,
) -> Option<Anchors> {
    let mut waiting: BinaryHeap<Waiting<'_, M>> = BinaryHeap::new();
    (0..2).for_each(|value| enter(&mut waiting, value, spans[value], &ranges[value]));
    let (mut found, mut places): (Anchors, [Vec<usize>; 2]) =
        (Anchors { shared: Vec::new(), unshared: 0, has_repeats: false }, [Vec::new(), Vec::new()]);
    while let Some(Waiting { identity, span, value, position }) = waiting.pop() {
        places[value].push(position);
        if waiting.peek().is_some_and(|next| next.identity == identity) {
            continue;
        }
        found.has_repeats |= places.iter().any(|places| places.len() > 1);
        pair(&mut places, span.len(), &mut found.shared);
        for (value, unpaired) in places.iter_mut().enumerate() {
            for mut position in unpaired.drain(..).take(MOST_PLACES) {
                if span.is_run() {
                    found.unshared = found.unshared.saturating_add(span.len());
                    continue;
                }
                openings = openings.checked_sub(1)?;
                for span in span.children(Side::Front) {
                    waiting.push(Waiting { identity: span.identity(), span, value, position });
                    position += span.len();
                }
            }
        }
    }
    Some(Anchors { shared: in_order(found.shared), ..found })
}

/// Adds the longest spans that make up `range` of a value.
fn enter<'a, M: Storage>(
    waiting: &mut BinaryHeap<Waiting<'a, M>>,
    value: usize,
    spans: [Span<'a, M>; 3],
    range: &Range<usize>,
) {
    let mut crossing: Vec<(usize, Span<'a, M>)> = Vec::new();
    let mut add = |mut start: usize, spans: &mut dyn Iterator<Item = Span<'a, M>>, crossing: &mut Vec<_>| {
        for span in spans {
            let (position, end): (usize, usize) = (start.max(range.start), (start + span.len()).min(range.end));
            let inside: Option<Span<'a, M>> = if position >= end {
                None
            } else if span.is_run() {
                span.slice(position - start..end - start)
            } else if end - position == span.len() {
                Some(span)
            } else {
                crossing.push((start, span));
                None
            };
            waiting.extend(inside.map(|span| Waiting { identity: span.identity(), span, value, position }));
            start += span.len();
        }
    };
    add(0, &mut spans.into_iter(), &mut crossing);
    while let Some((start, span)) = crossing.pop() {
        add(start, &mut span.children(Side::Front), &mut crossing);
    }
}

/// Pairs each place of a span in one value with a near one in the other, in order. Those that are left stay in `places`.
fn pair(places: &mut [Vec<usize>; 2], len: usize, shared: &mut Vec<Anchor>) {
    places.iter_mut().for_each(|places| places.sort_unstable());
    let side: Side = if places[0].len() <= places[1].len() { Side::Front } else { Side::Back };
    let [first, second]: &mut [Vec<usize>; 2] = places;
    let (fewer, more): (&mut Vec<usize>, &mut Vec<usize>) = side.facing(first, second);
    let (spare, mut passed, mut next): (usize, usize, usize) = (more.len() - fewer.len(), 0, 0);
    for place in fewer.drain(..) {
        while passed < spare && more[next + 1].abs_diff(place) < more[next].abs_diff(place) {
            more[passed] = more[next];
            (passed, next) = (passed + 1, next + 1);
        }
        shared.push(Anchor { positions: side.facing(place, more[next]).into(), len });
        next += 1;
    }
    more.drain(passed..next);
}

/// Those that keep their order, and together are longest. The others have moved.
fn in_order(mut all: Vec<Anchor>) -> Vec<Anchor> {
    all.sort_unstable_by_key(|anchor| anchor.positions[0]);
    if all.is_sorted_by_key(|anchor| anchor.positions[1]) {
        return all;
    }
    // For each position in the second value: the length of the best chain that ends there, and its last anchor. A chain
    // that ends later is only kept if it is longer.
    let mut chains: BTreeMap<usize, (usize, usize)> = BTreeMap::new();
    let mut before: Vec<Option<usize>> = Vec::with_capacity(all.len());
    for (index, &Anchor { positions: [_, position], len }) in all.iter().enumerate() {
        let best: Option<(usize, usize)> = chains.range(..position).next_back().map(|(_, &chain)| chain);
        let total: usize = best.map_or(0, |(total, _)| total) + len;
        before.push(best.map(|(_, last)| last));
        while let Some((&later, _)) = chains.range(position..).next().filter(|(_, chain)| chain.0 <= total) {
            chains.remove(&later);
        }
        chains.insert(position, (total, index));
    }
    let last: Option<usize> = chains.last_key_value().map(|(_, &(_, last))| last);
    let mut chain: Vec<Anchor> = core::iter::successors(last, |&index| before[index]).map(|index| all[index]).collect();
    chain.reverse();
    chain
}

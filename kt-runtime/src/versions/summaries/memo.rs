//! What is remembered, and when it is forgotten.
//!
//! Invariant: each entry is of a span in a watched spine. So that span is not written, and its address is not used again.

use alloc::vec::Vec;

use crate::raw::{Policy, Side, Span, Typed, Watched};
use crate::versions::sharing::Table;

/// So many queries and new entries pass between two sweeps, at least.
const LEAST_WORK: usize = 256;

/// A spine that no value has is kept for so many queries. Its value may have been edited, and not yet asked about.
const GRACE: u64 = 16;

/// Tells a span of a spine from all others, and the side that it is read from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key(usize);

impl Key {
    /// A spine's chunks are whole, so only a segment has two spans. An address leaves two bits free.
    #[inline]
    pub fn of<M: Policy, E>(span: Span<'_, M, E>, side: Side) -> Self {
        let is_second: bool = !span.is_run() && span.identity().start > 0;
        Self(span.identity().address | usize::from(is_second) << 1 | side as usize)
    }

    /// A bundle's member is never a segment.
    #[inline]
    pub fn of_member(address: usize, side: Side) -> Self {
        Self(address | side as usize)
    }
}

struct Entry<X> {
    /// None for a node that only a sweep has passed.
    summary: Option<X>,
    is_reached: bool,
}

struct Spine<T, M: Policy> {
    watched: Watched<T, M>,
    side: Side,
    last_query: u64,
}

/// The spine of the last query.
struct Latest<T, M: Policy> {
    key: Key,
    spine: Spine<T, M>,
    /// The addresses of its value's ends. A value with one of the same is taken for a later version.
    ends: [usize; 2],
    /// Whether an entry was made for it.
    has_entries: bool,
}

pub struct Memo<T, M: Policy, X> {
    entries: Table<Key, Entry<X>>,
    spines: Table<Key, Spine<T, M>>,
    latest: Option<Latest<T, M>>,
    queries: u64,
    /// What is left until the next sweep.
    work: usize,
}

impl<T, M: Policy, X> Memo<T, M, X> {
    pub fn new() -> Self {
        Self { entries: Table::default(), spines: Table::default(), latest: None, queries: 0, work: LEAST_WORK }
    }

    pub fn spines(&self) -> usize {
        self.spines.len() + self.latest.iter().filter(|latest| !self.spines.contains_key(&latest.key)).count()
    }

    #[inline]
    pub fn get(&self, key: Key) -> Option<&X> {
        self.entries.get(&key)?.summary.as_ref()
    }

    /// The entry counts as one of the value of the last [`start_query`](Self::start_query). Panics if there was none.
    #[inline]
    pub fn insert(&mut self, key: Key, summary: X) {
        self.work = self.work.saturating_sub(1);
        self.latest.as_mut().expect("the query's spine is watched").has_entries = true;
        self.entries.insert(key, Entry { summary: Some(summary), is_reached: false });
    }

    #[inline]
    pub fn start_query<S>(&mut self, value: &Typed<T, S, M>, side: Side) {
        (self.queries, self.work) = (self.queries + 1, self.work.saturating_sub(1));
        if self.work == 0 {
            self.sweep_with(value, side);
        }
        self.watch(value, side);
    }

    /// The value is watched first, since it may share what the sweep would forget.
    #[cold]
    fn sweep_with<S>(&mut self, value: &Typed<T, S, M>, side: Side) {
        self.watch(value, side);
        self.sweep(GRACE);
    }

    #[inline]
    fn watch<S>(&mut self, value: &Typed<T, S, M>, side: Side) {
        let [front, top, back] = value.spans();
        if top.is_run() {
            return;
        }
        let (key, ends): (Key, [usize; 2]) = (Key::of(top, side), [front, back].map(|end| end.identity().address));
        if let Some(latest) = self.latest.as_mut().filter(|latest| latest.key == key) {
            (latest.spine.last_query, latest.ends) = (self.queries, ends);
            return;
        }
        let spine: Spine<T, M> =
            Spine { watched: value.watch().expect("it has a spine"), side, last_query: self.queries };
        // Most edits need no new entry. Then the later version keeps the entries alive, and a sweep has one spine less.
        let is_needed = |old: &Latest<T, M>| old.has_entries || (old.ends[0] != ends[0] && old.ends[1] != ends[1]);
        if let Some(old) = self.latest.replace(Latest { key, spine, ends, has_entries: false }).filter(is_needed) {
            self.spines.insert(old.key, old.spine);
        }
    }

    /// Forgets the spines that no value has, unless they were asked about in the last `grace` queries.
    #[inline(never)]
    pub fn sweep(&mut self, grace: u64) {
        self.spines.extend(self.latest.take().map(|latest| (latest.key, latest.spine)));
        // Another thread may drop a value meanwhile, so each is asked once.
        let is_dead = |spine: &Spine<T, M>| !spine.watched.is_in_use() && self.queries - spine.last_query >= grace;
        let dead: Vec<Key> = self.spines.iter().filter(|(_, spine)| is_dead(spine)).map(|(&key, _)| key).collect();
        if !dead.is_empty() {
            // Should a summary's `Drop` panic, this leaves the memo empty, and so right.
            let mut memo: Self = core::mem::replace(self, Self::new());
            let dead: Vec<Option<Spine<T, M>>> = dead.iter().map(|key| memo.spines.remove(key)).collect();
            memo.mark();
            memo.entries.retain(|_, entry| core::mem::take(&mut entry.is_reached));
            let (entries, spines): (usize, usize) = (memo.entries.len(), memo.spines.len());
            memo.entries.shrink_to(4 * entries + LEAST_WORK);
            memo.spines.shrink_to(4 * spines + LEAST_WORK);
            *self = memo;
            drop(dead);
        }
        // The next sweep is paid for by as much work as it will take.
        self.work = LEAST_WORK + self.entries.len() + self.spines.len();
    }

    /// Marks the entries of all spans in the spines. Each node gets one, so that it is opened once.
    fn mark(&mut self) {
        let mut pending: Vec<Span<'_, M>> = Vec::new();
        for Spine { watched, side, .. } in self.spines.values() {
            pending.push(watched.span());
            self.entries.entry(Key::of(watched.span(), *side)).and_modify(|entry| entry.is_reached = true);
            while let Some(span) = pending.pop() {
                for child in span.children(Side::Front) {
                    let key: Key = Key::of(child, *side);
                    if child.is_run() {
                        self.entries.get_mut(&key).into_iter().for_each(|entry| entry.is_reached = true);
                        continue;
                    }
                    let entry: &mut Entry<X> =
                        self.entries.entry(key).or_insert(Entry { summary: None, is_reached: false });
                    pending.extend((!core::mem::replace(&mut entry.is_reached, true)).then_some(child));
                }
            }
        }
    }
}

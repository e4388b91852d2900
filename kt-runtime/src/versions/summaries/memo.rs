//! What is remembered, and when it is forgotten.
//!
//! Each entry watches its chunk or node, so that is not written and its address is not used again. An entry is *dead* once
//! no value reaches what it watches. Each query takes a few steps of a *pass*, which visits all entries and drops the dead.
//!
//! A node's entry is made after those of its children. A pass goes from the newest entry to the oldest, so it frees a dead
//! tree from the top down, one node at a time. When the table needs another size, a pass also moves the entries to a new one.

use core::mem;

use crate::raw::{Of, Policy, Side, Span, Watched};
use crate::versions::sharing::Table;

/// The steps of each query, and of each new entry. So a pass ends before the entries have grown by half.
const STEPS: usize = 2;
/// A chunk's entry takes one more step for so many bytes, so that garbage is paced by its size.
const BYTES_PER_STEP: usize = 256;
/// A table is not made smaller than for so many entries.
const SMALL: usize = 32;

/// Tells a chunk or a node from all others, and the side that it is read from. An address leaves a bit free for that.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key(usize);

impl Key {
    #[inline]
    pub fn new(address: usize, side: Side) -> Self {
        Self(address | side as usize)
    }

    #[inline]
    pub fn of<M: Policy, E>(span: Span<'_, M, E>, side: Side) -> Self {
        Self::new(span.identity().address, side)
    }

    fn side(self) -> Side {
        Side::BOTH[self.0 & 1]
    }
}

struct Entry<T, M: Policy, X> {
    summary: X,
    watched: Watched<T, M>,
    /// The entry that was made before it.
    older: Option<Key>,
    /// How many of its holders this pass has found to be dead, though they still hold it.
    dead_holders: u32,
    /// The last pass found it dead, and this one drops it.
    is_dead: bool,
}

pub struct Memo<T, M: Policy, X> {
    entries: Table<Key, Entry<T, M, X>>,
    /// While a pass moves the entries: those that it has not reached.
    unmoved: Table<Key, Entry<T, M, X>>,
    newest: Option<Key>,
    /// The entry that the pass visits next, unless it has ended.
    next: Option<Key>,
    /// The entry that was made just after that one.
    newer: Option<Key>,
}

impl<T, M: Policy, X> Memo<T, M, X> {
    pub fn new() -> Self {
        Self { entries: Table::default(), unmoved: Table::default(), newest: None, next: None, newer: None }
    }

    pub fn len(&self) -> usize {
        self.entries.len() + self.unmoved.len()
    }

    #[inline]
    pub fn get(&self, key: Key) -> Option<&X> {
        self.entries.get(&key).or_else(|| self.unmoved.get(&key)).map(|entry| &entry.summary)
    }

    fn entry(&mut self, key: Key) -> Option<&mut Entry<T, M, X>> {
        self.entries.get_mut(&key).or_else(|| self.unmoved.get_mut(&key))
    }

    /// `span` has no entry yet. One side of a segment gets none, since that would keep the other side alive.
    pub fn insert(&mut self, span: Span<'_, M, Of<T>>, side: Side, summary: X) {
        let Some(watched) = span.watch() else { return };
        self.advance(STEPS + span.elements().map_or(0, size_of_val) / BYTES_PER_STEP);
        let key: Key = Key::of(span, side);
        let entry: Entry<T, M, X> = Entry { summary, watched, older: self.newest, dead_holders: 0, is_dead: false };
        self.entries.insert(key, entry);
        self.newest = Some(key);
        self.newer = self.newer.or(Some(key));
    }

    #[inline]
    pub fn start_query(&mut self) {
        if self.newest.is_some() {
            self.advance(STEPS);
        }
    }

    /// Ends the present pass, and makes two more: one to find what is dead, and one to drop it.
    pub fn forget_unused(&mut self) {
        for _ in 0..3 {
            self.advance(usize::MAX);
        }
        if self.newest.is_none() {
            *self = Self::new();
        }
    }

    /// Takes so many steps, or those that are left of a pass.
    #[inline(never)]
    fn advance(&mut self, steps: usize) {
        if self.next.is_none() {
            self.start_pass();
        }
        for _ in 0..steps {
            let Some(key) = self.next else { return };
            self.visit(key);
        }
    }

    /// The table gets room for all that the pass can add, so no insertion rehashes it.
    fn start_pass(&mut self) {
        (self.next, self.newer) = (self.newest, None);
        self.unmoved = Table::default();
        let (len, capacity): (usize, usize) = (self.entries.len(), self.entries.capacity());
        let needed: usize = len + len / STEPS + 2;
        if capacity < needed || capacity > 8 * (len + SMALL) {
            mem::swap(&mut self.entries, &mut self.unmoved);
            self.entries.reserve(needed + len / 4 + SMALL);
        }
    }

    fn visit(&mut self, key: Key) {
        if !self.unmoved.is_empty() {
            self.entries.extend(self.unmoved.remove_entry(&key));
        }
        let entry: &mut Entry<T, M, X> = self.entries.get_mut(&key).expect("each link leads to an entry");
        let (holders, dead_holders): (usize, usize) =
            (entry.watched.span().holders().unwrap_or(0), mem::take(&mut entry.dead_holders) as usize);
        self.next = entry.older;
        if entry.is_dead || (holders == 0 && !entry.watched.has_company()) {
            return self.remove(key);
        }
        self.newer = Some(key);
        if holders <= dead_holders {
            // No value reaches it, but another table watches it or a node above it. So dropping our entry will not lower its
            // children's counts. Record in their entries that this holder is dead, so that they can be found dead too.
            entry.is_dead = true;
            let watched: Watched<T, M> = entry.watched.clone();
            self.discount_children(watched.span(), key.side());
        }
    }

    /// Removes the entry that the pass has just reached. It is dropped last, since that runs the user's code.
    fn remove(&mut self, key: Key) {
        let (dead, older): (Option<Entry<T, M, X>>, Option<Key>) = (self.entries.remove(&key), self.next);
        match self.newer {
            Some(newer) => self.entry(newer).expect("each link leads to an entry").older = older,
            None => self.newest = older,
        }
        drop(dead);
    }

    /// It calls itself for each segment of a body, and a body has O(log n) of those.
    fn discount_children(&mut self, dead: Span<'_, M>, side: Side) {
        for child in dead.children(Side::Front) {
            if !child.is_half() {
                self.entry(Key::of(child, side)).into_iter().for_each(|entry| entry.dead_holders += 1);
            } else if child.holders() == Some(1) {
                self.discount_children(child, side);
            }
        }
    }
}

impl<T, M: Policy, X: Clone> Clone for Entry<T, M, X> {
    fn clone(&self) -> Self {
        Self { summary: self.summary.clone(), watched: self.watched.clone(), ..*self }
    }
}

impl<T, M: Policy, X: Clone> Clone for Memo<T, M, X> {
    fn clone(&self) -> Self {
        Self { entries: self.entries.clone(), unmoved: self.unmoved.clone(), ..*self }
    }
}

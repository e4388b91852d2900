//! Moves elements into new chunks, in an operation that can still fail afterwards.
//!
//! The elements are copied bit by bit, so for a while two chunks hold each one: its *donor*, in the old value, and its
//! *heir*, in the new one. No code of the user's sees either meanwhile. If the operation commits the donors give their
//! elements up, and otherwise the heirs do. A donor may keep one range: a part that stays where it is, or that is to be
//! dropped with the old value.

use core::mem;
use core::ops::Range;

use super::chunk::Chunk;
use super::element::ElementType;
use super::run::Run;
use super::unique::Unique;
use super::view::View;
use crate::memory::{Fallible, Storage};
use crate::side::Side;

/// Some of the elements of a view. A piece cannot be cloned, and a transfer uses it up, so no element has two heirs.
pub struct Piece<M: Storage> {
    view: View<M>,
    range: Range<usize>,
    /// The view is a whole chunk that only the operands hold, once, and they are dropped when the operation commits.
    is_movable: bool,
}

impl<M: Storage> Piece<M> {
    pub(crate) const EMPTY: Self = Self { view: View::EMPTY, range: 0..0, is_movable: false };

    #[inline]
    fn new(view: View<M>, is_movable: bool) -> Self {
        debug_assert!(!is_movable || view.whole().is_some());
        Self { range: 0..view.len(), view, is_movable }
    }

    /// All of a view, whose elements are never moved.
    #[inline]
    pub(crate) fn shared(view: View<M>) -> Self {
        Self::new(view, false)
    }

    /// All of an end. The caller must drop its value, unread, once the operation commits.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn moving(end: &mut View<M>) -> Self {
        let is_movable: bool = end.reclaim().is_some();
        Self::new(end.clone(), is_movable)
    }

    /// All of a chunk from a spine. `held` is the operand's owner of it, if no node above that has a second owner. The
    /// caller must drop that operand, unread, once the operation commits.
    #[inline]
    pub(crate) fn extracted(chunk: Chunk<M>, held: Option<&Chunk<M>>) -> Self {
        let is_movable: bool = held.is_some_and(|held| held.0 == chunk.0 && chunk.is_held_by(2));
        Self::new(chunk.into(), is_movable)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.range.end - self.range.start
    }

    #[inline]
    pub(crate) fn take(&mut self) -> Self {
        mem::replace(self, Self::EMPTY)
    }

    /// Keeps the first `at` elements, and returns the rest.
    pub(crate) fn split_off(&mut self, at: usize) -> Self {
        debug_assert!(at <= self.len());
        if at == 0 {
            return self.take();
        } else if at == self.len() {
            return Self::EMPTY;
        }
        let range: Range<usize> = self.range.start + at..self.range.end;
        self.range.end = range.start;
        Self { view: self.view.clone(), range, is_movable: self.is_movable }
    }

    /// Only for a piece that is all of its view, or that [`Transfer::settle`] has seen.
    #[inline]
    pub(crate) fn into_view(self) -> View<M> {
        self.view
    }

    /// The chunk, if the piece is all of it and not empty.
    #[inline]
    pub(crate) fn whole(&self) -> Option<&Chunk<M>> {
        self.view.whole().filter(|chunk| chunk.len() == self.len() && chunk.len() > 0)
    }

    /// A type that suits the elements of both, if neither is empty and their chunks agree on one.
    pub(crate) fn common_type(&self, other: &Self) -> Option<&'static ElementType> {
        let (ours, theirs): (&ElementType, &ElementType) = (self.view.element()?, other.view.element()?);
        (self.len().min(other.len()) > 0 && ours.is_same(theirs)).then_some(ours)
    }

    #[inline]
    fn run(&self) -> Run<'_, M> {
        self.view.run().slice(self.range.clone())
    }
}

/// Enough for two seams of two chunks from three pieces each, and the ends of three results.
const MOST_CHUNKS: usize = 18;

type Chunks<M> = [Option<Chunk<M>>; MOST_CHUNKS];

/// Holds the donors and the heirs, so that neither is freed before it is settled who owns the elements.
pub struct Transfer<M: Storage> {
    /// Those whose elements need no drop are not listed: nothing more happens to the copy that loses.
    donors_and_heirs: Option<[Chunks<M>; 2]>,
    /// The donors that keep a range. An operation cuts through two chunks at most.
    keepers: [Option<(Chunk<M>, Range<usize>)>; 2],
    is_committed: bool,
}

fn vacancy<X>(list: &mut [Option<X>]) -> &mut Option<X> {
    list.iter_mut().find(|place| place.is_none()).expect("an operation moves few chunks")
}

/// Makes a movable chunk forget all its elements but those of `kept`.
#[inline(never)]
fn keep_only<M: Storage>(chunk: &mut Chunk<M>, kept: Range<usize>) {
    debug_assert!(chunk.ledger().is_none_or(|ledger| ledger.next_held(0).is_none()));
    // It is movable, so no view of it has a rank, and only this operation reaches it.
    let mut unique: Unique<'_, M> = Unique::of_sole_reader(chunk);
    unique.give_up(Side::Back, unique.len() - kept.end);
    unique.give_up(Side::Front, kept.start);
}

impl<M: Storage> Transfer<M> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { donors_and_heirs: None, keepers: [None, None], is_committed: false }
    }

    #[inline]
    fn lists(&mut self) -> &mut [Chunks<M>; 2] {
        self.donors_and_heirs.get_or_insert_default()
    }

    /// One chunk of the elements of `pieces`, which are used up: moved where they can be, and otherwise cloned.
    pub(crate) fn gather(&mut self, element: &'static ElementType, pieces: &mut [&mut Piece<M>]) -> Fallible<Piece<M>> {
        let is_heir: bool = element.needs_drop() && pieces.iter().any(|piece| piece.is_movable && piece.len() > 0);
        if is_heir {
            // An heir gives up all its elements or none, so clones reach it through donors of their own.
            for piece in pieces.iter_mut().filter(|piece| piece.len() > 0) {
                if !piece.is_movable {
                    **piece = Piece::new(Chunk::copy_of(element, piece.run())?.into(), true);
                }
                *vacancy(&mut self.lists()[0]) = piece.view.whole().cloned();
            }
        }
        // The place is found first, so that no panic can come between filling an heir and listing it.
        let place: Option<&mut Option<Chunk<M>>> = is_heir.then(|| vacancy(&mut self.lists()[1]));
        let len: usize = pieces.iter().map(|piece| piece.len()).sum();
        let chunk: Chunk<M> = Chunk::build(element, [0, len], |chunk| {
            for piece in pieces.iter_mut().filter(|piece| piece.len() > 0) {
                let first: *const u8 = piece.run().pointer(element.offset, element.size);
                // SAFETY: they are in another chunk. If they are moved, `commit` or `drop` empties one of the two.
                unsafe { chunk.add_from(Side::Back, first, piece.len(), !piece.is_movable) };
                piece.range.end = piece.range.start;
            }
        })?;
        place.into_iter().for_each(|place| *place = Some(chunk.clone()));
        Ok(Piece::new(chunk.into(), true))
    }

    /// Has the chunk of `piece` keep just those elements. False if it cannot, or already keeps others.
    fn keep(&mut self, piece: &Piece<M>) -> bool {
        let is_free = |chunk: &&Chunk<M>| self.keepers.iter().flatten().all(|(keeper, _)| keeper.0 != chunk.0);
        let Some(chunk) = piece.view.whole().filter(|_| piece.is_movable).filter(is_free) else { return false };
        *vacancy(&mut self.keepers) = Some((chunk.clone(), piece.range.clone()));
        true
    }

    /// Gives `piece` a view that shows just its elements once the operation has committed, and keeps no others alive.
    pub(crate) fn settle(&mut self, piece: &mut Piece<M>) -> Fallible<()> {
        // The larger part of a chunk may stay where it is.
        if piece.len() == piece.view.len() || (2 * piece.len() > piece.view.len() && self.keep(piece)) {
            return Ok(());
        }
        *piece = match piece.view.element() {
            Some(element) if piece.is_movable && piece.len() > 0 => self.gather(element, &mut [piece])?,
            _ => Piece::shared(piece.view.part(piece.range.clone())?),
        };
        Ok(())
    }

    /// For a piece that no result gets, before any is settled. Its elements are dropped with the old value, in order.
    pub(crate) fn discard(&mut self, piece: Piece<M>) {
        if piece.len() < piece.view.len() && piece.view.element().is_some_and(ElementType::needs_drop) {
            let is_kept: bool = self.keep(&piece);
            debug_assert_eq!(is_kept, piece.is_movable);
        }
    }

    /// From now on the heirs own the elements. The old values must only be dropped. The transfer lets go of all it
    /// holds, so that they drop their elements in order.
    #[inline]
    pub(crate) fn commit(mut self) {
        self.is_committed = true;
        if let Some([donors, _]) = &mut self.donors_and_heirs {
            for donor in donors.iter_mut().map_while(Option::as_mut) {
                if self.keepers.iter().flatten().all(|(keeper, _)| keeper.0 != donor.0) {
                    keep_only(donor, 0..0);
                }
            }
        }
        self.keepers.iter_mut().flatten().for_each(|(keeper, kept)| keep_only(keeper, kept.clone()));
    }
}

impl<M: Storage> Drop for Transfer<M> {
    #[inline]
    fn drop(&mut self) {
        if let (Some([_, heirs]), false) = (&mut self.donors_and_heirs, self.is_committed) {
            heirs.iter_mut().map_while(Option::as_mut).for_each(|heir| keep_only(heir, 0..0));
        }
    }
}

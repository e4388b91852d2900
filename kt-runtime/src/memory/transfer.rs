//! Moves elements into new blocks, in an operation that can still fail afterwards.
//!
//! The elements are copied bit by bit, so for a while two blocks hold each one: its *donor*, in the old value, and its
//! *heir*, in the new one. No code of the user's sees either meanwhile. If the operation is committed the donors give
//! their elements up, and otherwise the heirs do.

use core::mem;
use core::ops::Range;

use super::{Block, ElementType, Fallible, Run, Storage, View, ledger};
use crate::side::Side;

/// Some of the elements of a view.
pub struct Piece<M: Storage> {
    view: View<M>,
    range: Range<usize>,
    /// The view is a whole block that only this operation's operands hold, once. Each of its elements is in one piece.
    is_movable: bool,
}

impl<M: Storage> Piece<M> {
    pub(crate) const EMPTY: Self = Self { view: View::EMPTY, range: 0..0, is_movable: false };

    #[inline]
    pub(crate) fn new(view: View<M>, is_movable: bool) -> Self {
        Self { range: 0..view.len(), view, is_movable }
    }

    /// All of an end whose sequence is dropped once the operation commits.
    #[inline]
    pub(crate) fn moving(end: &mut View<M>) -> Self {
        let is_movable: bool = end.reclaim().is_some();
        Self::new(end.clone(), is_movable)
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
        if at == 0 {
            return self.take();
        } else if at == self.len() {
            return Self::EMPTY;
        }
        let range: Range<usize> = self.range.start + at..self.range.end;
        self.range.end = range.start;
        Self { view: self.view.clone(), range, is_movable: self.is_movable }
    }

    /// Only for a piece that is all of its view.
    #[inline]
    pub(crate) fn into_view(self) -> View<M> {
        self.view
    }

    /// The block, if the piece is all of it and not empty.
    #[inline]
    pub(crate) fn whole(&self) -> Option<&Block<M>> {
        self.view.whole().filter(|block| block.len() == self.len() && block.len() > 0)
    }

    #[inline]
    fn run(&self) -> Run<'_, M> {
        self.view.run().slice(self.range.clone())
    }
}

/// Enough for two seams of two blocks from three pieces each, and the ends of three results.
const MOST_BLOCKS: usize = 18;

type Blocks<M> = [Option<Block<M>>; MOST_BLOCKS];

/// Holds the donors and the heirs, so that neither is freed before it is settled who owns the elements.
/// Those that need no drop are not listed: nothing more happens to the copy that loses.
pub struct Transfer<M: Storage> {
    donors_and_heirs: Option<[Blocks<M>; 2]>,
    is_committed: bool,
}

fn vacancy<M: Storage>(list: &mut Blocks<M>) -> &mut Option<Block<M>> {
    list.iter_mut().find(|place| place.is_none()).expect("an operation moves few blocks")
}

/// Makes each block forget its elements.
#[inline(never)]
fn retire<M: Storage>(list: &Blocks<M>) {
    for block in list.iter().map_while(Option::as_ref) {
        // SAFETY: its elements need dropping. It is movable, so no view of it has a rank, and only this operation
        // reaches it: from now on only to drop it.
        unsafe {
            ledger::free(block.head());
            block.head().as_mut().header.weight = 0;
        }
    }
}

impl<M: Storage> Transfer<M> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { donors_and_heirs: None, is_committed: false }
    }

    #[inline]
    fn lists(&mut self) -> &mut [Blocks<M>; 2] {
        self.donors_and_heirs.get_or_insert_default()
    }

    /// One block of the `len` elements of `pieces`, which are used up: moved where they can be and otherwise cloned.
    pub(crate) fn gather(
        &mut self,
        element: &'static ElementType,
        len: usize,
        pieces: &mut [&mut Piece<M>],
    ) -> Fallible<Piece<M>> {
        let is_heir: bool = element.needs_drop() && pieces.iter().any(|piece| piece.is_movable && piece.len() > 0);
        if is_heir {
            // An heir gives up all its elements or none, so clones reach it through donors of their own.
            for piece in pieces.iter_mut().filter(|piece| piece.len() > 0) {
                if !piece.is_movable {
                    **piece = Piece::new(Block::copy_of(element, piece.run(), Side::Back, piece.len())?.into(), true);
                }
                *vacancy(&mut self.lists()[0]) = piece.view.whole().cloned();
            }
        }
        // The place is found first, so that no panic can come between filling an heir and listing it.
        let place: Option<&mut Option<Block<M>>> = is_heir.then(|| vacancy(&mut self.lists()[1]));
        let block: Block<M> = Block::build(element, [0, len], |block| {
            for piece in pieces.iter().filter(|piece| piece.len() > 0) {
                if piece.is_movable {
                    let first: *const u8 = piece.run().pointer(element.offset, element.size);
                    // SAFETY: they are in another block, and either `commit` or `drop` retires one of the two.
                    unsafe { block.extend_bitwise(Side::Back, first, piece.len()) }
                } else {
                    block.extend_cloned(Side::Back, piece.run());
                }
            }
        })?;
        place.into_iter().for_each(|place| *place = Some(block.clone()));
        Ok(Piece::new(block.into(), true))
    }

    /// Makes `piece` all of its view. That keeps no other elements alive, and shares nothing with another piece of a
    /// movable block.
    pub(crate) fn settle(&mut self, piece: &mut Piece<M>) -> Fallible<()> {
        if piece.len() == piece.view.len() {
            return Ok(());
        }
        // Of elements that need no drop, the larger part may stay where it is.
        let must_move = |element: &&ElementType| element.needs_drop() || 2 * piece.len() <= piece.view.len();
        *piece = match piece.view.element().filter(must_move) {
            Some(element) if piece.is_movable && piece.len() > 0 => self.gather(element, piece.len(), &mut [piece])?,
            _ => Piece::new(piece.view.part(piece.range.clone())?, false),
        };
        Ok(())
    }

    /// For a piece that no result gets. Its elements are dropped with the old value, or else with this.
    pub(crate) fn discard(&mut self, piece: &mut Piece<M>) -> Fallible<()> {
        if piece.is_movable && piece.view.element().is_some_and(ElementType::needs_drop) {
            self.settle(piece)?;
        }
        Ok(())
    }

    /// From now on the heirs own the elements. The old values must only be dropped.
    #[inline]
    pub(crate) fn commit(&mut self) {
        self.is_committed = true;
        if let Some([donors, _]) = &self.donors_and_heirs {
            retire(donors);
        }
    }
}

impl<M: Storage> Drop for Transfer<M> {
    #[inline]
    fn drop(&mut self) {
        if let (Some([_, heirs]), false) = (&self.donors_and_heirs, self.is_committed) {
            retire(heirs);
        }
    }
}

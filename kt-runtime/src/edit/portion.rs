//! Some elements of a chunk, on their way into the result of a cut or a join.

use core::ops::Range;
use core::{array, mem};

use crate::raw::{Chunk, Fallible, Gathered, Storage, Transfer, View};

/// It cannot be cloned, and a transfer uses it up, so no element is moved twice.
pub struct Portion<'d, M: Storage> {
    view: View<'d, M>,
    range: Range<usize>,
    /// `Some` if the elements may move: the view is a whole chunk that is new, or that only an operand holds. If it lies in
    /// that operand's spine, this is a position of it there.
    moved_from: Option<usize>,
}

impl<'d, M: Storage> Portion<'d, M> {
    pub const EMPTY: Self = Self { view: View::EMPTY, range: 0..0, moved_from: None };

    /// All of a view.
    #[inline]
    pub fn new(view: View<'d, M>, moved_from: Option<usize>) -> Self {
        debug_assert!(moved_from.is_none() || view.whole().is_some());
        Self { range: 0..view.len(), view, moved_from }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.range.end - self.range.start
    }

    #[inline]
    pub fn take(&mut self) -> Self {
        mem::replace(self, Self::EMPTY)
    }

    /// Keeps the first `at` elements, and returns the rest.
    pub fn split_off(&mut self, at: usize) -> Self {
        debug_assert!(at <= self.len());
        if at == 0 {
            return self.take();
        } else if at == self.len() {
            return Self::EMPTY;
        }
        let range: Range<usize> = self.range.start + at..self.range.end;
        self.range.end = range.start;
        Self { view: self.view.clone(), range, moved_from: self.moved_from }
    }

    /// For one that is all of its view, or that has been [settled](Self::settle).
    #[inline]
    pub fn into_view(self) -> View<'d, M> {
        self.view
    }

    /// The chunk, if this is all of it and not empty.
    #[inline]
    pub fn whole(&self) -> Option<&Chunk<'d, M>> {
        self.view.whole().filter(|chunk| chunk.len() == self.len() && chunk.len() > 0)
    }

    /// Whether neither is empty, and one chunk can hold both with no knowledge of the element type.
    #[inline]
    pub fn can_merge_with(&self, other: &Self) -> bool {
        self.len().min(other.len()) > 0 && self.view.has_type_of(&other.view)
    }

    #[inline]
    fn gathered(&self) -> Gathered<'_, 'd, M> {
        let (moves, position): (bool, usize) = (self.moved_from.is_some(), self.moved_from.unwrap_or(0));
        Gathered { view: &self.view, range: self.range.clone(), moves, position }
    }

    /// One chunk of up to three portions, which are used up: moved where they can be, and otherwise cloned.
    pub fn gather(portions: &mut [&mut Self], transfer: &mut Transfer<'_, 'd, M>) -> Fallible<Self> {
        let mut filled = portions.iter().filter(|portion| portion.len() > 0);
        let count: usize = filled.clone().count();
        let parts: [Gathered<'_, 'd, M>; 3] = array::from_fn(|_| filled.next().unwrap_or(&portions[0]).gathered());
        let chunk: Chunk<'d, M> = transfer.gather(&parts[..count])?;
        portions.iter_mut().for_each(|portion| portion.range.end = portion.range.start);
        Ok(Self::new(chunk.into(), Some(0)))
    }

    /// Gives it a view that shows just its elements once the transfer has committed, and keeps no others alive.
    pub fn settle(&mut self, transfer: &mut Transfer<'_, 'd, M>) -> Fallible<()> {
        // The larger part of a chunk may stay where it is.
        if self.len() == self.view.len() || (2 * self.len() > self.view.len() && transfer.keep(&self.gathered())) {
            return Ok(());
        }
        *self = match self.moved_from {
            Some(_) if self.len() > 0 => Self::gather(&mut [self], transfer)?,
            _ => Self::new(self.view.part(self.range.clone())?, None),
        };
        Ok(())
    }

    /// For one that no result gets, before any is settled. Its elements are dropped with the operand, in order.
    pub fn discard(self, transfer: &mut Transfer<'_, 'd, M>) {
        if (1..self.view.len()).contains(&self.len()) && self.view.needs_drop() {
            let is_kept: bool = transfer.keep(&self.gathered());
            debug_assert_eq!(is_kept, self.moved_from.is_some());
        }
    }
}

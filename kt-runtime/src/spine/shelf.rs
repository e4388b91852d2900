//! What a buffer keeps its values in: one flat row while they are few, and a deque after that.
//!
//! Most buffers hold under a dozen values. A deque of that size spends several allocations on a repair.

use core::mem::{self, ManuallyDrop};

use super::deque::{Deque, OnFailure};
use super::level::{Erased, Item, Pairing};
use crate::error::Fallible;
use crate::memory::{Graveyard, Ptr};
use crate::policy::Policy;
use crate::side::Side;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor, passes};

const ROW: usize = 12;

/// Filled from the start, so each traversal stops at the first gap.
pub struct Row<S>([Option<Item<S, Erased>>; ROW]);

impl<S> Row<S> {
    const EMPTY: Self = Self([const { None }; ROW]);

    fn items(&self) -> impl Iterator<Item = &Item<S, Erased>> + Clone {
        self.0.iter().map_while(Option::as_ref)
    }
}

impl<S: Clone> Clone for Row<S> {
    fn clone(&self) -> Self {
        let mut copy = Self::EMPTY;
        // The gaps that are overwritten need no dropping.
        copy.0.iter_mut().zip(self.items()).for_each(|(gap, item)| mem::forget(gap.replace(item.clone())));
        copy
    }
}

impl<S: Part> Part for Row<S> {
    type Element = S::Element;
    type Memory = S::Memory;

    fn visit<'a, V: Visitor<'a, S::Element, S::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        self.items().try_for_each(|item| item.visit(visitor))
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        self.0.visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<S::Memory>) {
        let mut row = ManuallyDrop::new(self);
        row.0.iter_mut().map_while(Option::take).for_each(|item| item.dismantle(graveyard));
    }
}

pub enum Shelf<S: Pairing<Memory = M>, M: Policy> {
    Row(Ptr<Row<S>, M>, usize),
    Deque(Deque<S, M>),
}

type Parts<S, M> = (Shelf<S, M>, Item<S, Erased>, Shelf<S, M>);

impl<S: Pairing<Memory = M>, M: Policy> Shelf<S, M> {
    pub const EMPTY: Self = Self::Deque(Deque::EMPTY);

    /// Of the first dozen `items`.
    pub fn of(items: impl Iterator<Item = Item<S, Erased>>) -> Fallible<Self> {
        let (mut row, mut len) = (Row::EMPTY, 0);
        for (place, item) in row.0.iter_mut().zip(items) {
            *place = Some(item);
            len += 1;
        }
        Ok(if len == 0 { Self::EMPTY } else { Self::Row(Ptr::new(row)?, len) })
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Row(_, len) => *len,
            Self::Deque(deque) => deque.len(),
        }
    }

    #[inline(never)]
    pub fn push(&mut self, side: Side, item: Item<S, Erased>, on_failure: OnFailure) -> Fallible<()> {
        match self {
            Self::Row(row, len @ ..ROW) => {
                row.unshare()?;
                let places = &mut row.gain(item.weight()).0[..=*len];
                let (first, mut carried) = (if side == Side::Front { 0 } else { *len }, Some(item));
                places[first..].iter_mut().for_each(|place| mem::swap(place, &mut carried));
                *len += 1;
            }
            Self::Row(row, _) => {
                let mut deque = Deque::EMPTY;
                for held in row.items() {
                    deque.push(Side::Back, held.clone(), OnFailure::Discard)?;
                }
                deque.push(side, item, OnFailure::Discard)?;
                *self = Self::Deque(deque);
            }
            Self::Deque(deque) if deque.len() > 0 => deque.push(side, item, on_failure)?,
            Self::Deque(_) => *self = Self::of([item].into_iter())?,
        }
        Ok(())
    }

    #[inline(never)]
    pub fn pop(&mut self, side: Side, on_failure: OnFailure) -> Fallible<Option<Item<S, Erased>>> {
        match self {
            Self::Row(_, 0) => Ok(None),
            Self::Row(row, len) => {
                let first = if side == Side::Front { 0 } else { *len - 1 };
                let item =
                    row.unshare()?.0[first..*len].iter_mut().rfold(None, |carried, place| mem::replace(place, carried));
                *len -= 1;
                Ok(item.inspect(|item| row.lose(item.weight())))
            }
            Self::Deque(deque) => deque.pop(side, on_failure),
        }
    }

    /// Adds the nearest `count` of `source`, which lies at `side`.
    pub fn take_from(&mut self, side: Side, count: usize, source: &mut Self) -> Fallible<()> {
        for _ in 0..count {
            if let Some(item) = source.pop(side.opposite(), OnFailure::Discard)? {
                self.push(side, item, OnFailure::Discard)?;
            }
        }
        Ok(())
    }

    pub fn split(&self, index: &mut usize) -> Fallible<Option<Parts<S, M>>> {
        let row = match self {
            Self::Row(row, _) => row.items(),
            Self::Deque(deque) => {
                let parts = deque.split(index)?;
                return Ok(parts.map(|(before, hit, after)| (Self::Deque(before), hit, Self::Deque(after))));
            }
        };
        let Some((position, hit)) = row.clone().enumerate().find(|(_, item)| !passes(index, item.weight())) else {
            return Ok(None);
        };
        let (before, after) = (row.clone().take(position), row.skip(position + 1));
        Ok(Some((Self::of(before.cloned())?, hit.clone(), Self::of(after.cloned())?)))
    }
}

impl<S: Pairing<Memory = M>, M: Policy> Clone for Shelf<S, M> {
    fn clone(&self) -> Self {
        match self {
            Self::Row(row, len) => Self::Row(row.clone(), *len),
            Self::Deque(deque) => Self::Deque(deque.clone()),
        }
    }
}

impl<S: Pairing<Memory = M>, M: Policy> Part for Shelf<S, M> {
    type Element = S::Element;
    type Memory = M;

    fn visit<'a, V: Visitor<'a, S::Element, M>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        match self {
            Self::Row(row, len) => visitor.buffer(*len, row),
            Self::Deque(deque) => deque.visit(visitor),
        }
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        match self {
            Self::Row(row, _) => row.visit_mut(editor),
            Self::Deque(deque) => deque.visit_mut(editor),
        }
    }

    fn dismantle(self, graveyard: &mut Graveyard<M>) {
        match self {
            Self::Row(row, _) => row.dismantle(graveyard),
            Self::Deque(deque) => deque.dismantle(graveyard),
        }
    }
}

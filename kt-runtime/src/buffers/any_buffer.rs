//! A buffer whose type states no size. It is one flat row while its values are few, and a deque after that.
//!
//! Most buffers hold under a dozen values. A deque of that size spends several allocations on a repair.

use super::deque::{Cut, Deque, OnFailure};
use crate::kit::passes;
use crate::memory::Fallible;
use crate::parts::{Either, Part, Ptr, ROW, Row, RowOr, Slot};
use crate::policy::Policy;
use crate::side::Side;

/// It is one word, which keeps nodes small and lets the generated code pass buffers in registers.
pub type AnyBuffer<B, M> = RowOr<B, Deque<B, M>, M>;

impl<B: Part<Storage = M>, M: Policy> AnyBuffer<B, M> {
    /// Panics if there are more `slots` than a row holds.
    pub(super) fn of(slots: impl Iterator<Item = Slot<B, M>>) -> Fallible<Self> {
        Row::of(slots).map(Self::of_row)
    }

    fn of_deque(deque: Deque<B, M>) -> Fallible<Self> {
        if deque.len == 0 { Ok(Self::NEITHER) } else { Ptr::new(deque).map(Self::of_node) }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(super) fn len(&self) -> usize {
        match self.get() {
            Either::Neither => 0,
            Either::Row(row) => row.len(),
            Either::Node(deque) => deque.len,
        }
    }

    #[inline(never)]
    pub(super) fn push(&mut self, side: Side, slot: Slot<B, M>, on_failure: OnFailure) -> Fallible<()> {
        match self.get_mut() {
            Either::Row(row) if row.len() < ROW => row.push(side, slot)?,
            Either::Row(row) => {
                let mut deque: Deque<B, M> = Deque::EMPTY;
                for held in row.as_slice() {
                    deque.push(Side::Back, held.clone(), OnFailure::Discard)?;
                }
                deque.push(side, slot, OnFailure::Discard)?;
                *self = Self::of_deque(deque)?;
            }
            Either::Node(deque) if deque.len > 0 => deque.edit(|deque| deque.push(side, slot, on_failure))?,
            Either::Node(_) | Either::Neither => *self = Self::of([slot].into_iter())?,
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn pop(&mut self, side: Side, on_failure: OnFailure) -> Fallible<Option<Slot<B, M>>> {
        match self.get_mut() {
            Either::Neither => Ok(None),
            Either::Row(row) => row.pop(side),
            Either::Node(deque) => deque.edit(|deque| deque.pop(side, on_failure)),
        }
    }

    /// Pops only if more than `least` are held.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn pop_above(&mut self, least: usize, side: Side) -> Fallible<Option<Slot<B, M>>> {
        if self.len() > least { self.pop(side, OnFailure::Keep) } else { Ok(None) }
    }

    /// For a buffer whose type promises a value.
    #[inline]
    pub(super) fn pop_promised(&mut self, side: Side) -> Fallible<Slot<B, M>> {
        Ok(self.pop(side, OnFailure::Discard)?.expect("a buffer holds at least its stated size"))
    }

    /// Adds the nearest `count` of `source`, which lies at `side` and must have as many.
    pub(super) fn take_from(&mut self, side: Side, count: usize, source: &mut Self) -> Fallible<()> {
        for _ in 0..count {
            self.push(side, source.pop_promised(side.opposite())?, OnFailure::Discard)?;
        }
        Ok(())
    }

    pub(super) fn split(&self, index: &mut usize) -> Cut<Self, B, M> {
        let slots: &[Slot<B, M>] = match self.get() {
            Either::Neither => &[],
            Either::Row(row) => row.as_slice(),
            Either::Node(deque) => {
                let Some((before, hit, after)) = deque.split(index)? else { return Ok(None) };
                return Ok(Some((Self::of_deque(before)?, hit, Self::of_deque(after)?)));
            }
        };
        let Some(hit) = slots.iter().position(|slot| !passes(index, slot.weight())) else { return Ok(None) };
        let copy =
            |slots: &[Slot<B, M>]| if slots.is_empty() { Ok(Self::NEITHER) } else { Self::of(slots.iter().cloned()) };
        Ok(Some((copy(&slots[..hit])?, slots[hit].clone(), copy(&slots[hit + 1..])?)))
    }
}

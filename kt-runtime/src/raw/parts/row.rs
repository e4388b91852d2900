//! A node that is a flat row of slots. It changes its weight by what it gains or loses, with no survey.

use core::marker::PhantomData;
use core::slice;

use super::part::{Child, Part, Visitor, visit_all};
use super::slot::Slot;
use crate::raw::fault::{OrFault, ensure};
use crate::raw::memory::{Fallible, Role, Storage, Tag};
use crate::raw::nodes::{Owner, Plan};
use crate::raw::side::Side;
use crate::raw::target::HAS_SHORTCUTS;

/// The most slots in a row.
pub const ROW: usize = Plan::MOST_ENTRIES;

/// Invariant: a node has `ROW` words, and its plan lists the first few in order. They are `Slot<B, M>`s.
#[repr(transparent)]
pub struct Row<B, M: Storage> {
    owner: Option<Owner<M>>,
    slots: PhantomData<fn() -> B>,
}

/// The greatest nesting among `slots`, which is at most `bound`.
#[inline]
fn deepest<B, M: Storage>(slots: &[Slot<B, M>], bound: u8) -> u8 {
    let mut deepest: u8 = 0;
    for slot in slots {
        if deepest == bound {
            break;
        }
        deepest = deepest.max(slot.owner().nesting());
    }
    deepest
}

/// A row's node, which has no other owner.
struct Unshared<'a, B, M: Storage>(&'a mut Owner<M>, PhantomData<fn() -> B>);

impl<B: Part<Storage = M>, M: Storage> Unshared<'_, B, M> {
    /// Adds `slots` at `side`, in their order. Panics if there is no room.
    #[inline]
    fn add(&mut self, side: Side, count: usize, mut slots: impl FnMut(usize) -> Slot<B, M>) {
        let (len, first): (usize, *mut Slot<B, M>) = (self.0.header().plan().len(), self.0.raw().word(1));
        ensure(count <= ROW - len, "the row is full");
        debug_assert!(self.0.is_unique());
        let (mut weight, mut deepest): (usize, u8) = (self.0.weight(), self.0.nesting());
        // SAFETY: this is the only owner, and so many more words are free. The header follows the words. Should `slots`
        // panic, the row lists none meanwhile, and they leak.
        unsafe {
            self.0.raw().describe(Plan::EMPTY, 0, 0, None);
            if side == Side::Front {
                first.copy_to(first.add(count), len);
            }
            for (index, place) in side.outermost(count, len + count).enumerate() {
                let slot: Slot<B, M> = slots(index);
                (weight, deepest) = (weight + slot.weight(), deepest.max(slot.owner().nesting()));
                first.add(place).write(slot);
            }
            self.0.raw().describe(Plan::of_row(len + count), weight, deepest, None);
        }
    }

    #[inline]
    fn pop(&mut self, side: Side) -> Option<Slot<B, M>> {
        let (len, first): (usize, *mut Slot<B, M>) =
            (self.0.header().plan().len().checked_sub(1)?, self.0.raw().word(1));
        debug_assert!(self.0.is_unique());
        // SAFETY: this is the only owner. The slot is read once, and the header follows the words.
        unsafe {
            let slot: Slot<B, M> = first.add(side.outermost(1, len + 1).start).read();
            if side == Side::Front {
                first.copy_from(first.add(1), ROW - 1);
            }
            let deepest: u8 = deepest(slice::from_raw_parts(first, len), self.0.nesting());
            self.0.raw().describe(Plan::of_row(len), self.0.weight() - slot.weight(), deepest, None);
            Some(slot)
        }
    }
}

/// A change that fails leaves the row as it was. One that overfills it panics.
impl<B: Part<Storage = M>, M: Storage> Row<B, M> {
    pub(crate) const EMPTY: Self = Self { owner: None, slots: PhantomData };

    #[inline]
    pub(crate) fn of(slots: &[Slot<B, M>]) -> Fallible<Self> {
        let mut row: Self = Self::EMPTY;
        if !slots.is_empty() {
            row.extend(Side::Back, slots)?;
        }
        Ok(row)
    }

    /// The node is made or copied if need be.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn unshared(&mut self) -> Fallible<Unshared<'_, B, M>> {
        let owner: &mut Owner<M> = match &mut self.owner {
            Some(owner) => owner.unshare().map(|()| owner)?,
            // SAFETY: a row needs no word that its plan does not list.
            none => none.insert(unsafe { Owner::blank(const { Tag::new(Role::Row, ROW) }) }?),
        };
        Ok(Unshared(owner, PhantomData))
    }

    #[inline]
    pub(crate) fn as_slice(&self) -> &[Slot<B, M>] {
        let Some(owner) = &self.owner else { return &[] };
        // SAFETY: these words are slots, and writing to them needs `&mut` to the only owner.
        unsafe { slice::from_raw_parts(owner.raw().word(1), owner.header().plan().len()) }
    }

    /// # Safety
    /// `owner` came from a `Row<B, M>`.
    #[inline]
    pub(super) unsafe fn from_owner(owner: Option<Owner<M>>) -> Self {
        Self { owner, slots: PhantomData }
    }

    #[inline]
    pub(super) fn into_owner(self) -> Option<Owner<M>> {
        self.owner
    }

    /// None if it has no node.
    #[inline]
    pub(crate) fn into_slot(self) -> Option<Slot<B, M>> {
        // SAFETY: it is the node of a row.
        self.owner.map(|owner| unsafe { Slot::of(owner) })
    }

    /// None if the slot holds something else.
    #[inline]
    pub(crate) fn from_slot(slot: Slot<B, M>) -> Option<Self> {
        slot.owner().header().has_role(Role::Row).then(|| Self { owner: Some(slot.into_owner()), slots: PhantomData })
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn len(&self) -> usize {
        self.as_slice().len()
    }

    /// Adds `slots`, which lie at `side`.
    #[inline]
    pub(crate) fn push<const N: usize>(&mut self, side: Side, slots: [Slot<B, M>; N]) -> Fallible<()> {
        if !HAS_SHORTCUTS {
            return self.extend(side, &slots);
        }
        let mut slots: [Option<Slot<B, M>>; N] = slots.map(Some);
        self.unshared()?.add(side, N, |index| slots[index].take().or_fault("each is taken once"));
        Ok(())
    }

    /// Shares `slots`, which lie at `side`.
    #[inline(never)]
    pub(crate) fn extend(&mut self, side: Side, slots: &[Slot<B, M>]) -> Fallible<()> {
        self.unshared()?.add(side, slots.len(), |index| slots[index].clone());
        Ok(())
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn pop(&mut self, side: Side) -> Fallible<Option<Slot<B, M>>> {
        if let [last] = self.as_slice() {
            let last: Slot<B, M> = last.clone();
            *self = Self::EMPTY;
            return Ok(Some(last));
        }
        Ok(self.unshared()?.pop(side))
    }
}

// SAFETY: it is one owner at most.
unsafe impl<B: Part<Storage = M>, M: Storage> Part for Row<B, M> {
    type Storage = M;

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        match &self.owner {
            Some(owner) if V::LOOKS_INSIDE => visitor.child(owner, Child::Row, self.as_slice()),
            Some(owner) => visitor.owner(owner),
            None => visit_all::<Self, V>("None", &[], visitor),
        }
    }
}

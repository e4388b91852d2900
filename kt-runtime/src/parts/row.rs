//! A node that is a flat row of slots. It changes its weight by what it gains or loses, with no survey.

use core::marker::PhantomData;
use core::{ptr, slice};

use super::part::{Child, Group, Part, Visitor};
use super::ptr::Ptr;
use super::slot::Slot;
use crate::memory::{Fallible, Role, Storage, Tag};
use crate::nodes::{Owner, Plan};
use crate::side::Side;

/// The most slots in a row.
pub const ROW: usize = Plan::MOST_ENTRIES;

/// Invariant: the node has `ROW` words, and its plan lists the first few in order. They are `Slot<B, M>`s.
#[repr(transparent)]
pub struct Row<B, M: Storage> {
    owner: Owner<M>,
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
        deepest = deepest.max(slot.owner.nesting());
    }
    deepest
}

impl<B: Part<Storage = M>, M: Storage> Row<B, M> {
    /// Panics if there are too many.
    #[inline]
    pub(crate) fn of(slots: impl Iterator<Item = Slot<B, M>>) -> Fallible<Self> {
        let mut row: Self = Self { owner: Owner::blank(const { Tag::new(Role::Row, ROW) })?, slots: PhantomData };
        for (len, slot) in slots.enumerate() {
            row.insert(Side::Back, len, slot);
        }
        Ok(row)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.owner.header().plan().len()
    }

    #[inline]
    fn first(&self) -> *mut Slot<B, M> {
        self.owner.raw().word(1)
    }

    #[inline]
    pub(crate) fn as_slice(&self) -> &[Slot<B, M>] {
        // SAFETY: these words are slots, and writing to them needs `&mut` to the only owner.
        unsafe { slice::from_raw_parts(self.first(), self.len()) }
    }

    /// Panics if the row is full.
    #[inline]
    pub(crate) fn push(&mut self, side: Side, slot: Slot<B, M>) -> Fallible<()> {
        self.owner.unshare()?;
        self.insert(side, self.len(), slot);
        Ok(())
    }

    /// Only for the sole owner of a row of `len`.
    #[inline]
    fn insert(&mut self, side: Side, len: usize, slot: Slot<B, M>) {
        assert!(len < ROW, "the row is full");
        debug_assert!(self.owner.is_unique() && self.len() == len);
        let deepest: u8 = self.owner.nesting().max(slot.owner.nesting());
        // SAFETY: this is the only owner, and one more word is free. The header follows the words.
        unsafe {
            self.owner.raw().describe(Plan::of_row(len + 1), self.owner.weight() + slot.weight(), deepest, None);
            if side == Side::Front {
                self.first().copy_to(self.first().add(1), ROW - 1);
            }
            self.first().add(side.outermost(1, len + 1).start).write(slot);
        }
    }

    #[inline]
    pub(crate) fn pop(&mut self, side: Side) -> Fallible<Option<Slot<B, M>>> {
        let Some(len) = self.len().checked_sub(1) else { return Ok(None) };
        self.owner.unshare()?;
        // SAFETY: this is the only owner. The slot is read once, and the header follows the words.
        unsafe {
            let slot: Slot<B, M> = self.first().add(side.outermost(1, len + 1).start).read();
            if side == Side::Front {
                self.first().copy_from(self.first().add(1), ROW - 1);
            }
            let deepest: u8 = deepest(slice::from_raw_parts(self.first(), len), self.owner.nesting());
            self.owner.raw().describe(Plan::of_row(len), self.owner.weight() - slot.weight(), deepest, None);
            Ok(Some(slot))
        }
    }
}

/// One word that owns nothing, a row or a node of type `N`.
///
/// Invariant: by its role, the owner is a `Row<B, M>` or a `Ptr<N, M>`.
pub struct RowOr<B, N, M: Storage>(Option<Owner<M>>, PhantomData<fn() -> (B, N)>);

pub enum Either<Row, Node> {
    Neither,
    Row(Row),
    Node(Node),
}

impl<B: Part<Storage = M>, N: Part<Storage = M>, M: Storage> RowOr<B, N, M> {
    pub(crate) const NEITHER: Self = Self(None, PhantomData);

    #[inline]
    pub(crate) fn of_row(row: Row<B, M>) -> Self {
        Self(Some(row.owner), PhantomData)
    }

    #[inline]
    pub(crate) fn of_node(node: Ptr<N, M>) -> Self {
        Self(Some(node.into_owner()), PhantomData)
    }

    #[inline]
    pub(crate) fn get(&self) -> Either<&Row<B, M>, &Ptr<N, M>> {
        let Some(owner) = &self.0 else { return Either::Neither };
        let (is_row, owner): (bool, *const Owner<M>) = (owner.header().has_role(Role::Row), owner);
        // SAFETY: the role tells the type, and both are transparent owners.
        unsafe { if is_row { Either::Row(&*owner.cast()) } else { Either::Node(&*owner.cast()) } }
    }

    #[inline]
    pub(crate) fn get_mut(&mut self) -> Either<&mut Row<B, M>, &mut Ptr<N, M>> {
        let Some(owner) = &mut self.0 else { return Either::Neither };
        let (is_row, owner): (bool, *mut Owner<M>) = (owner.header().has_role(Role::Row), ptr::from_mut(owner));
        // SAFETY: as in `get`. Whatever is written through either has the same role.
        unsafe { if is_row { Either::Row(&mut *owner.cast()) } else { Either::Node(&mut *owner.cast()) } }
    }
}

// SAFETY: it is one owner at most.
unsafe impl<B: Part<Storage = M>, N: Part<Storage = M>, M: Storage> Part for RowOr<B, N, M> {
    type Storage = M;

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        match self.get() {
            Either::Row(row) if V::LOOKS_INSIDE => visitor.child(&row.owner, Child::Row, row.as_slice()),
            Either::Row(row) => visitor.owner(&row.owner),
            Either::Node(node) => node.visit(visitor),
            Either::Neither => {
                visitor.open(Group::Buffer(0));
                visitor.close();
            }
        }
    }
}

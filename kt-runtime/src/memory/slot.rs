//! One word that owns a bundle, a pair of slots or a stored triple. All levels share this representation.

use core::marker::PhantomData;

use super::owner::{Owner, PAIR_BORDERS, Role};
use super::{Bundle, Fallible, Group, Part, Ptr, Storage, Visitor};

/// Invariant: by its role, `owner` is a `Bundle<M>`, a `Pair<B, M>` or a `Ptr<B, M>`.
#[repr(transparent)]
pub struct Slot<B, M: Storage> {
    pub(super) owner: Owner<M>,
    triple: PhantomData<fn() -> B>,
}

/// Most steps of a lookup are through pairs, so it knows where their halves are.
#[repr(C)]
pub struct Halves<B, M: Storage> {
    border: [usize; PAIR_BORDERS],
    slots: [Slot<B, M>; 2],
}

pub type Pair<B, M> = Ptr<Halves<B, M>, M>;

/// What a slot holds.
pub enum Content<B, M: Storage> {
    Bundle(Bundle<M>),
    Pair(Pair<B, M>),
    Triple(Ptr<B, M>),
}

/// What a slot holds, by reference.
#[cfg(feature = "alloc")]
pub enum Borrowed<'a, B, M: Storage> {
    Bundle(&'a Bundle<M>),
    Pair(&'a Pair<B, M>),
    Triple(&'a Ptr<B, M>),
}

impl<B: Part<Storage = M>, M: Storage> Slot<B, M> {
    #[inline]
    pub(crate) fn of_bundle(bundle: Bundle<M>) -> Self {
        Self { owner: bundle.0, triple: PhantomData }
    }

    pub(crate) fn of_pair(halves: [Self; 2]) -> Fallible<Self> {
        let pair: Pair<B, M> = Ptr::new(Halves { border: [0; PAIR_BORDERS], slots: halves })?;
        Ok(Self { owner: pair.owner, triple: PhantomData })
    }

    pub(crate) fn of_triple(triple: B) -> Fallible<Self> {
        Ok(Self { owner: Ptr::triple(triple)?.owner, triple: PhantomData })
    }

    #[inline]
    pub(crate) fn into_content(self) -> Content<B, M> {
        let owner: Owner<M> = self.owner;
        if owner.header().has_role(Role::Block) || owner.header().is_bundle() {
            Content::Bundle(Bundle(owner))
        } else if owner.header().has_role(Role::Pair) {
            Content::Pair(Ptr { owner, content: PhantomData })
        } else {
            Content::Triple(Ptr { owner, content: PhantomData })
        }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn content(&self) -> Borrowed<'_, B, M> {
        let owner: *const Owner<M> = &raw const self.owner;
        // SAFETY: the role tells the type, and each of the three is a transparent owner.
        unsafe {
            if self.owner.header().has_role(Role::Block) || self.owner.header().is_bundle() {
                Borrowed::Bundle(&*owner.cast())
            } else if self.owner.header().has_role(Role::Pair) {
                Borrowed::Pair(&*owner.cast())
            } else {
                Borrowed::Triple(&*owner.cast())
            }
        }
    }

    #[inline]
    pub(crate) fn weight(&self) -> usize {
        self.owner.header().weight
    }
}

impl<B: Part<Storage = M>, M: Storage> Pair<B, M> {
    #[inline]
    pub(crate) fn into_halves(self) -> [Slot<B, M>; 2] {
        self.into_inner().slots
    }

    /// The stated weight of the first half.
    #[cfg(feature = "alloc")]
    pub(crate) fn border(&self) -> usize {
        self.border.first().copied().unwrap_or(self.slots[0].weight())
    }
}

impl<B, M: Storage> Clone for Slot<B, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self { owner: self.owner.clone(), triple: PhantomData }
    }
}

// SAFETY: it is one owner.
unsafe impl<B: Part<Storage = M>, M: Storage> Part for Slot<B, M> {
    type Storage = M;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.slot(self);
    }
}

// SAFETY: it shows both halves, and is laid out as its role says.
unsafe impl<B: Part<Storage = M>, M: Storage> Part for Halves<B, M> {
    type Storage = M;
    const ROLE: Role = Role::Pair;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.open(Group::Variant("Pair"));
        visitor.slot(&self.slots[0]);
        visitor.hole();
        visitor.slot(&self.slots[1]);
        visitor.close();
    }
}

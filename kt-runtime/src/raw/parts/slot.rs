//! One word that owns a bundle, a pair or a row of slots, or a stored triple. All levels share this representation.

use core::marker::PhantomData;
use core::slice;

use super::part::{Child, Part, Visitor, show_member};
use super::ptr::Ptr;
use crate::raw::memory::{Fallible, Role, Storage};
use crate::raw::nodes::{Bundle, Owner, PAIR_BORDERS};

/// Invariant: by its role, `owner` is a `Bundle<M>`, a `Ptr<Pair<B, M>, M>`, the node of a `Row<B, M>` or, as a triple, a `Ptr<B, M>`.
#[repr(transparent)]
pub struct Slot<B, M: Storage> {
    owner: Owner<M>,
    triple: PhantomData<fn() -> B>,
}

/// Most steps of a lookup are through pairs, so it knows where their halves are.
#[repr(C)]
struct Pair<B, M: Storage> {
    border: [usize; PAIR_BORDERS],
    halves: [Slot<B, M>; 2],
}

impl<B, M: Storage> Slot<B, M> {
    #[inline]
    pub(super) fn owner(&self) -> &Owner<M> {
        &self.owner
    }

    #[inline]
    pub(super) fn into_owner(self) -> Owner<M> {
        self.owner
    }
}

/// Each `into_` gives nothing if the slot holds something else.
impl<B: Part<Storage = M>, M: Storage> Slot<B, M> {
    /// # Safety
    /// `owner` is as the invariant says.
    #[inline]
    pub(super) unsafe fn of(owner: Owner<M>) -> Self {
        Self { owner, triple: PhantomData }
    }

    #[inline]
    pub(crate) fn of_bundle(bundle: Bundle<M>) -> Self {
        Self { owner: bundle.into_owner(), triple: PhantomData }
    }

    pub(crate) fn of_pair(halves: [Self; 2]) -> Fallible<Self> {
        Ptr::new(Pair { border: [0; PAIR_BORDERS], halves })
            .map(|pair| Self { owner: pair.into_owner(), triple: PhantomData })
    }

    pub(crate) fn of_triple(triple: B) -> Fallible<Self> {
        Ptr::triple(triple).map(|node| Self { owner: node.into_owner(), triple: PhantomData })
    }

    #[inline]
    pub(crate) fn into_bundle(self) -> Option<Bundle<M>> {
        // SAFETY: that is the invariant.
        unsafe { Bundle::from_owner(self.owner) }
    }

    #[inline]
    pub(crate) fn into_halves(self) -> Option<[Self; 2]> {
        // SAFETY: that is the invariant.
        unsafe { self.into_node::<Pair<B, M>>(Role::Pair) }.map(|pair| pair.into_inner().halves)
    }

    #[inline]
    pub(crate) fn into_triple(self) -> Option<Ptr<B, M>> {
        // SAFETY: that is the invariant.
        unsafe { self.into_node(Role::Triple) }
    }

    /// # Safety
    /// `N` is the type that the invariant gives for `role`.
    #[inline]
    unsafe fn into_node<N>(self, role: Role) -> Option<Ptr<N, M>> {
        // SAFETY: the role tells the type.
        self.owner.header().has_role(role).then(|| unsafe { Ptr::from_owner(self.owner) })
    }

    #[inline]
    pub(crate) fn weight(&self) -> usize {
        self.owner.weight()
    }

    /// For a visitor that looks inside.
    fn show<'a>(&'a self, visitor: &mut impl Visitor<'a, M>) {
        if self.owner.is_member() {
            return show_member(&self.owner, visitor);
        }
        // SAFETY: the role tells the type of the words.
        unsafe {
            if self.owner.header().has_role(Role::Pair) {
                let pair: &Pair<B, M> = &*self.owner.raw().word(1);
                let border: usize = pair.border.first().copied().unwrap_or(pair.halves[0].weight());
                visitor.child(&self.owner, Child::Pair(border), slice::from_ref(pair));
            } else if self.owner.header().has_role(Role::Row) {
                let slots: &[Self] = slice::from_raw_parts(self.owner.raw().word(1), self.owner.header().plan().len());
                visitor.child(&self.owner, Child::Row, slots);
            } else {
                visitor.child::<B>(&self.owner, Child::Node, slice::from_ref(&*self.owner.raw().word(1)));
            }
        }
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
        if V::LOOKS_INSIDE { self.show(visitor) } else { visitor.owner(&self.owner) }
    }
}

// SAFETY: it shows both halves, and is laid out as its role says.
unsafe impl<B: Part<Storage = M>, M: Storage> Part for Pair<B, M> {
    type Storage = M;
    const ROLE: Role = Role::Pair;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.open("Pair");
        self.halves[0].visit(visitor);
        visitor.hole();
        self.halves[1].visit(visitor);
        visitor.close();
    }
}

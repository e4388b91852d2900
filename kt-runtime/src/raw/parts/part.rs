//! What a typed node tells the untyped code: its owners, in the order of the sequence.

use core::{mem, ptr};

use crate::raw::memory::{Role, Storage};
use crate::raw::nodes::{Bundle, Owner};

/// A piece of a spine. Each [`Spine`](crate::Spine) is one, so no bound needs to name it.
///
/// # Safety
/// Only this library and its macro may implement it.
// - It holds nothing but other parts and plain numbers, with no interior mutability. Dropping it only drops those.
// - `visit` shows each part that lies within `self` exactly once, in the order of the sequence, and no other.
// - It is laid out as its `ROLE` says, which only this folder's own types change.
pub unsafe trait Part: Sized {
    /// The declaration that it belongs to.
    type Storage: Storage;
    #[doc(hidden)]
    const ROLE: Role = Role::Plain;

    #[doc(hidden)]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V);
}

/// Generated types implement this, which rustc refuses if a user gives one of them a `Drop` that could reach its parts.
pub trait NoDrop {}

#[expect(drop_bounds, reason = "this is about `Drop` itself, not about needing a drop")]
impl<X: Drop> NoDrop for X {}

/// What sort of node a visitor is shown, with what that states of itself.
#[derive(Clone, Copy)]
pub enum Child<'a> {
    Node,
    Row,
    /// The weight of the first half.
    Pair(usize),
    /// The position of each member.
    Bundle(&'a [i32]),
}

/// Is shown the contents of one node.
pub trait Visitor<'a, M: Storage>: Sized {
    /// Whether it wants to be shown what is in each child. If so, only chunks come to `owner`.
    const LOOKS_INSIDE: bool = false;

    fn owner(&mut self, owner: &'a Owner<M>);

    /// Is called only if the visitor looks inside.
    fn child<P: Part<Storage = M>>(&mut self, owner: &'a Owner<M>, _sort: Child<'a>, _contents: &'a [P]) {
        self.owner(owner);
    }

    /// The rest of a body, and how many of its elements come before the hole.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn segment<P: Part<Storage = M>>(&mut self, owner: &'a Owner<M>, _border: usize, _contents: &'a P) {
        self.owner(owner);
    }

    /// What is shown until the matching `close` is one variant, with a label such as `Tail Only Green: Node`.
    #[inline(always)]
    fn open(&mut self, _label: &'static str) {}

    #[inline(always)]
    fn close(&mut self) {}

    /// The place of a tail, or the middle of a pair.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn hole(&mut self) {}

    /// A body, and the tail that belongs in its hole.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn threaded(&mut self, body: &'a impl Part<Storage = M>, tail: &'a impl Part<Storage = M>) {
        body.visit(self);
        tail.visit(self);
    }
}

struct Scales(usize);

impl<'a, M: Storage> Visitor<'a, M> for Scales {
    #[inline]
    fn owner(&mut self, owner: &'a Owner<M>) {
        self.0 += owner.weight();
    }
}

/// How many of the user's elements `part` holds.
#[inline]
pub fn weigh(part: &impl Part) -> usize {
    let mut scales: Scales = Scales(0);
    part.visit(&mut scales);
    scales.0
}

struct Sharer;

impl<'a, M: Storage> Visitor<'a, M> for Sharer {
    #[inline]
    fn owner(&mut self, owner: &'a Owner<M>) {
        mem::forget(owner.clone());
    }
}

/// Another of `part`, which shares its children. Not a method, so that no inherent one can take its place.
#[inline]
pub fn share<P: Part>(part: &P) -> P {
    part.visit(&mut Sharer);
    // SAFETY: a part is owners and plain numbers, and each owner has just gained a count.
    unsafe { ptr::read(part) }
}

// SAFETY: it shows the one part that it may hold.
unsafe impl<P: Part> Part for Option<P> {
    type Storage = P::Storage;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, P::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Some(part) => part.visit(visitor),
            None => visit_all::<P, V>("None", &[], visitor),
        }
    }
}

// SAFETY: it shows each item, in order.
unsafe impl<P: Part, const N: usize> Part for [P; N] {
    type Storage = P::Storage;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, P::Storage>>(&'a self, visitor: &mut V) {
        visit_all("Array", self, visitor);
    }
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
pub(super) fn visit_all<'a, P: Part, V: Visitor<'a, P::Storage>>(label: &'static str, parts: &'a [P], visitor: &mut V) {
    visitor.open(label);
    for part in parts {
        part.visit(visitor);
    }
    visitor.close();
}

// SAFETY: it is one owner.
unsafe impl<M: Storage> Part for Bundle<M> {
    type Storage = M;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        if V::LOOKS_INSIDE { show_member(self.owner(), visitor) } else { visitor.owner(self.owner()) }
    }
}

/// Shows a chunk or a bundle to a visitor that looks inside.
pub(super) fn show_member<'a, M: Storage>(member: &'a Owner<M>, visitor: &mut impl Visitor<'a, M>) {
    match member.members() {
        Some((starts, members)) => visitor.child(member, Child::Bundle(starts), members),
        None => visitor.owner(member),
    }
}

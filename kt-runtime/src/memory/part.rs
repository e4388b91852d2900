//! What a typed node tells the untyped code: its owners, in the order of the sequence.

use core::marker::PhantomData;
use core::{mem, ptr};

use super::node::Plan;
use super::owner::{Owner, Role};
use super::{Bundle, Ptr, Row, Segment, Slot, Storage};

/// A piece of a spine.
///
/// # Safety
/// - It holds nothing but other parts and plain numbers, with no interior mutability. Dropping it only drops those.
/// - `visit` shows each part that lies within `self` exactly once, in the order of the sequence, and no other.
/// - It is laid out as its `ROLE` says, which only this module's own types change.
pub unsafe trait Part: Sized {
    type Storage: Storage;
    const ROLE: Role = Role::Plain;

    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V);
}

/// Generated types implement this, which rustc refuses if a user gives one of them a `Drop` that could reach its parts.
pub trait NoDrop {}

#[expect(drop_bounds, reason = "this is about `Drop` itself, not about needing a drop")]
impl<X: Drop> NoDrop for X {}

/// Parts that belong together, for a picture or a check.
#[derive(Clone, Copy)]
pub enum Group {
    /// With a label such as `Tail Only Green: Node`.
    Variant(&'static str),
    /// With the number of stored values that it states.
    Buffer(usize),
}

/// Is shown the contents of one node. By default it sees only the owners.
pub trait Visitor<'a, M: Storage>: Sized {
    fn owner(&mut self, owner: &'a Owner<M>);

    /// What is shown until the matching `close` is one group.
    #[inline(always)]
    fn open(&mut self, _group: Group) {}

    #[inline(always)]
    fn close(&mut self) {}

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn node<N: Part<Storage = M>>(&mut self, node: &'a Ptr<N, M>) {
        self.owner(&node.owner);
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn slot<B: Part<Storage = M>>(&mut self, slot: &'a Slot<B, M>) {
        self.owner(&slot.owner);
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn row<B: Part<Storage = M>>(&mut self, row: &'a Row<B, M>) {
        self.owner(&row.owner);
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn bundle(&mut self, bundle: &'a Bundle<M>) {
        self.owner(&bundle.0);
    }

    /// The rest of a body.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn segment<N: Part<Storage = M>>(&mut self, segment: &'a Segment<N, M>) {
        self.node(&segment.0);
    }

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

/// Stops the program, since unwinding would leave a node with its old plan. A panic cannot unwind out of this ABI.
#[cold]
extern "C" fn too_many_children() -> ! {
    panic!("a node has too many children")
}

/// Works out what a node's header says of its contents.
pub(super) struct Survey<M> {
    /// The address of the node's first word.
    base: usize,
    /// The entries so far, the latest in the highest bits.
    entries: u64,
    pub weight: usize,
    pub before_hole: usize,
    /// The greatest nesting of a child.
    pub deepest: u8,
    storage: PhantomData<M>,
}

impl<M: Storage> Survey<M> {
    #[inline]
    pub fn starting_at(base: usize) -> Self {
        Self { base, entries: 0, weight: 0, before_hole: 0, deepest: 0, storage: PhantomData }
    }

    /// Between a body and its tail, which is to take the entry that a segment left free. `mark` is from before the body.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn reopen(&mut self, mark: u32) -> u32 {
        if self.latest() == mark || self.latest() >> 4 != 0 {
            return 0;
        }
        self.entries <<= 4;
        self.latest()
    }

    /// After a tail: if it owned nothing, the entry is free again. `mark` is what `reopen` gave.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn close_if_unused(&mut self, mark: u32) {
        if mark != 0 && self.latest() == mark {
            self.entries >>= 4;
        }
    }

    /// The last two entries, which change with each child, since no two places are the same.
    #[inline]
    fn latest(&self) -> u32 {
        (self.entries >> 56) as u32
    }

    #[inline]
    pub fn plan(&self) -> Plan {
        if self.entries << Plan::BITS != 0 {
            too_many_children();
        }
        Plan(self.entries.unbounded_shr(self.entries.trailing_zeros() & !3))
    }
}

impl<'a, M: Storage> Visitor<'a, M> for Survey<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn owner(&mut self, owner: &'a Owner<M>) {
        let place: usize = ptr::from_ref(owner).addr().wrapping_sub(self.base) / size_of::<usize>() + 1;
        self.entries = self.entries >> 4 | (place as u64) << 60;
        self.weight += owner.header().weight;
        self.deepest = self.deepest.max(owner.header().nesting());
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn segment<N: Part<Storage = M>>(&mut self, segment: &'a Segment<N, M>) {
        self.before_hole = self.weight + segment.before_hole();
        self.node(&segment.0);
        self.entries >>= 4;
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn hole(&mut self) {
        self.before_hole = self.weight;
    }

    // Inlined into each type of node, it would add some kilobytes to every program.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    fn threaded(&mut self, body: &'a impl Part<Storage = M>, tail: &'a impl Part<Storage = M>) {
        let (mark, before_hole): (u32, usize) = (self.latest(), self.before_hole);
        body.visit(self);
        let mark: u32 = self.reopen(mark);
        tail.visit(self);
        self.close_if_unused(mark);
        // That hole was another packet's.
        self.before_hole = before_hole;
    }
}

struct Scales(usize);

impl<'a, M: Storage> Visitor<'a, M> for Scales {
    #[inline]
    fn owner(&mut self, owner: &'a Owner<M>) {
        self.0 += owner.header().weight;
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
fn visit_all<'a, P: Part, V: Visitor<'a, P::Storage>>(label: &'static str, parts: &'a [P], visitor: &mut V) {
    visitor.open(Group::Variant(label));
    for part in parts {
        part.visit(visitor);
    }
    visitor.close();
}

//! Works out what a node's header says of its contents, by visiting them.

use core::marker::PhantomData;
use core::ptr;

use super::part::{Part, Visitor};
use crate::raw::fault::fault;
use crate::raw::memory::Storage;
use crate::raw::nodes::{Owner, Plan};

/// Stops the program, since unwinding would leave a node with its old plan. A panic cannot unwind out of this ABI.
#[cold]
extern "C" fn too_many_children() -> ! {
    fault("a node has too many children")
}

pub(super) struct Survey<M> {
    /// The address of the node's first word.
    base: usize,
    plan: Plan,
    entries: usize,
    pub weight: usize,
    /// The weight of what lies before the hole.
    pub border: usize,
    /// The greatest nesting of a child.
    pub deepest: u8,
    storage: PhantomData<M>,
}

impl<M: Storage> Survey<M> {
    #[inline]
    pub fn starting_at(base: usize) -> Self {
        Self { base, plan: Plan::EMPTY, entries: 0, weight: 0, border: 0, deepest: 0, storage: PhantomData }
    }

    #[inline]
    pub fn plan(&self) -> Plan {
        if self.entries > Plan::MOST_ENTRIES {
            too_many_children();
        }
        self.plan
    }

    #[inline(always)]
    fn add_entry(&mut self, entry: usize) {
        self.plan.set(self.entries, entry);
        self.entries += 1;
    }

    /// A body has two entries, whether or not its tail owns anything.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn add_packet(&mut self, body: Option<&Owner<M>>, tail: Option<&Owner<M>>) {
        body.into_iter().for_each(|body| self.owner(body));
        match (body, tail) {
            (_, Some(tail)) => self.owner(tail),
            (Some(_), None) => self.add_entry(Plan::HOLE),
            (None, None) => {}
        }
    }
}

impl<'a, M: Storage> Visitor<'a, M> for Survey<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn owner(&mut self, owner: &'a Owner<M>) {
        self.add_entry(ptr::from_ref(owner).addr().wrapping_sub(self.base) / size_of::<usize>() + 1);
        // A panic here would leave a node with its old plan. A `SpinePtr` keeps its weights from wrapping.
        self.weight = self.weight.wrapping_add(owner.weight());
        self.deepest = self.deepest.max(owner.nesting());
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn segment<P: Part<Storage = M>>(&mut self, owner: &'a Owner<M>, border: usize, _: &'a P) {
        self.border = self.weight.wrapping_add(border);
        self.add_packet(Some(owner), None);
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn hole(&mut self) {
        self.border = self.weight;
        self.add_entry(Plan::HOLE);
    }

    // Inlined into each type of node, it would add some kilobytes to every program.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    fn threaded(&mut self, body: &'a impl Part<Storage = M>, tail: &'a impl Part<Storage = M>) {
        self.add_packet(OnlyOwner::of(body), OnlyOwner::of(tail));
    }
}

/// Finds the owner in a body or a tail, which has one at most.
struct OnlyOwner<'a, M: Storage>(Option<&'a Owner<M>>);

impl<'a, M: Storage> OnlyOwner<'a, M> {
    #[inline(always)]
    fn of(part: &'a impl Part<Storage = M>) -> Option<&'a Owner<M>> {
        let mut found: Self = Self(None);
        part.visit(&mut found);
        found.0
    }
}

impl<'a, M: Storage> Visitor<'a, M> for OnlyOwner<'a, M> {
    #[inline(always)]
    fn owner(&mut self, owner: &'a Owner<M>) {
        if self.0.replace(owner).is_some() {
            too_many_children();
        }
    }
}

//! Nodes handled with little code: one traversal for each type, and one copy of everything else.
//!
//! By the contract of [`Part`], a node is plain numbers and the owners that `visit` shows. So its bytes and one more
//! count for each owner make a clone, and burying each owner drops it.

use core::alloc::Layout;
use core::convert::Infallible;
use core::mem::{self, ManuallyDrop};
use core::ptr::{self, NonNull};

use super::ptr::{Node, allocate_node};
use super::{Graveyard, Header, Kind, Link, Ptr, Purpose, Raw, Source};
use crate::error::Fallible;
use crate::policy::Policy;
use crate::traverse::{Flow, Part, Visitor};

/// No node is larger, so a pool's reserve is made of these.
pub(super) type LargestNode = [usize; 18];

/// What the shared code needs to know of one type of node.
pub struct Blueprint<M: Policy> {
    /// The size of the value, which follows the header with no gap.
    size: usize,
    /// Given a value of the type, shows its owners.
    show: unsafe fn(*const u8, &mut Census<'_, M>),
}

impl<M: Policy> Blueprint<M> {
    /// For chunks, and for nodes that have code of their own.
    pub const NONE: Self = Self { size: 0, show: |_, _| () };

    pub const fn of<N: Part<Memory = M>>() -> Self {
        assert!(align_of::<Node<N, M>>() == align_of::<usize>());
        assert!(size_of::<Node<N, M>>() == size_of::<Header<M>>() + size_of::<N>());
        assert!(size_of::<Node<N, M>>() <= size_of::<LargestNode>());
        Self { size: size_of::<N>(), show: show::<N> }
    }

    fn layout(&self) -> Layout {
        // SAFETY: this is the layout of a `Node`, as `of` checked, or of a header.
        unsafe { Layout::from_size_align_unchecked(size_of::<Header<M>>() + self.size, align_of::<usize>()) }
    }

    /// # Safety
    /// `value` is of this blueprint's type. To bury, the caller gives up one count for each owner in it.
    unsafe fn census<'a>(&self, value: *const u8, task: Task<'a, M>) -> Census<'a, M> {
        let mut census = Census { task, weight: 0, before_hole: 0 };
        // SAFETY: the caller vouches for the type.
        unsafe { (self.show)(value, &mut census) };
        census
    }
}

/// # Safety
/// `value` points to an `N`.
#[inline(never)]
unsafe fn show<N: Part>(value: *const u8, census: &mut Census<'_, N::Memory>) {
    // SAFETY: the caller vouches for the type.
    let Flow::Continue(()) = unsafe { &*value.cast::<N>() }.visit(census);
}

/// What is done to each owner, besides weighing it.
enum Task<'a, M: Policy> {
    Nothing,
    Share,
    Bury(&'a mut Graveyard<M>),
}

/// One pass over the owners in a value.
pub struct Census<'a, M: Policy> {
    task: Task<'a, M>,
    pub weight: usize,
    pub before_hole: usize,
}

impl<M: Policy> Census<'_, M> {
    pub fn of<N: Part<Memory = M>>(value: &N) -> Self {
        let mut census = Self { task: Task::Nothing, weight: 0, before_hole: 0 };
        // SAFETY: it is an `N`.
        unsafe { show::<N>(ptr::from_ref(value).cast(), &mut census) };
        census
    }

    /// # Safety
    /// `header` is what an owner in the value points to, and is met once for that owner.
    #[inline(never)]
    unsafe fn meet(&mut self, header: NonNull<Header<M>>) {
        // SAFETY: this stands for the value's owner, and gives up its count only if the value is buried.
        let owner = ManuallyDrop::new(unsafe { Raw::adopt(header) });
        self.weight += owner.header().weight;
        match &mut self.task {
            Task::Nothing => {}
            Task::Share => mem::forget(Raw::clone(&owner)),
            Task::Bury(graveyard) => graveyard.bury(ManuallyDrop::into_inner(owner)),
        }
    }
}

impl<'a, T: 'a, M: Policy> Visitor<'a, T, M> for Census<'_, M> {
    type Found = Infallible;

    fn link(&mut self, link: Link<'a, T, M>) -> Flow<Infallible> {
        // SAFETY: by the contract of `Part`, `visit` shows each owner once.
        unsafe { self.meet(link.pointer()) };
        Flow::Continue(())
    }

    fn segment<N: Part<Element = T, Memory = M>>(&mut self, before: usize, node: &'a Ptr<N, M>) -> Flow<Infallible> {
        self.before_hole = self.weight + before;
        self.node(node)
    }

    fn hole(&mut self) -> Flow<Infallible> {
        self.before_hole = self.weight;
        Flow::Continue(())
    }

    /// Another packet: its hole is not ours.
    fn threaded(
        &mut self,
        body: &'a impl Part<Element = T, Memory = M>,
        tail: &'a impl Part<Element = T, Memory = M>,
    ) -> Flow<Infallible> {
        let ours = self.before_hole;
        body.visit(self)?;
        tail.visit(self)?;
        self.before_hole = ours;
        Flow::Continue(())
    }
}

fn value_of<M: Policy>(header: NonNull<Header<M>>) -> *mut u8 {
    header.as_ptr().wrapping_add(1).cast()
}

/// Moves `value` into a new node. If that fails, it is dropped.
///
/// # Safety
/// `value` is of the type that `kind`'s blueprint was made `of`, and stays unwritten during the call.
/// The caller gives up one count for each owner in it.
#[inline(never)]
pub(super) unsafe fn create<M: Policy>(kind: &'static Kind<M>, value: *const u8) -> Fallible<Raw<M>> {
    let blueprint = &kind.blueprint;
    // SAFETY: the layout is that of this type's node. The value is either moved into it, or buried.
    unsafe {
        let weight = blueprint.census(value, Task::Nothing).weight;
        let header = allocate_node(blueprint.layout(), weight, kind).inspect_err(|_| {
            let mut graveyard = Graveyard::EMPTY;
            blueprint.census(value, Task::Bury(&mut graveyard));
        })?;
        value_of(header).copy_from_nonoverlapping(value, blueprint.size);
        Ok(Raw::adopt(header))
    }
}

/// Writes the node's value to `target`: moved if this is its only owner, and otherwise cloned.
///
/// # Safety
/// `node` was made by `create`, and `target` has room for a value of its type.
#[inline(never)]
pub(super) unsafe fn take<M: Policy>(node: Raw<M>, target: *mut u8) {
    let (header, blueprint) = (node.pointer(), &node.header().kind.blueprint);
    // SAFETY: our count keeps the node unwritten. The copy takes over the owners of a node that is then released, or
    // else gets counts of its own before `node` drops, which another thread may have left as the last owner.
    unsafe {
        target.copy_from_nonoverlapping(value_of(header), blueprint.size);
        if node.is_unique() {
            mem::forget(node);
            M::Source::release(header.cast(), blueprint.layout(), Purpose::Node);
        } else {
            blueprint.census(target, Task::Share);
        }
    }
}

/// Makes `node` the only owner, by copying it if need be.
///
/// # Safety
/// `node` was made by `create`.
#[inline(never)]
pub(super) unsafe fn unshare<M: Policy>(node: &mut Raw<M>) -> Fallible<()> {
    if !node.is_unique() {
        let (kind, value) = (node.header().kind, value_of(node.pointer()));
        // SAFETY: with one more count for each owner, the bytes are a clone, which `create` may consume.
        *node = unsafe {
            kind.blueprint.census(value, Task::Share);
            create(kind, value)
        }?;
    }
    Ok(())
}

/// # Safety
/// `header` starts a dead node that was made by `create`.
pub(super) unsafe fn dismantle<M: Policy>(header: NonNull<Header<M>>, graveyard: &mut Graveyard<M>) {
    // SAFETY: its owners are buried once, and then the block is released with the layout that it was given.
    unsafe {
        let blueprint = &(*header.as_ptr()).kind.blueprint;
        blueprint.census(value_of(header), Task::Bury(graveyard));
        M::Source::release(header.cast(), blueprint.layout(), Purpose::Node);
    }
}

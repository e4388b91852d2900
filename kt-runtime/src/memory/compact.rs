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

/// What the shared code needs to know of one type of node.
pub struct Blueprint<M: Policy> {
    /// The size of the value, which follows the header with no gap.
    words: usize,
    /// Given a value of the type, shows its owners.
    show: unsafe fn(*const usize, &mut Census<'_, M>),
}

impl<M: Policy> Blueprint<M> {
    /// For chunks, and for nodes that have code of their own.
    pub const NONE: Self = Self { words: 0, show: |_, _| () };

    pub const fn of<N: Part<Memory = M>>() -> Self {
        assert!(align_of::<N>() == align_of::<usize>() && align_of::<Node<N, M>>() == align_of::<usize>());
        Self { words: size_of::<N>() / size_of::<usize>(), show: show::<N> }
    }

    fn layout(&self) -> Layout {
        let size = size_of::<Header<M>>() + self.words * size_of::<usize>();
        // SAFETY: this is the layout of a `Node`, as `of` checked, or of a header.
        unsafe { Layout::from_size_align_unchecked(size, align_of::<usize>()) }
    }

    /// # Safety
    /// `value` is of this blueprint's type. If the task is to bury, it is not used again.
    unsafe fn census<'a>(&self, value: *const usize, task: Task<'a, M>) -> Census<'a, M> {
        let mut census = Census { task, weight: 0, before_hole: 0 };
        // SAFETY: the caller vouches for the type.
        unsafe { (self.show)(value, &mut census) };
        census
    }
}

/// # Safety
/// `value` points to an `N`.
#[inline(never)]
unsafe fn show<N: Part>(value: *const usize, census: &mut Census<'_, N::Memory>) {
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
        // SAFETY: this stands for the value's owner, and is dropped only if the value is given up.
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

fn value_of<M: Policy>(header: NonNull<Header<M>>) -> *mut usize {
    header.as_ptr().wrapping_add(1).cast()
}

/// Moves `value` into a new node. If that fails, it is dropped.
///
/// # Safety
/// `value` is of the type of `kind`'s blueprint, and is not used again.
#[inline(never)]
pub(super) unsafe fn create<M: Policy>(kind: &'static Kind<M>, value: *const usize) -> Fallible<Raw<M>> {
    let blueprint = &kind.blueprint;
    // SAFETY: the layout is that of this type's node. The value is either moved into it, or buried.
    unsafe {
        let weight = blueprint.census(value, Task::Nothing).weight;
        let header = allocate_node(blueprint.layout(), weight, kind).inspect_err(|_| {
            let mut graveyard = Graveyard::EMPTY;
            blueprint.census(value, Task::Bury(&mut graveyard));
        })?;
        value_of(header).copy_from_nonoverlapping(value, blueprint.words);
        Ok(Raw::adopt(header))
    }
}

/// Writes the node's value to `target`: moved if this is its only owner, and otherwise cloned.
///
/// # Safety
/// `node` has a blueprint, and `target` has room for a value of its type.
#[inline(never)]
pub(super) unsafe fn take<M: Policy>(node: Raw<M>, target: *mut usize) {
    let (header, blueprint) = (node.pointer(), &node.header().kind.blueprint);
    // SAFETY: the copy takes over the owners of a node that is then released, or else gets counts of its own.
    unsafe {
        target.copy_from_nonoverlapping(value_of(header), blueprint.words);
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
/// `node` has a blueprint.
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
/// `header` starts a dead node that has a blueprint.
pub(super) unsafe fn dismantle<M: Policy>(header: NonNull<Header<M>>, graveyard: &mut Graveyard<M>) {
    // SAFETY: its owners are buried once, and then the block is released with the layout that it was given.
    unsafe {
        let blueprint = &(*header.as_ptr()).kind.blueprint;
        blueprint.census(value_of(header), Task::Bury(graveyard));
        M::Source::release(header.cast(), blueprint.layout(), Purpose::Node);
    }
}

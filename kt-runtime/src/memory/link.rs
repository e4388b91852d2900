//! A borrowed pointer to an allocation of any type, for lookups that loop rather than recurse.

use core::hint;
use core::marker::PhantomData;
use core::ptr::NonNull;

use super::ptr::Node;
use super::{Header, Pair, Ptr, Raw, Role, Shareable};
use crate::chunk;
use crate::policy::Policy;
use crate::traverse::{Part, find_child};

/// Invariant: the allocation is live and unwritten for `'a`, and every chunk that it reaches holds `T`.
pub struct Link<'a, T, M: Policy> {
    target: Target<M>,
    elements: PhantomData<&'a T>,
}

/// Invariant: `find` suits the first nodes on the way down from `header`, which only pairs may precede.
struct Target<M: Policy> {
    header: NonNull<Header<M>>,
    /// Kept here and not in the header, so that a program with no lookups links none of them.
    find: unsafe fn(NonNull<Header<M>>, &mut usize) -> Option<Self>,
}

/// The child that holds `index`, which becomes relative to it.
///
/// # Safety
/// `header` starts a live `Node<N, M>`.
unsafe fn find<N: Part<Memory = M>, M: Policy>(header: NonNull<Header<M>>, index: &mut usize) -> Option<Target<M>> {
    // SAFETY: the caller vouches for the type.
    let node = unsafe { header.cast::<Node<N, M>>().as_ref() };
    find_child(&node.value, index).map(|child| child.target)
}

/// Where one step of a lookup leads.
pub enum Step<'a, T, M: Policy> {
    Arrived(&'a [T]),
    Child(Link<'a, T, M>),
}

impl<'a, T, M: Policy> Link<'a, T, M> {
    /// # Safety
    /// `owner` is a chunk of `T`, an `N`, or a pair whose halves are again one of these three.
    #[inline]
    pub(super) unsafe fn new<N: Part<Element = T, Memory = M>>(owner: &'a Raw<M>) -> Self {
        Self { target: Target { header: owner.pointer(), find: find::<N, M> }, elements: PhantomData }
    }

    #[inline]
    fn header(self) -> &'a Header<M> {
        // SAFETY: the allocation is live and unwritten for `'a`.
        unsafe { self.target.header.as_ref() }
    }

    #[inline]
    pub fn weight(self) -> usize {
        self.header().weight
    }

    #[inline]
    pub fn is_contiguous(self) -> bool {
        self.header().kind.is_contiguous
    }

    pub(super) fn pointer(self) -> NonNull<Header<M>> {
        self.target.header
    }

    pub fn address(self) -> usize {
        self.target.header.addr().get()
    }

    /// Moves towards the element at `index`, and makes `index` relative to where it gets.
    #[inline]
    pub fn step(self, index: &mut usize) -> Option<Step<'a, T, M>> {
        let Target { header, find } = self.target;
        let target = match self.header().kind.role {
            Role::Pair => {
                // SAFETY: it is a pair of slots, each a transparent `Raw`, and it is unwritten for `'a`.
                let Pair { border, halves } = unsafe { &header.cast::<Node<Pair<Raw<M>>, M>>().as_ref().value };
                let is_second = *index >= *border;
                *index -= hint::select_unpredictable(is_second, *border, 0);
                Target { header: halves[usize::from(is_second)].pointer(), find }
            }
            // SAFETY: it is a chunk, it holds `T`, and it is unwritten for `'a`.
            Role::Chunk => return Some(Step::Arrived(unsafe { chunk::elements(header) })),
            Role::Node => {
                // A copy, so that `index` can stay in a register.
                let mut within = *index;
                // SAFETY: `find` suits this live node. The child is owned by it, so it lasts as long.
                let child = unsafe { find(header, &mut within) };
                *index = within;
                child?
            }
        };
        Some(Step::Child(Self { target, ..self }))
    }

    /// The element at `index`.
    #[inline]
    pub fn get(mut self, mut index: usize) -> Option<&'a T> {
        loop {
            match self.step(&mut index)? {
                Step::Arrived(elements) => return elements.get(index),
                Step::Child(child) => self = child,
            }
        }
    }
}

impl<N: Part<Memory = M>, M: Policy> Ptr<N, M> {
    #[inline]
    pub(crate) fn link(&self) -> Link<'_, N::Element, M> {
        const { assert!(!N::IS_PAIR, "a pair is reached through its slot") };
        // SAFETY: it is an `N`, and no pair.
        unsafe { Link::new::<N>(&self.raw) }
    }
}

impl<M: Policy> Clone for Target<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Policy> Copy for Target<M> {}

impl<T, M: Policy> Clone for Link<'_, T, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, M: Policy> Copy for Link<'_, T, M> {}

// SAFETY: it gives shared access to elements and weights. Beside them, only atomic counts change.
unsafe impl<T: Sync, M: Policy<Count: Shareable>> Send for Link<'_, T, M> {}
// SAFETY: as for `Send`.
unsafe impl<T: Sync, M: Policy<Count: Shareable>> Sync for Link<'_, T, M> {}

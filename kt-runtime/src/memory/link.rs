//! A borrowed pointer to an allocation of any type, for lookups that loop rather than recurse.

use core::hint;
use core::marker::PhantomData;
use core::ptr::NonNull;

use super::ptr::Node;
use super::{Header, Pair, Raw, Role, Shareable};
use crate::chunk;
use crate::policy::Policy;

/// Invariant: the allocation is live and unwritten for `'a`, and every chunk that it reaches holds `T`.
pub struct Link<'a, T, M: Policy> {
    header: NonNull<Header<M>>,
    elements: PhantomData<&'a T>,
}

/// Where one step of a lookup leads.
pub enum Step<'a, T, M: Policy> {
    Arrived(&'a [T]),
    Child(Link<'a, T, M>),
}

impl<'a, T, M: Policy> Link<'a, T, M> {
    /// # Safety
    /// Every chunk that `owner` reaches holds `T`.
    #[inline]
    pub(crate) unsafe fn new(owner: &'a Raw<M>) -> Self {
        Self { header: owner.pointer(), elements: PhantomData }
    }

    #[inline]
    pub(super) fn pointer(self) -> NonNull<Header<M>> {
        self.header
    }

    #[inline]
    fn header(self) -> &'a Header<M> {
        // SAFETY: the allocation is live and unwritten for `'a`.
        unsafe { self.header.as_ref() }
    }

    #[inline]
    pub fn weight(self) -> usize {
        self.header().weight
    }

    #[inline]
    pub fn is_contiguous(self) -> bool {
        self.header().kind.is_contiguous
    }

    pub fn address(self) -> usize {
        self.header.addr().get()
    }

    /// Moves towards the element at `index`, and makes `index` relative to where it gets.
    #[inline]
    pub fn step(self, index: &mut usize) -> Option<Step<'a, T, M>> {
        let kind = self.header().kind;
        if kind.role == Role::Pair {
            // SAFETY: it is a pair of slots, each a transparent `Raw`, and it is unwritten for `'a`.
            let Pair { border, halves } = unsafe { &self.header.cast::<Node<Pair<Raw<M>>, M>>().as_ref().value };
            let is_second = *index >= *border;
            *index -= hint::select_unpredictable(is_second, *border, 0);
            return Some(Step::Child(Self { header: halves[usize::from(is_second)].pointer(), ..self }));
        }
        if kind.role == Role::Chunk {
            // SAFETY: it is a chunk, it holds `T`, and it is unwritten for `'a`.
            return Some(Step::Arrived(unsafe { chunk::elements(self.header) }));
        }
        // SAFETY: `kind` describes this live allocation. The child is owned by it, so it lasts as long.
        let (child, within) = unsafe { (kind.find)(self.header, *index) };
        *index = within;
        Some(Step::Child(Self { header: child?, elements: PhantomData }))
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

//! A counted pointer to one node of a spine.

use core::alloc::Layout;
use core::marker::PhantomData;
use core::mem::{self, ManuallyDrop, MaybeUninit};
use core::ops::Deref;
use core::ptr::{self, NonNull};

use super::{Blueprint, Graveyard, Header, Kind, Purpose, Raw, Role, Source, compact};
use crate::error::{Fallible, NoMemory};
use crate::policy::Policy;
use crate::traverse::{Part, weigh};

#[repr(C)]
pub(super) struct Node<N, M: Policy> {
    header: Header<M>,
    pub value: N,
}

/// Invariant: `raw` points to a `Node<N, M>`.
#[repr(transparent)]
pub struct Ptr<N, M: Policy> {
    pub(super) raw: Raw<M>,
    /// Not `PhantomData<N>`: the drop check would follow the levels without end.
    value: PhantomData<fn() -> N>,
}

/// A block with only its header written.
///
/// # Safety
/// `layout` starts with a header.
pub(super) unsafe fn allocate_node<M: Policy>(
    layout: Layout,
    weight: usize,
    kind: &'static Kind<M>,
) -> Fallible<NonNull<Header<M>>> {
    // SAFETY: the layout holds a header, so it is not empty, and the block has room for one.
    unsafe {
        let header = M::Source::allocate(layout, Purpose::Node).map_err(|_| NoMemory)?.cast();
        header.write(Header::new(weight, kind));
        Ok(header)
    }
}

/// Tells the drop check that dropping a `Ptr` may use an `N`.
impl<N, M: Policy> Drop for Ptr<N, M> {
    fn drop(&mut self) {}
}

impl<N: Part<Memory = M>, M: Policy> Ptr<N, M> {
    pub(super) const KIND: Kind<M> = Kind {
        role: Role::Node,
        is_contiguous: N::IS_CONTIGUOUS,
        dismantle: if M::Source::IS_COMPACT { compact::dismantle } else { Self::dismantle },
        blueprint: if M::Source::IS_COMPACT { Blueprint::of::<N>() } else { Blueprint::NONE },
    };

    pub fn new(value: N) -> Fallible<Self> {
        // SAFETY: this is the kind of an `N`.
        unsafe { Self::of_kind(const { &Self::KIND }, value) }
    }

    /// # Safety
    /// `kind` differs from `Self::KIND` at most in its role, which is `Node`, or `Pair` if `N` is a pair of slots.
    pub(super) unsafe fn of_kind(kind: &'static Kind<M>, value: N) -> Fallible<Self> {
        // SAFETY: the caller's promise is passed on, and a value that `create` consumes is not dropped here.
        unsafe {
            if M::Source::IS_COMPACT {
                let value = ManuallyDrop::new(value);
                compact::create(kind, (&raw const value).cast()).map(|raw| Self::from_raw(raw))
            } else {
                Self::weighing(kind, weigh(&value), value)
            }
        }
    }

    /// # Safety
    /// As for `of_kind`.
    unsafe fn weighing(kind: &'static Kind<M>, weight: usize, value: N) -> Fallible<Self> {
        // SAFETY: the layout starts with a header. The value is written before the block is adopted.
        unsafe {
            let header = allocate_node(Layout::new::<Node<N, M>>(), weight, kind)?;
            (&raw mut (*header.cast::<Node<N, M>>().as_ptr()).value).write(value);
            Ok(Self::from_raw(Raw::adopt(header)))
        }
    }

    /// The node: moved out if this is its only owner, and otherwise cloned.
    pub fn take(self) -> N {
        if M::Source::IS_COMPACT {
            let mut value = MaybeUninit::<N>::uninit();
            // SAFETY: `create` made the node from an `N`, so `take` writes one.
            unsafe {
                compact::take(self.into_raw(), value.as_mut_ptr().cast());
                value.assume_init()
            }
        } else if self.raw.is_unique() {
            // SAFETY: this was the only owner, and it is forgotten.
            unsafe { Self::extract(ManuallyDrop::new(self).raw.pointer()) }
        } else {
            N::clone(&self)
        }
    }

    /// Makes this the only owner, by copying the node if need be.
    pub fn unshare(&mut self) -> Fallible<&mut N> {
        if M::Source::IS_COMPACT {
            // SAFETY: `create` made the node. The copy has the same kind and, since counts are true, the same weight.
            unsafe { compact::unshare(&mut self.raw) }?;
        } else if !self.raw.is_unique() {
            // SAFETY: the kind is that of a node of this type.
            *self = unsafe { Self::weighing(self.raw.header().kind, self.weight(), N::clone(self)) }?;
        }
        // SAFETY: this is the only owner, and it is borrowed exclusively.
        Ok(unsafe { &mut (*self.node()).value })
    }

    /// # Safety
    /// `header` starts a `Node<N, M>` that nobody uses again.
    unsafe fn extract(header: NonNull<Header<M>>) -> N {
        // SAFETY: the value is read once, and the block was allocated with this layout.
        unsafe {
            let value = ptr::read(&raw const (*header.cast::<Node<N, M>>().as_ptr()).value);
            M::Source::release(header.cast(), Layout::new::<Node<N, M>>(), Purpose::Node);
            value
        }
    }

    unsafe fn dismantle(header: NonNull<Header<M>>, graveyard: &mut Graveyard<M>) {
        // SAFETY: `Kind::dismantle` is given a dead allocation of its own type.
        unsafe { Self::extract(header) }.dismantle(graveyard);
    }
}

impl<N, M: Policy> Ptr<N, M> {
    /// # Safety
    /// `raw` points to a `Node<N, M>`.
    pub(super) unsafe fn from_raw(raw: Raw<M>) -> Self {
        Self { raw, value: PhantomData }
    }

    /// # Safety
    /// As for `from_raw`.
    pub(super) unsafe fn from_ref(raw: &Raw<M>) -> &Self {
        // SAFETY: `Ptr` is a transparent wrapper, and the caller vouches for its invariant.
        unsafe { &*ptr::from_ref(raw).cast() }
    }

    /// # Safety
    /// As for `from_raw`. If the role matters to the caller, the result is only unshared, never replaced.
    pub(super) unsafe fn from_mut(raw: &mut Raw<M>) -> &mut Self {
        // SAFETY: `Ptr` is a transparent wrapper, and the caller vouches for its invariant.
        unsafe { &mut *ptr::from_mut(raw).cast() }
    }

    pub(crate) fn into_raw(self) -> Raw<M> {
        // SAFETY: `self` is forgotten, so the one owner moves.
        let raw = unsafe { ptr::read(&self.raw) };
        mem::forget(self);
        raw
    }

    fn node(&self) -> *mut Node<N, M> {
        self.raw.pointer().as_ptr().cast()
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn address(&self) -> usize {
        self.node().addr()
    }

    pub fn weight(&self) -> usize {
        self.raw.header().weight
    }

    /// Records elements added after `unshare`. Wraps, so that a negative change can be given.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn gain(&mut self, elements: usize) -> &mut N {
        assert!(self.raw.is_unique(), "a shared node cannot change");
        // SAFETY: this is the only owner, and it is borrowed exclusively.
        let node = unsafe { &mut *self.node() };
        node.header.weight = node.header.weight.wrapping_add(elements);
        &mut node.value
    }

    /// Records elements removed after `unshare`.
    pub fn lose(&mut self, elements: usize) {
        self.gain(elements.wrapping_neg());
    }
}

impl<N, M: Policy> Deref for Ptr<N, M> {
    type Target = N;

    fn deref(&self) -> &N {
        // SAFETY: the node is live, and writing to it needs `&mut` to its only owner.
        unsafe { &(*self.node()).value }
    }
}

impl<N, M: Policy> Clone for Ptr<N, M> {
    fn clone(&self) -> Self {
        Self { raw: self.raw.clone(), value: PhantomData }
    }
}

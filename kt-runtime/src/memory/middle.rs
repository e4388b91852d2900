//! The pointer from a sequence to its spine. It hides the spine's types from auto traits and the drop check.

use core::marker::PhantomData;

use super::{Ptr, Raw, Shareable};
use crate::policy::Policy;
use crate::traverse::Part;

/// Invariant: `raw` is a `Ptr<S, M>`, so by the contract of `Part` all that it reaches of the user's is `T`s.
pub struct Middle<T, S, M: Policy> {
    raw: Option<Raw<M>>,
    content: PhantomData<(T, fn() -> S)>,
}

impl<T, S, M: Policy> Middle<T, S, M> {
    pub const EMPTY: Self = Self { raw: None, content: PhantomData };

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.raw.is_none()
    }

    #[inline]
    pub fn weight(&self) -> usize {
        self.raw.as_ref().map_or(0, |raw| raw.header().weight)
    }

    pub fn ptr_eq(&self, other: &Self) -> bool {
        self.raw.as_ref().map(Raw::pointer) == other.raw.as_ref().map(Raw::pointer)
    }
}

impl<T, S: Part<Element = T, Memory = M>, M: Policy> Middle<T, S, M> {
    #[inline]
    pub fn of(root: Ptr<S, M>) -> Self {
        Self { raw: Some(root.into_raw()), content: PhantomData }
    }

    #[inline]
    pub fn root(&self) -> Option<&Ptr<S, M>> {
        // SAFETY: `raw` is a `Ptr<S, M>`.
        self.raw.as_ref().map(|raw| unsafe { Ptr::from_ref(raw) })
    }

    #[inline]
    pub fn root_mut(&mut self) -> Option<&mut Ptr<S, M>> {
        // SAFETY: `raw` is a `Ptr<S, M>`, and its role does not matter here.
        self.raw.as_mut().map(|raw| unsafe { Ptr::from_mut(raw) })
    }

    #[inline]
    pub fn into_root(self) -> Option<Ptr<S, M>> {
        // SAFETY: `raw` is a `Ptr<S, M>`.
        self.raw.map(|raw| unsafe { Ptr::from_raw(raw) })
    }
}

impl<T, S, M: Policy> Clone for Middle<T, S, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self { raw: self.raw.clone(), content: PhantomData }
    }
}

// SAFETY: as for `Arc<T>`: counts are atomic, any owner may read or drop the elements, and `S` adds only numbers.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Send for Middle<T, S, M> {}
// SAFETY: as for `Send`, since a shared reference can be cloned into an owner.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Sync for Middle<T, S, M> {}

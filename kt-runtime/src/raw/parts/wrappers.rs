//! A part that only wraps another, so that spines can name their own without `unsafe`.

use core::marker::PhantomData;

use super::part::{Part, Visitor, weigh};

/// A part, and a fact about it that only its type records.
pub struct Tagged<P, Tag>(P, PhantomData<fn() -> Tag>);

impl<P, Tag> Tagged<P, Tag> {
    #[inline]
    pub(crate) const fn new(part: P) -> Self {
        Self(part, PhantomData)
    }

    #[inline]
    pub(crate) fn untagged(self) -> P {
        self.0
    }

    #[inline]
    pub(crate) fn inner(&self) -> &P {
        &self.0
    }

    #[inline]
    pub(crate) fn inner_mut(&mut self) -> &mut P {
        &mut self.0
    }
}

impl<P: Part, Tag> Tagged<P, Tag> {
    #[inline]
    pub fn weight(&self) -> usize {
        weigh(self)
    }
}

// SAFETY: it shows its one part.
unsafe impl<P: Part, Tag> Part for Tagged<P, Tag> {
    type Storage = P::Storage;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, P::Storage>>(&'a self, visitor: &mut V) {
        self.0.visit(visitor);
    }
}

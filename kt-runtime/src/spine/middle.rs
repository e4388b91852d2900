//! The pointer from a sequence to its spine. An empty spine is no pointer at all.

use super::{Catenable, Spine};
use crate::memory::{Block, Fallible, NodeRef, Ptr, Source, weigh};
use crate::policy::Policy;
use crate::side::Side;

pub struct Middle<S, M: Policy>(pub Option<Ptr<S, M>>);

impl<S, M: Policy> Middle<S, M> {
    pub const EMPTY: Self = Self(None);

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    pub fn weight(&self) -> usize {
        self.0.as_ref().map_or(0, Ptr::weight)
    }

    #[inline]
    pub fn root(&self) -> Option<NodeRef<'_, M>> {
        self.0.as_ref().map(Ptr::node_ref)
    }

    #[inline]
    pub fn take(&mut self) -> Self {
        Self(self.0.take())
    }

    pub fn ptr_eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Ptr::address) == other.0.as_ref().map(Ptr::address)
    }
}

impl<S, M: Policy> Clone for Middle<S, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<S: Spine<M>, M: Policy> Middle<S, M> {
    fn new(spine: S) -> Fallible<Self> {
        Ok(Self(if weigh(&spine) == 0 { None } else { Some(Ptr::new(spine)?) }))
    }

    /// If it fails, nothing has changed.
    pub fn push(&mut self, side: Side, block: Block<M>) -> Fallible<()> {
        if !M::Source::HAS_RESERVE {
            return self.push_unreserved(side, block);
        }
        let mut grown: Self = self.clone();
        grown.push_unreserved(side, block)?;
        M::Source::restore_reserve()?;
        *self = grown;
        Ok(())
    }

    /// May use a pool's reserve: the caller restores it before it commits.
    pub fn push_unreserved(&mut self, side: Side, block: Block<M>) -> Fallible<()> {
        if let Some(root) = &mut self.0 {
            return root.edit(|spine| spine.push(side, block));
        }
        let mut spine: S = S::EMPTY;
        spine.push(side, block)?;
        *self = Self::new(spine)?;
        Ok(())
    }

    /// If it fails, nothing has changed.
    pub fn pop(&mut self, side: Side) -> Fallible<Option<Block<M>>> {
        let Some(root) = &mut self.0 else { return Ok(None) };
        let block: Option<Block<M>> = root.edit(|spine| spine.pop(side))?;
        if root.weight() == 0 {
            *self = Self::EMPTY;
        }
        Ok(block)
    }

    pub fn split(&self, index: &mut usize) -> Fallible<Option<(Self, Block<M>, Self)>> {
        let Some(root) = &self.0 else { return Ok(None) };
        let Some((before, block, after)) = root.split(index)? else { return Ok(None) };
        Ok(Some((Self::new(before)?, block, Self::new(after)?)))
    }
}

impl<S: Catenable<M>, M: Policy> Middle<S, M> {
    pub fn concat(self, back: Self) -> Fallible<Self> {
        match (self.0, back.0) {
            (Some(front), Some(back)) => Self::new(front.into_inner().concat(back.into_inner())?),
            (None, only) | (only, None) => Ok(Self(only)),
        }
    }
}

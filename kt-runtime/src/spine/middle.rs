//! The pointer from a sequence to its spine. An empty spine is no pointer at all.

use super::members::Three;
use super::{Catenable, Layered, Spine, is_bundled};
use crate::memory::{Block, Bundle, Fallible, NodeRef, Piece, Ptr, Source, weigh};
use crate::policy::Policy;
use crate::side::Side;

/// A cut leaves a nesting of two for each doubling of the number of chunks, and this much more.
const SPARE_NESTING: u32 = 10;
/// Copies of one buried part can stand in more places than any cut could visit.
const MOST_RECUTS: usize = 16;

pub struct Middle<S, M: Policy>(pub Option<Ptr<Layered<S, M>, M>>);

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
        self.root().map(NodeRef::address) == other.root().map(NodeRef::address)
    }
}

impl<S, M: Policy> Clone for Middle<S, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<S: Spine<M>, M: Policy> Middle<S, M> {
    fn new(spine: Layered<S, M>) -> Fallible<Self> {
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
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn push_unreserved(&mut self, side: Side, block: Block<M>) -> Fallible<()> {
        if let Some(root) = &mut self.0 {
            return root.edit(|spine| spine.push(side, block.into()));
        }
        let mut spine: Layered<S, M> = Layered::EMPTY;
        spine.push(side, block.into())?;
        *self = Self::new(spine)?;
        Ok(())
    }

    /// If it fails, nothing has changed.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn pop(&mut self, side: Side) -> Fallible<Option<Block<M>>> {
        let Some(root) = &mut self.0 else { return Ok(None) };
        let block: Option<Block<M>> = root.edit(|spine| spine.pop(side))?.map(Bundle::into_block);
        if root.weight() == 0 {
            *self = Self::EMPTY;
        }
        Ok(block)
    }

    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn split(&self, index: &mut usize) -> Fallible<Option<(Self, Block<M>, Self)>> {
        let Some(root) = &self.0 else { return Ok(None) };
        let Some((before, block, after)) = root.split(index)? else { return Ok(None) };
        Ok(Some((Self::new(before)?, block.into_block(), Self::new(after)?)))
    }

    /// Lifts the parts that are nested further than ordinary editing takes them, by cutting through each and joining
    /// again. Without the memory for that, they stay.
    #[inline(never)]
    pub fn rebalance(&mut self, chunk_limit: usize) {
        let limit: u32 = 2 * ((self.weight() | 1).ilog2().saturating_sub(chunk_limit.ilog2())) + SPARE_NESTING;
        for _ in 0..MOST_RECUTS {
            let Some(root) = self.0.as_ref().filter(|root| u32::from(root.node_ref().nesting()) > limit) else {
                return;
            };
            let Ok(Some(lifted)) = Self::recut(root) else { return };
            *self = lifted;
        }
    }

    #[cold]
    fn recut(root: &Ptr<Layered<S, M>, M>) -> Fallible<Option<Self>> {
        let lifted: Option<Self> = root.recut(root.node_ref().deepest())?.map(Self::new).transpose()?;
        M::Source::restore_reserve()?;
        Ok(lifted)
    }
}

/// Has the calling crate compile a spine's operations. Since they are never inlined, other crates then use that copy.
#[cfg(not(target_os = "none"))]
pub fn compile_here<S: Catenable<M>, M: Policy>() -> [*const (); 5] {
    [
        Middle::<S, M>::push_unreserved as _,
        Middle::<S, M>::pop as _,
        Middle::<S, M>::split as _,
        Middle::<S, M>::rebalance as _,
        Middle::<S, M>::concat as _,
    ]
}

impl<S: Catenable<M>, M: Policy> Middle<S, M> {
    /// With the seam between them, whose pieces are whole blocks or empty.
    /// It may use a pool's reserve, as `push_unreserved` does.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn concat(mut self, seam: &[Piece<M>; 2], mut back: Self) -> Fallible<Self> {
        if const { !is_bundled::<M>() } || self.is_empty() || back.is_empty() {
            let (side, middle): (Side, &mut Self) =
                if self.is_empty() { (Side::Front, &mut back) } else { (Side::Back, &mut self) };
            for turn in [side.opposite(), side] {
                if let Some(block) = seam[turn].whole() {
                    middle.push_unreserved(side, block.clone())?;
                }
            }
        }
        let (front, back): (Layered<S, M>, Layered<S, M>) = match (self.0, back.0) {
            (Some(front), Some(back)) => (front.into_inner(), back.into_inner()),
            (None, only) | (only, None) => return Ok(Self(only)),
        };
        if const { !is_bundled::<M>() } {
            return Self::new(front.concat(back)?);
        }
        let bundle = |piece: &Piece<M>| piece.whole().cloned().map(Bundle::from);
        let between: Three<M> = (bundle(&seam[0]), bundle(&seam[1]), None);
        Self::new(front.concat_around(between, back)?)
    }
}

//! A spine's operations, on chunks and through the pointer to its top node.

use crate::chunks::Chunk;
use crate::handle::SpinePtr;
use crate::memory::{Fallible, Source};
use crate::nodes::Bundle;
use crate::parts::Ptr;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Spine, Three};

/// A cut leaves a nesting of two for each doubling of the number of chunks, and this much more.
const SPARE_NESTING: u32 = 10;
/// Copies of one buried part can stand in more places than any cut could visit.
const MOST_RECUTS: usize = 16;

impl<S: Spine<M>, M: Policy> SpinePtr<S, M> {
    fn new(spine: S) -> Fallible<Self> {
        Ok(Self(if spine.is_void() { None } else { Some(Ptr::new(spine)?) }))
    }

    /// If it fails, nothing has changed.
    pub fn push(&mut self, side: Side, chunk: Chunk<M>) -> Fallible<()> {
        if !M::Source::HAS_RESERVE {
            return self.push_unreserved(side, chunk);
        }
        let mut grown: Self = self.clone();
        grown.push_unreserved(side, chunk)?;
        M::Source::restore_reserve()?;
        *self = grown;
        Ok(())
    }

    /// May use a pool's reserve: the caller restores it before it commits.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn push_unreserved(&mut self, side: Side, chunk: Chunk<M>) -> Fallible<()> {
        if let Some(top) = &mut self.0 {
            return top.edit(|spine| spine.push(side, chunk.into()));
        }
        let mut spine: S = S::EMPTY;
        spine.push(side, chunk.into())?;
        *self = Self::new(spine)?;
        Ok(())
    }

    /// If it fails, nothing has changed.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn pop(&mut self, side: Side) -> Fallible<Option<Chunk<M>>> {
        let Some(top) = &mut self.0 else { return Ok(None) };
        let chunk: Option<Chunk<M>> = top.edit(|spine| spine.pop(side))?.map(Bundle::into_chunk);
        if top.owner().weight() == 0 {
            *self = Self::EMPTY;
        }
        Ok(chunk)
    }

    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn split(&self, index: &mut usize) -> Fallible<Option<(Self, Chunk<M>, Self)>> {
        let Some(top) = &self.0 else { return Ok(None) };
        let Some((before, chunk, after)) = top.split(index)? else { return Ok(None) };
        Ok(Some((Self::new(before)?, chunk.into_chunk(), Self::new(after)?)))
    }

    /// Whether no part is nested further than ordinary editing takes it.
    #[inline]
    pub fn is_balanced(&self, chunk_limit: usize) -> bool {
        let limit = |weight: usize| 2 * (weight | 1).ilog2().saturating_sub(chunk_limit.ilog2()) + SPARE_NESTING;
        self.top().is_none_or(|top| {
            let nesting: u32 = top.nesting().into();
            nesting <= SPARE_NESTING || nesting <= limit(top.weight())
        })
    }

    /// Lifts the parts that are nested too far, by cutting through each and joining again.
    /// Without the memory for that, they stay.
    #[inline(never)]
    pub fn rebalance(&mut self, chunk_limit: usize) {
        for _ in 0..MOST_RECUTS {
            let Some(top) = self.0.as_ref().filter(|_| !self.is_balanced(chunk_limit)) else { return };
            let Ok(Some(lifted)) = Self::recut(top) else { return };
            *self = lifted;
        }
    }

    #[cold]
    fn recut(top: &Ptr<S, M>) -> Fallible<Option<Self>> {
        let lifted: Option<Self> = top.recut(top.owner().deepest())?.map(Self::new).transpose()?;
        M::Source::restore_reserve()?;
        Ok(lifted)
    }
}

impl<S: Catenable<M>, M: Policy> SpinePtr<S, M> {
    /// With the seam between them.
    /// It may use a pool's reserve, as `push_unreserved` does.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn concat(mut self, mut seam: [Option<Chunk<M>>; 2], mut back: Self) -> Fallible<Self> {
        if self.is_empty() || back.is_empty() {
            let (side, spine): (Side, &mut Self) =
                if self.is_empty() { (Side::Front, &mut back) } else { (Side::Back, &mut self) };
            for turn in [side.opposite(), side] {
                if let Some(chunk) = seam[turn].take() {
                    spine.push_unreserved(side, chunk)?;
                }
            }
        }
        let (front, back): (S, S) = match (self.0, back.0) {
            (Some(front), Some(back)) => (front.into_inner(), back.into_inner()),
            (None, only) | (only, None) => return Ok(Self(only)),
        };
        let [first, second]: [Option<Chunk<M>>; 2] = seam;
        let between: Three<M> = (first.map(Bundle::from), second.map(Bundle::from), None);
        Self::new(front.concat_around(between, back)?)
    }
}

//! The operations of a spine, on the pointer that a sequence holds. An empty spine is no pointer at all.

use super::{Catenable, Spine};
use crate::chunk::Chunk;
use crate::error::{Outcome, explained};
use crate::memory::{Link, Middle, Ptr, Source};
use crate::policy::Policy;
use crate::side::Side;
use crate::traverse::weigh;

type Cut<T, S, M> = (Middle<T, S, M>, Chunk<T, M>, Middle<T, S, M>);

impl<T, S: Spine<Element = T, Memory = M>, M: Policy> Middle<T, S, M> {
    fn new(spine: S) -> Outcome<Self> {
        if weigh(&spine) == 0 { Ok(Self::EMPTY) } else { explained::<M, _>(Ptr::new(spine)).map(Self::of) }
    }

    #[inline]
    pub fn link(&self) -> Option<Link<'_, T, M>> {
        self.root().map(Ptr::link)
    }

    /// If it fails, nothing has changed.
    pub fn push(&mut self, side: Side, chunk: Chunk<T, M>) -> Outcome<()> {
        if !M::Source::HAS_RESERVE {
            return self.push_unreserved(side, chunk);
        }
        let mut grown = self.clone();
        grown.push_unreserved(side, chunk)?;
        M::Source::restore_reserve()?;
        *self = grown;
        Ok(())
    }

    /// May use a pool's reserve: the caller restores it before it commits.
    pub fn push_unreserved(&mut self, side: Side, chunk: Chunk<T, M>) -> Outcome<()> {
        let weight = chunk.len();
        if let Some(root) = self.root_mut() {
            explained::<M, _>(root.unshare().and_then(|spine| spine.push(side, chunk)))?;
            root.gain(weight);
        } else {
            let mut spine = S::EMPTY;
            explained::<M, _>(spine.push(side, chunk))?;
            *self = Self::new(spine)?;
        }
        Ok(())
    }

    /// If it fails, nothing has changed.
    pub fn pop(&mut self, side: Side) -> Outcome<Option<Chunk<T, M>>> {
        let Some(root) = self.root_mut() else { return Ok(None) };
        let chunk = explained::<M, _>(root.unshare().and_then(|spine| spine.pop(side)))?;
        root.lose(chunk.as_ref().map_or(0, Chunk::len));
        if root.weight() == 0 {
            *self = Self::EMPTY;
        }
        Ok(chunk)
    }

    pub fn split(&self, index: &mut usize) -> Outcome<Option<Cut<T, S, M>>> {
        let Some(root) = self.root() else { return Ok(None) };
        let Some((before, chunk, after)) = explained::<M, _>(root.split(index))? else { return Ok(None) };
        Ok(Some((Self::new(before)?, chunk, Self::new(after)?)))
    }
}

impl<T, S: Catenable<Element = T, Memory = M>, M: Policy> Middle<T, S, M> {
    pub fn concat(self, back: Self) -> Outcome<Self> {
        match (self.into_root(), back.into_root()) {
            (Some(front), Some(back)) => Self::new(explained::<M, _>(front.take().concat(back.take()))?),
            (None, only) | (only, None) => Ok(only.map_or(Self::EMPTY, Self::of)),
        }
    }
}

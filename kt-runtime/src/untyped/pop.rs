//! Pops that find their end shared, or about to run out.

use core::mem;

use super::chunking::{Chunking, NEAR};
use crate::chunks::{Chunk, Donation, Unique, View};
use crate::handle::{Form, Handle, Long};
use crate::memory::{Fallible, Storage};
use crate::nodes::Owner;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;

/// How the outermost element is to be had.
pub enum Popping<M: Storage> {
    /// Out of the value's [own end](Handle::own_end).
    InPlace,
    /// It has already left the value, alone in this unshared chunk.
    Detached(Chunk<M>),
    /// By a clone, and then [`Handle::drop_outermost`].
    Shared,
}

impl<S, M: Storage> Long<S, M> {
    /// Makes the end at `side` the one that holds the outermost element there.
    #[inline]
    pub fn bring_to(&mut self, side: Side) {
        if self.ends[side].is_empty() {
            self.ends.swap(0, 1);
        }
    }
}

impl<S: Spine<M>, M: Policy> Long<S, M> {
    /// If the end at `side` has no more than the `reach` of a small step, merges the spine's next chunk into it. That is
    /// far cheaper than a cut, but only a wish: both must be unshared, and there must be memory.
    #[inline]
    pub fn widen_end(&mut self, side: Side, reach: usize, limit: usize) {
        if (self.ends[side].len()..=NEAR).contains(&reach) && NEAR > 0 {
            self.merge_next(side, limit);
        }
    }

    #[inline(never)]
    fn merge_next(&mut self, side: Side, limit: usize) -> Option<()> {
        let (end, top): (Unique<'_, M>, &Owner<M>) = (self.ends[side].reclaim()?, self.spine.top()?);
        let (next, element) = (top.find_unshared(side.outermost(1, top.weight()).start)?, end.element());
        let len: usize = end.len() + next.len();
        (len <= limit && next.is_held_by(1) && next.element().is_same(element)).then_some(())?;
        let fill = |both: &mut Unique<'_, M>| {
            if let Ok(Some(mut next)) = self.spine.pop(side) {
                both.add(side, Donation::Moved(next.unique(element).expect("only the spine held it")));
                both.add(side, Donation::Moved(end));
            }
        };
        let both: Chunk<M> = Chunk::build(element, side.room(len), fill).ok().filter(|both| both.len() > 0)?;
        self.ends[side] = both.into();
        Some(())
    }
}

/// These are for a value that is not empty.
impl<S: Spine<M>, M: Policy> Handle<S, M> {
    /// Does all of a pop that can fail, unless the element is shared. If it fails, the contents are as they were.
    #[inline(never)]
    pub fn prepare_pop(&mut self, side: Side, chunking: &'static Chunking) -> Fallible<Popping<M>> {
        self.shrink(chunking);
        if self.is_short() {
            let is_ours: bool = self.revealed().is_some_and(|chunk| chunk.unique(&chunking.element).is_some());
            return Ok(if is_ours { Popping::InPlace } else { Popping::Shared });
        }
        let Some(long) = self.unshared_long() else { return Ok(Popping::Shared) };
        long.bring_to(side);
        let Some(end) = long.ends[side].unique(&chunking.element) else { return Ok(Popping::Shared) };
        let Some(next) = (if end.len() == 1 { long.spine.pop(side)? } else { None }) else {
            return Ok(Popping::InPlace);
        };
        long.len -= 1;
        Ok(Popping::Detached(mem::replace(&mut long.ends[side], next.into()).take_chunk().expect("the end is unique")))
    }

    /// Stops holding the outermost element at `side`. If it fails, the contents are as they were.
    #[inline(never)]
    pub fn drop_outermost(&mut self, side: Side) -> Fallible<()> {
        if self.is_short() {
            self.replace(self.short_part(side.opposite().outermost(self.len() - 1, self.len()))?);
            return Ok(());
        }
        let long: &mut Long<S, M> = self.make_long(side)?;
        long.bring_to(side);
        let next: View<M> = match long.ends[side].len() {
            1 => long.spine.pop(side)?.map_or(View::EMPTY, View::from),
            len => long.ends[side].part(side.opposite().outermost(len - 1, len))?,
        };
        long.len -= 1;
        long.ends[side] = next;
        Ok(())
    }

    /// A new version without the outermost element at `side`.
    #[inline]
    pub fn without_outermost(&self, side: Side, chunking: &'static Chunking) -> Fallible<Self> {
        match side {
            _ if cfg!(target_os = "none") => self.without_outermost_at(side, chunking),
            Side::Front => self.without_first(chunking),
            Side::Back => self.without_last(chunking),
        }
    }

    #[inline(never)]
    pub fn without_first(&self, chunking: &'static Chunking) -> Fallible<Self> {
        self.without_outermost_at(Side::Front, chunking)
    }

    #[inline(never)]
    pub fn without_last(&self, chunking: &'static Chunking) -> Fallible<Self> {
        self.without_outermost_at(Side::Back, chunking)
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn without_outermost_at(&self, side: Side, chunking: &'static Chunking) -> Fallible<Self> {
        let len: usize = self.len();
        match self.form() {
            Form::Short(_) => self.short_part(side.opposite().outermost(len - 1, len)),
            // This builds the new end directly, rather than share the old one only to replace it.
            Form::Long(long, hidden) if len > chunking.shrinks_at && long.end(side, hidden).len() > 1 => {
                let (kept, end): (usize, &View<M>) = (long.end(side, hidden).len() - 1, &long.ends[side]);
                let end: View<M> = end.part(side.opposite().outermost(kept, end.len()))?;
                Self::long(None, || long.with_end(side, end, hidden, len - 1))
            }
            Form::Long(..) => {
                let mut version: Self = self.clone();
                version.shrink(chunking);
                version.drop_outermost(side).map(|()| version)
            }
        }
    }
}

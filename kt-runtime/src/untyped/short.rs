//! Joins in which one operand is so short that it is better pushed.

use core::mem;

use super::ends::Spent;
use super::{Chunking, Untyped};
use crate::memory::{Fallible, Unique};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;

impl<S: Spine<M>, M: Policy> Untyped<S, M> {
    /// The side of the one end that holds all of this, if it is better pushed onto `other` than joined with it.
    #[inline]
    pub fn short_beside(&self, other: &Self, chunking: &Chunking) -> Option<Side> {
        let is_short: bool = chunking.kept > 0 && (1..=chunking.floor).contains(&self.len) && other.len > 0;
        Side::BOTH.into_iter().find(|&side| is_short && self.ends[side].len() == self.len)
    }

    /// Has `add` add `count` elements at `side`. If that panics, the value must be dropped.
    #[inline(always)]
    fn add_short(
        &mut self,
        side: Side,
        count: usize,
        chunking: &'static Chunking,
        add: impl FnOnce(&mut Unique<'_, M>),
    ) -> Fallible<Spent<M>> {
        let spent: Spent<M> = self.make_room_out_of_line(side, count, true, chunking)?;
        add(&mut self.ends[side].unique_if_whole(&chunking.element).expect("room was made"));
        self.len += count;
        Ok(spent)
    }

    /// A new version with clones of `short` at `side`, if that is short.
    #[inline]
    pub(super) fn with_short(&self, side: Side, short: &Self, chunking: &'static Chunking) -> Fallible<Option<Self>> {
        let Some(end) = short.short_beside(self, chunking) else { return Ok(None) };
        let mut version: Self = self.share();
        version.add_short(side, short.len, chunking, |room| room.extend_cloned(side, short.ends[end].run()))?;
        Ok(Some(version))
    }

    /// Appends `other` by moving or cloning our elements, which are all in `end`, to its front.
    pub(super) fn lead(&mut self, end: Side, mut other: Self, chunking: &'static Chunking) -> Fallible<()> {
        let _spent: Spent<M> = other.add_short(Side::Front, self.len, chunking, |room| {
            match self.ends[end].unique(&chunking.element) {
                Some(mut ours) => room.take_from(Side::Front, ours.len(), &mut ours),
                None => room.extend_cloned(Side::Front, self.ends[end].run()),
            }
        })?;
        drop(mem::replace(self, other));
        Ok(())
    }
}

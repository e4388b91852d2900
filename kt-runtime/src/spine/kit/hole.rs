//! The place in a body where the tail belongs.

use super::level::{Erased, Level, Leveled};
use crate::raw::{Gap, Storage, Tagged, Threaded};

/// It remembers the level that the tail has forgotten. The specification's compiler keeps the two together.
pub type Hole<M, L> = Tagged<Gap<M>, L>;

/// A new hole, and `tail` with its level forgotten.
#[inline]
pub fn dig<M: Storage, L: Level, X: Leveled<At<L> = X>>(tail: X) -> Threaded<Hole<M, L>, X::At<Erased>> {
    Threaded(Tagged::new(Gap::NEW), L::erase::<X>(tail))
}

impl<M: Storage, L: Level> Hole<M, L> {
    #[inline]
    pub fn fill<X: Leveled<At<Erased> = X>>(self, tail: X) -> X::At<L> {
        L::restore::<X>(tail)
    }

    #[inline]
    pub fn fill_mut<'a, X: Leveled<At<Erased> = X>>(&self, tail: &'a mut X) -> &'a mut X::At<L> {
        L::restore_mut::<X>(tail)
    }
}

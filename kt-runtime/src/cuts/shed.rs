//! Dropping elements at an end without a cut, which a full pool may refuse. Its reserve is enough for pops.

use core::mem;

use crate::chunks::{Chunk, View};
use crate::handle::{Handle, Long};
use crate::memory::{Fallible, NoMemory};
use crate::nodes::{Graveyard, Owner};
use crate::orientation::Orientation;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;

impl<S: Spine<M>, M: Policy> Handle<S, M> {
    /// Drops the `count` elements at `side` in the user's order, by popping their chunks. It refuses a value that shares
    /// anything. O(depth) for each chunk.
    #[cold]
    pub(super) fn shed(&mut self, side: Side, count: usize) -> Fallible<()> {
        let (orientation, kept): (M::Orientation, usize) = (self.orientation(), self.len() - count);
        let from: Side = orientation.stored(Side::Front);
        let long: &mut Long<S, M> = self.shares_nothing().then(|| self.long_mut()).flatten().ok_or(NoMemory)?;
        // Chunks that come off the user's back wait here, the last on top, so that they die from the front.
        let mut waiting: Graveyard<M> = Graveyard::new(orientation);
        while long.len > kept {
            long.bring_to(side);
            let (excess, held): (usize, usize) = (long.len - kept, long.ends[side].len());
            if excess < held {
                long.len = kept;
                long.ends[side].reclaim().expect("nothing is shared").discard(side, excess, from);
                break;
            }
            let next: Option<Chunk<M>> = match long.spine.pop(side) {
                // Their memory matters more than their order.
                Err(_) if !waiting.is_empty() => {
                    waiting.step();
                    continue;
                }
                next => next?,
            };
            long.len -= held;
            let mut end: View<M> = mem::replace(&mut long.ends[side], next.map_or(View::EMPTY, View::from));
            match end.element().filter(|element| element.needs_drop() && side != from).and_then(|_| end.take_chunk()) {
                Some(chunk) => Owner::from(chunk).bury(&mut waiting),
                None => end.clear(from),
            }
        }
        Ok(())
    }
}

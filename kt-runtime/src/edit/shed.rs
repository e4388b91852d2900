//! Dropping elements at an end without a cut, which a full pool may refuse. Its reserve is enough for pops.

use core::mem;

use super::form::bring_to;
use crate::raw::{Chunk, Dying, Fallible, Handle, Long, NoMemory, Orientation, Policy, Side, Spine, View};

/// Drops the `count` elements at `side` in the user's order, by popping their chunks. It refuses a value that shares
/// anything. O(depth) for each chunk.
#[cold]
pub fn shed<'t, S: Spine<M>, M: Policy>(value: &mut Handle<'t, S, M>, side: Side, count: usize) -> Fallible<()> {
    let (orientation, kept): (M::Orientation, usize) = (value.orientation(), value.len() - count);
    let from: Side = orientation.stored(Side::Front);
    let long: &mut Long<'t, S, M> = value.shares_nothing().then(|| value.long_mut()).flatten().ok_or(NoMemory)?;
    // Chunks that come off the user's back wait here, the last on top, so that they die from the front.
    let mut waiting: Dying<'t, M> = Dying::new(orientation);
    while long.len > kept {
        bring_to(long, side);
        let (excess, held): (usize, usize) = (long.len - kept, long.ends[side].len());
        if excess < held {
            long.len = kept;
            long.ends[side].sole().expect("nothing is shared").discard(side, excess, from);
            break;
        }
        let next: Option<Chunk<'t, M>> = match long.spine.pop(side) {
            // The pop lacks memory. Free some of the waiting chunks and retry, though that drops elements out of order.
            Err(_) if !waiting.is_empty() => {
                waiting.step();
                continue;
            }
            next => next?,
        };
        long.len -= held;
        let mut end: View<'t, M> = mem::replace(&mut long.ends[side], next.map_or(View::EMPTY, View::from));
        match (end.needs_drop() && side != from).then(|| end.take_whole()).flatten() {
            Some(chunk) => waiting.add(chunk),
            None => end.clear(from),
        }
    }
    Ok(())
}

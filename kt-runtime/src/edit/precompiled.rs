//! Spares users' crates from compiling the general ways of the operations.

use super::{in_chunk, join, pop, rearrange, remove, replace, room, shared_end, slice};
use crate::raw::{Catenable, Handle, Policy};
use crate::spine::Layered;

/// Has the calling crate compile the operations of a declaration. Since they are never inlined, other crates then use
/// that copy.
pub fn compile_here<S: Catenable<M>, M: Policy>() -> [*const (); 15] {
    [
        room::make_room::<Layered<S, M>, M> as _,
        shared_end::renew_end::<Layered<S, M>, M> as _,
        room::reserve::<Layered<S, M>, M> as _,
        pop::prepare_pop::<Layered<S, M>, M> as _,
        pop::drop_outermost::<Layered<S, M>, M> as _,
        pop::without_first::<Layered<S, M>, M> as _,
        pop::without_last::<Layered<S, M>, M> as _,
        Handle::<Layered<S, M>, M>::open_long as _,
        in_chunk::edit_chunk::<Layered<S, M>, M> as _,
        slice::halves::<Layered<S, M>, M> as _,
        slice::long_part::<Layered<S, M>, M> as _,
        remove::split_off::<Layered<S, M>, M> as _,
        replace::splice::<Layered<S, M>, M> as _,
        rearrange::rotate::<Layered<S, M>, M> as _,
        join::append::<Layered<S, M>, M> as _,
    ]
}

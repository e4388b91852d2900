//! Spares users' crates from compiling this floor and those below it.

use crate::handle::Handle;
use crate::policy::Policy;
use crate::spine::{Catenable, Layered};

/// Has the calling crate compile the operations of a declaration. Since they are never inlined, other crates then use
/// that copy.
pub fn compile_here<S: Catenable<M>, M: Policy>() -> [*const (); 14] {
    type Value<S, M> = Handle<Layered<S, M>, M>;
    [
        Value::<S, M>::make_room as _,
        Value::<S, M>::reserve as _,
        Value::<S, M>::prepare_pop as _,
        Value::<S, M>::drop_outermost as _,
        Value::<S, M>::without_first as _,
        Value::<S, M>::without_last as _,
        Value::<S, M>::open_long as _,
        Value::<S, M>::edit_chunk as _,
        Value::<S, M>::halves as _,
        Value::<S, M>::long_part as _,
        Value::<S, M>::split_off as _,
        Value::<S, M>::splice as _,
        Value::<S, M>::rotate as _,
        Value::<S, M>::append as _,
    ]
}

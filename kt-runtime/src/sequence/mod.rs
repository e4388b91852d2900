//! The public type and its methods. They check the user's arguments, turn sides and positions into the stored ones, and
//! turn a lack of memory into a panic.

// rustdoc lists methods in the order of these lines.
mod value;

mod push;

mod pop;

mod concat;
mod lookup;

mod iterate;
mod split;

mod edit;
mod extend;
mod rearrange;

mod owned;

#[cfg(feature = "pool")]
mod pool;

pub use owned::{Drain, IntoIter};
#[cfg(feature = "pool")]
pub use pool::PoolCeilings;
pub use value::Sequence;

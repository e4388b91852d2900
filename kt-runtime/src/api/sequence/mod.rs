//! The public type and its methods.

// rustdoc lists methods in the order of these lines. The blank ones keep rustfmt from sorting them.
mod value;

mod push;

mod pop;

mod lookup;

mod iterate;

mod concat;

mod edit;

mod split;

mod extend;

mod rearrange;

mod fallible;

mod owned;

mod memory;

#[cfg(feature = "pool")]
mod pool;

pub use owned::{Drain, IntoIter};
#[cfg(feature = "pool")]
pub use pool::PoolCeilings;
pub use value::Sequence;

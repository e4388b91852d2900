//! Parallel iterators and `collect`, for rayon. They need a type that threads can share.

mod collect;
mod iterators;
mod lent;
mod producers;

pub use iterators::{IntoParIter, ParIter, ParIterMut};

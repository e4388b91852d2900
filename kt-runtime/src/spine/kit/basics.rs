//! What a specification uses without a path, so that no name of the user's is in scope.

pub use core::option::Option::{self, None, Some};
pub use core::result::Result::Ok;

pub use super::helpers::{outweighs, passes, reached};
pub use super::hole::{Hole, dig};
pub use super::level::{Erased, Level, Leveled, Next, OnTop, Top};
pub use super::leveled_slot::{store, store_bundle, unstore, unstore_bundle};
pub use super::size::Size;
pub use crate::raw::{
    Bundle, Bundle as Member, Fallible, NoDrop, Part, Policy, Ptr, Segment, Side, Threaded, Visitor, share, weigh,
};

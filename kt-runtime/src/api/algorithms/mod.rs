//! The public methods that take a test or an order from the user: searching, sorting and filtering.

mod extract;
mod gaps;
mod retain;
mod search;
#[cfg(feature = "alloc")]
mod sort;

pub use extract::ExtractIf;

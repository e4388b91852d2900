//! Measures of ranges. They are remembered beside the values, by the identity of their spans.

mod memo;
mod query;
mod summary;
mod value;

pub use summary::Summary;
pub use value::Summaries;

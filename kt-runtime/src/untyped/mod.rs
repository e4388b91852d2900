//! Reads, pushes, pops and edits of a handle. They are compiled once for all element types, and decide which form a
//! value takes. `S` is a whole spine, with its layers. Sides and positions are as stored, and the caller has checked
//! each length against `usize::MAX`.
//!
//! This is safe code that the `unsafe` code around it trusts, and that nothing outside the crate can call. Everywhere,
//! it mixes only chunks of values that it is given together, and makes new ones only of their element type. What else
//! is trusted is marked "Trusted:" where it is supplied.

mod chunking;
mod edit;
mod own_end;
mod pop;
mod push;
mod read;
mod short;
mod spine;

pub use chunking::{Chunking, NEAR, chunk_limit, short_len};
pub use own_end::OwnEnd;
pub use pop::Popping;
pub use push::OnFailure;
pub use read::Contents;
pub use short::remove_from;

//! How a sequence meets other values and other crates: comparisons, conversions, io, serde and defmt.

#[cfg(feature = "arbitrary")]
mod arbitrary;
mod compare;
mod convert;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "std")]
mod io;
#[cfg(feature = "serde")]
mod serde;

#[cfg(feature = "std")]
pub use io::Reader;

//! What the reader and the writer agree on. Stored files depend on all of it.

use core::ops::Range;

/// A saved history starts with this number. The library's formats are numbered together: 1 is the plain list, and 3 a patch.
pub const FORMAT: u64 = 2;

/// The name of the enum of pieces, and its variants in the order of their numbers.
pub const PIECE: &str = "Piece";
pub const VARIANTS: &[&str] = &["New", "Copy"];
pub const NEW: u32 = 0;
pub const COPY: u32 = 1;

/// A version is its pieces, one after another.
pub enum Piece<Elements> {
    New(Elements),
    /// A range of an earlier version, or of the pieces of this one so far.
    Copy {
        version: usize,
        range: Range<usize>,
    },
}

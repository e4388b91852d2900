//! Why an operation can be refused.

use core::fmt;

/// Why an operation was refused. Its operands are unchanged.
///
/// The `try_` methods return it; the plain ones panic with its message.
///
/// # Examples
/// ```
/// # use kt_cadeque::{Error, cadeque};
/// let mut full = cadeque![0u8; usize::MAX];
/// assert_eq!(full.try_append(&cadeque![1]), Err(Error::LengthOverflow));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// The length would exceed `usize::MAX`.
    LengthOverflow,
    /// The global allocator returned no memory.
    OutOfMemory,
    /// The declaration's pool has no room.
    PoolExhausted,
    /// The length would exceed the declaration's `capacity`.
    Full,
}

impl Error {
    fn message(self) -> &'static str {
        match self {
            Self::LengthOverflow => "length overflow: the sequence would hold more than usize::MAX elements",
            Self::OutOfMemory => "out of memory: the global allocator refused a request",
            Self::PoolExhausted => "pool exhausted: free some versions, or raise `pool = BYTES`",
            Self::Full => "full: the sequence would hold more than its `capacity`",
        }
    }

    #[cold]
    #[track_caller]
    pub(crate) fn raise(self) -> ! {
        panic!("{self}")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for Error {}

/// Turns a refusal into a panic at the user's call.
#[inline]
#[track_caller]
pub fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => error.raise(),
    }
}

#[cold]
#[track_caller]
pub fn out_of_bounds(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the length is {len} but the index is {index}")
}

/// A refused push: the element, and the cause. `?` converts it to an [`Error`].
///
/// # Examples
/// ```
/// # use kt_cadeque::{Error, cadeque};
/// let refused = cadeque![0u8; usize::MAX].try_push_back(7).unwrap_err();
/// assert_eq!((refused.element, refused.cause), (7, Error::LengthOverflow));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct PushError<T> {
    /// The element that was not added.
    pub element: T,
    /// Why it was not.
    pub cause: Error,
}

impl<T> fmt::Debug for PushError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PushError").field("cause", &self.cause).finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl<T> defmt::Format for PushError<T> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "PushError {{ cause: {}, .. }}", self.cause);
    }
}

impl<T> fmt::Display for PushError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cause.fmt(f)
    }
}

impl<T> core::error::Error for PushError<T> {}

impl<T> From<PushError<T>> for Error {
    fn from(refused: PushError<T>) -> Self {
        refused.cause
    }
}

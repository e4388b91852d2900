//! A sequence of bytes as a pipe: written at the back, and read from the front.

use core::fmt;
use std::io::{self, BufRead, ErrorKind, IoSlice, Read, Write};

use crate::error::{Error, or_panic};
use crate::iter::Chunks;
use crate::orientation::Orientation;
use crate::policy::Policy;
use crate::sequence::Sequence;
use crate::side::Side;
use crate::spine::Spine;

/// Takes bytes from the front of a sequence. Made by [`Sequence::reader`].
#[must_use]
pub struct Reader<'a, S, M: Policy>(&'a mut Sequence<u8, S, M>);

/// This needs the feature `std`.
impl<S: Spine<M>, M: Policy> Sequence<u8, S, M> {
    /// Reads from the front, and removes what it has read. To keep the bytes, read from a clone.
    ///
    /// ```
    /// use std::io::{BufRead, Write};
    ///
    /// let mut pipe = kt_cadeque::Cadeque::new();
    /// write!(pipe, "one\ntwo")?;
    /// let mut line = String::new();
    /// pipe.reader().read_line(&mut line)?;
    /// assert_eq!(line, "one\n");
    /// assert_eq!(pipe, b"two");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn reader(&mut self) -> Reader<'_, S, M> {
        Reader(self)
    }
}

fn refusal(cause: Error) -> io::Error {
    match cause {
        // Holding the cause would take memory.
        Error::OutOfMemory => ErrorKind::OutOfMemory.into(),
        _ => io::Error::new(ErrorKind::OutOfMemory, cause),
    }
}

/// Adds at the back. If memory or the length runs out it writes less, and then fails with `ErrorKind::OutOfMemory`.
impl<S: Spine<M>, M: Policy> Write for Sequence<u8, S, M> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let (before, side): (usize, Side) = (self.len(), self.orientation().stored(Side::Back));
        let mut rest = bytes.iter().copied();
        while let Some(byte) = rest.next() {
            match self.try_push_back(byte) {
                Ok(()) => _ = self.stored.fill(side, &mut rest),
                Err(refused) if self.len() == before => return Err(refusal(refused.cause)),
                Err(_) => break,
            }
        }
        Ok(self.len() - before)
    }

    fn write_vectored(&mut self, slices: &[IoSlice<'_>]) -> io::Result<usize> {
        let before: usize = self.len();
        for slice in slices {
            match self.write(slice) {
                Ok(written) if written == slice.len() => {}
                Err(refusal) if self.len() == before => return Err(refusal),
                _ => break,
            }
        }
        Ok(self.len() - before)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl<S: Spine<M>, M: Policy> Reader<'_, S, M> {
    /// Removes `count` bytes that the sequence has, or as many of them as there is memory for.
    fn remove(&mut self, count: usize) -> Result<(), Error> {
        let Self(bytes) = self;
        // A full pool may refuse a cut, but it keeps a reserve for pops.
        if count > 0 && bytes.stored.split_off(bytes.orientation().stored(Side::Front), count, false).is_err() {
            (0..count).try_for_each(|_| bytes.try_pop_front().map(drop))?;
        }
        Ok(())
    }
}

impl<S: Spine<M>, M: Policy> Read for Reader<'_, S, M> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (before, mut copied): (usize, usize) = (self.0.len(), 0);
        for chunk in Chunks(self.0.range(..buffer.len().min(before))) {
            buffer[copied..][..chunk.len()].copy_from_slice(chunk);
            copied += chunk.len();
        }
        match (self.remove(copied), before - self.0.len()) {
            (Err(cause), 0) => Err(refusal(cause)),
            (_, removed) => Ok(removed),
        }
    }
}

impl<S: Spine<M>, M: Policy> BufRead for Reader<'_, S, M> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        Ok(self.0.chunks().next().unwrap_or_default())
    }

    /// Panics if it gets no memory, as a pop does.
    fn consume(&mut self, count: usize) {
        or_panic(self.remove(count.min(self.0.len())));
    }
}

impl<S, M: Policy> fmt::Debug for Reader<'_, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("len", &self.0.len()).finish_non_exhaustive()
    }
}

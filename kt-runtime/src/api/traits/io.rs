//! A sequence of bytes as a pipe: written at the back, and read from the front.

use core::fmt;
use std::io::{self, BufRead, ErrorKind, IoSlice, Read, Write};
use std::string::String;
use std::vec::Vec;

use crate::api::iter::Chunks;
use crate::api::sequence::Sequence;
use crate::error::{Error, or_panic};
use crate::raw::{Orientation, Policy, Side, Spine};

/// Takes bytes from the front of a sequence. Made by [`Sequence::reader`].
#[must_use]
pub struct Reader<'a, S, M: Policy>(&'a mut Sequence<u8, S, M>);

/// This needs the feature `std`.
impl<S: Spine<M>, M: Policy> Sequence<u8, S, M> {
    /// Reads from the front, and removes what it has read. To keep the bytes, read from a clone.
    ///
    /// # Examples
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
        match self.stored.extend_unreserved(side, &mut bytes.iter().copied()) {
            Err(cause) if self.len() == before => Err(refusal(cause)),
            _ => Ok(self.len() - before),
        }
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
    /// Removes `count` bytes that the sequence has, or as many of them as there is memory for. Returns how many.
    #[inline]
    fn remove(&mut self, count: usize) -> (usize, Result<(), Error>) {
        let (side, before): (Side, usize) = (self.0.orientation().stored(Side::Front), self.0.len());
        if count == 0 || self.0.stored.split_off(side, count, false).is_ok() {
            return (count, Ok(()));
        }
        // A full pool may refuse a cut, but it keeps a reserve for pops.
        let outcome: Result<(), Error> =
            (before - count..self.0.len()).try_for_each(|_| self.0.try_pop_front().map(drop));
        (before - self.0.len(), outcome)
    }

    /// The first bytes that lie together.
    #[inline]
    fn first_run(&self) -> &[u8] {
        self.0.chunk_at(0).map_or(&[], |(_, run)| run)
    }

    /// The number of bytes up to and with the first `delimiter`, or of all.
    #[inline]
    fn len_through(&self, delimiter: u8) -> usize {
        let mut len: usize = 0;
        while let Some((_, run)) = self.0.chunk_at(len) {
            // A slice's method searches a word at a time.
            let skipped: usize = { run }.skip_until(delimiter).unwrap_or(run.len());
            len += skipped;
            if run[..skipped].ends_with(&[delimiter]) {
                break;
            }
        }
        len
    }

    /// Adds the first `count` bytes to `buffer`.
    fn copy_into(&self, buffer: &mut Vec<u8>, count: usize) -> io::Result<()> {
        buffer.try_reserve(count)?;
        Chunks(self.0.range(..count)).for_each(|run| buffer.extend_from_slice(run));
        Ok(())
    }

    #[inline(never)]
    fn read_across_chunks(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut copied: usize = 0;
        for chunk in Chunks(self.0.range(..buffer.len().min(self.0.len()))) {
            buffer[copied..][..chunk.len()].copy_from_slice(chunk);
            copied += chunk.len();
        }
        match self.remove(copied) {
            (0, Err(cause)) => Err(refusal(cause)),
            (removed, _) => Ok(removed),
        }
    }
}

impl<S: Spine<M>, M: Policy> Read for Reader<'_, S, M> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (side, count): (Side, usize) = (self.0.orientation().stored(Side::Front), buffer.len());
        let end: &[u8] = self.0.stored.end(side);
        if count < end.len() {
            match (&mut *buffer, &end[side.outermost(count, end.len())]) {
                ([one], [byte]) => *one = *byte,
                (buffer, bytes) => buffer.copy_from_slice(bytes),
            }
            if side == Side::Back {
                buffer.reverse();
            }
            if self.0.stored.discard_in_end(side, count) {
                return Ok(count);
            }
        }
        self.read_across_chunks(buffer)
    }
}

/// If a method fails for want of memory, the bytes that it has not handed over are still in the sequence.
impl<S: Spine<M>, M: Policy> BufRead for Reader<'_, S, M> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        Ok(self.first_run())
    }

    /// Panics if it gets no memory, as a pop does.
    #[inline]
    fn consume(&mut self, count: usize) {
        or_panic(self.remove(count.min(self.0.len())).1);
    }

    fn skip_until(&mut self, delimiter: u8) -> io::Result<usize> {
        let (removed, outcome) = self.remove(self.len_through(delimiter));
        outcome.map(|()| removed).map_err(refusal)
    }

    fn read_until(&mut self, delimiter: u8, buffer: &mut Vec<u8>) -> io::Result<usize> {
        let (before, count): (usize, usize) = (buffer.len(), self.len_through(delimiter));
        self.copy_into(buffer, count)?;
        let (removed, outcome) = self.remove(count);
        buffer.truncate(before + removed);
        outcome.map(|()| removed).map_err(refusal)
    }

    fn read_line(&mut self, line: &mut String) -> io::Result<usize> {
        let (before, count, mut joined): (usize, usize, Vec<u8>) = (line.len(), self.len_through(b'\n'), Vec::new());
        let mut bytes: &[u8] = match self.first_run().get(..count) {
            Some(bytes) => bytes,
            None => self.copy_into(&mut joined, count).map(|()| &joined)?,
        };
        // Like the standard readers, it passes over a line that is not text.
        let decoded: io::Result<usize> = match bytes.read_to_string(line) {
            Err(cause) if cause.kind() == ErrorKind::OutOfMemory => return Err(cause),
            decoded => decoded,
        };
        let (removed, outcome) = self.remove(count);
        line.truncate((before + removed..line.len()).find(|&end| line.is_char_boundary(end)).unwrap_or(line.len()));
        outcome.map_err(refusal).and(decoded)
    }
}

impl<S, M: Policy> fmt::Debug for Reader<'_, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("len", &self.0.len()).finish_non_exhaustive()
    }
}

//! Adding at the ends.

use super::value::{Typed, Untyped};
use super::writer::Writer;
use crate::buffers::deque::OnFailure;
use crate::chunks::{Chunk, Donation, Run};
use crate::error::{Error, PushError};
use crate::handle::{Form, Handle};
use crate::memory::{Fallible, NoMemory, Source};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Spine};
use crate::untyped::Operand;

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn push(&mut self, side: Side, element: T) -> Result<(), PushError<T>> {
        match self.handle.writable_end(side, Self::ELEMENT) {
            Some((mut end, len)) if end.room(side) > 0 && len.as_deref() != Some(&usize::MAX) => {
                Writer::of(&mut end).push(side, element);
                len.into_iter().for_each(|len| *len += 1);
                Ok(())
            }
            _ => self.push_into_new_room(side, element),
        }
    }

    /// [`push`](Self::push) for an end that is known to be full or shared.
    #[inline(never)]
    pub fn push_into_new_room(&mut self, side: Side, element: T) -> Result<(), PushError<T>> {
        if self.handle.len() == usize::MAX {
            return Err(PushError { element, cause: Error::LengthOverflow });
        }
        let Ok(_spent) = self.handle.make_room(side, 1, OnFailure::Discard, Self::CHUNKING) else {
            return Err(PushError { element, cause: M::Source::REFUSAL });
        };
        let (mut end, len) = self.handle.writable_end(side, Self::ELEMENT).expect("room was made");
        Writer::of(&mut end).push(side, element);
        len.into_iter().for_each(|len| *len += 1);
        Ok(())
    }

    /// Builds the new end directly, rather than share the old one only to replace it. The caller has checked the length.
    #[inline]
    pub fn pushed(&self, side: Side, element: T) -> Fallible<Self> {
        let old: Run<'_, M> = self.handle.end(side);
        if old.len() >= Self::CHUNKING.most_copied(self.handle.is_short()) {
            let mut version: Self = self.clone();
            version.push_into_new_room(side, element).or(Err(NoMemory))?;
            return Ok(version);
        }
        let end: Chunk<M> = Chunk::build(Self::ELEMENT, side.room(old.len() + 1), |end| {
            end.add_clones(side, old);
            Writer::of(end).push(side, element);
        })?;
        Ok(self.version(match self.handle.form() {
            Form::Short(_) => end.into(),
            Form::Long(long, hidden) => Handle::with_end(long, hidden, side, end.into(), self.handle.len() + 1)?,
        }))
    }

    /// Gives a short value room for `extra` elements that are expected, or for as many as fit in a chunk. It is only a
    /// wish, so it cannot fail.
    #[inline]
    pub fn reserve(&mut self, side: Side, extra: usize) {
        if extra > 0 && self.handle.is_nothing() {
            if let Ok(chunk) = Chunk::build(Self::ELEMENT, side.room(extra.min(Self::CHUNKING.limit)), |_| ()) {
                self.handle.replace(chunk.into());
            }
        } else if extra > 1 && self.handle.is_short() {
            self.handle.reserve(side, extra, Self::CHUNKING);
        }
    }

    /// Pushes from `elements` while the end at `side` has room. Returns whether they may have more.
    #[inline]
    pub fn fill(&mut self, side: Side, elements: &mut impl Iterator<Item = T>) -> bool {
        (self.handle.writable_end(side, Self::ELEMENT))
            .is_none_or(|(mut end, len)| Writer::of(&mut end).fill(side, elements, len))
    }
}

/// The caller has checked that the lengths add up.
impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn concat(&self, other: &Self) -> Fallible<Self> {
        if let (Form::Short(front), Form::Short(back)) = (self.handle.form(), other.handle.form())
            && front.len().min(back.len()) > 0
            && Self::CHUNKING.merges(front.len(), back.len())
        {
            return Chunk::of_both(Self::ELEMENT, [front, back].map(Donation::Cloned))
                .map(|both| Self::of(both.into()));
        }
        let mut both: Untyped<S, M> = self.handle.clone();
        both.append(Operand::Borrowed(&other.handle), OnFailure::Discard, Self::CHUNKING)?;
        Ok(Self::of(both))
    }

    #[inline]
    pub fn append_shared(&mut self, other: &Self) -> Fallible<()> {
        self.handle.append(Operand::Borrowed(&other.handle), OnFailure::Keep, Self::CHUNKING)
    }

    #[inline]
    pub fn append(&mut self, other: Self) -> Fallible<()> {
        self.handle.append(Operand::Owned(other.handle), OnFailure::Keep, Self::CHUNKING)
    }
}

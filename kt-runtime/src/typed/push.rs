//! Adding at the ends.

use super::value::{Typed, Untyped};
use super::writer::Writer;
use crate::chunks::{Chunk, Unique};
use crate::cuts::Operand;
use crate::error::{Error, PushError};
use crate::handle::Form;
use crate::hints;
use crate::memory::{Fallible, Source};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Spine};
use crate::untyped::OnFailure;
use crate::untyped::OwnEnd;

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn push(&mut self, side: Side, element: T) -> Result<(), PushError<T>> {
        // Each form has a straight line of its own: through `own_end`, a push takes a tenth longer.
        if let Some(long) = self.handle.long_mut() {
            if let Some(len) = long.len.checked_add(1) {
                match long.ends[side].whole_mut().and_then(|end| end.unique_if_plain(Self::ELEMENT)) {
                    Some(mut end) if end.room(side) > 0 => {
                        Writer::of(&mut end).push(side, element);
                        long.len = len;
                        return Ok(());
                    }
                    _ => {}
                }
            }
        } else if let Some(mut all) = self.handle.chunk_mut().and_then(|all| all.unique_if_plain(Self::ELEMENT)) {
            if all.room(side) > 0 {
                Writer::of(&mut all).push(side, element);
                return Ok(());
            }
        }
        hints::cold_path();
        self.push_into_new_room(side, element)
    }

    /// [`push`](Self::push) for an end that is known to be full or shared.
    #[inline(never)]
    pub fn push_into_new_room(&mut self, side: Side, element: T) -> Result<(), PushError<T>> {
        if self.handle.len() == usize::MAX {
            return Err(PushError { element, cause: Error::LengthOverflow });
        }
        if self.handle.make_room(side, 1, OnFailure::Discard, Self::CHUNKING).is_err() {
            return Err(PushError { element, cause: M::Source::REFUSAL });
        }
        Writer::of(&mut self.handle.prepared_end(side, Self::ELEMENT).chunk).push(side, element);
        Ok(())
    }

    /// Builds the new end directly, rather than share the old one only to replace it. The caller has checked the length.
    #[inline]
    pub fn pushed(&self, side: Side, element: T) -> Fallible<Self> {
        let add = |end: &mut Unique<'_, M>| Writer::of(end).push(side, element);
        Ok(self.version(match self.handle.form() {
            Form::Short(old) if old.len() < Self::CHUNKING.most_copied(true) => {
                let fill = |new: &mut Unique<'_, M>| (new.add_clones(side, old), add(new)).1;
                Chunk::build(Self::ELEMENT, side.room(old.len() + 1), fill)?.into()
            }
            Form::Long(long, hidden) if long.end(side, hidden).len() < Self::CHUNKING.shared_limit => {
                Untyped::with_copied_end((long, hidden), side, 1, Self::CHUNKING, add)?
            }
            _ => {
                let mut version: Untyped<S, M> = self.handle.clone();
                version.make_room(side, 1, OnFailure::Discard, Self::CHUNKING)?;
                add(&mut version.prepared_end(side, Self::ELEMENT).chunk);
                version
            }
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

    /// Pushes from `elements` while the end at `side` has room. Returns the first that found none.
    #[inline]
    pub fn fill(&mut self, side: Side, elements: &mut impl Iterator<Item = T>) -> Option<T> {
        let mut end: Option<OwnEnd<'_, M>> = self.handle.own_end(side, Self::ELEMENT);
        let most: usize = end.as_ref().map_or(0, OwnEnd::headroom);
        Writer::fill(end.as_mut().map(|end| Writer::of(&mut end.chunk)), side, elements, most)
    }
}

/// The caller has checked that the lengths add up.
impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn concat(&self, other: &Self) -> Fallible<Self> {
        if let (Form::Short(front), Form::Short(back)) = (self.handle.form(), other.handle.form()) {
            if front.len().min(back.len()) > 0 && Self::CHUNKING.merges(front.len(), back.len()) {
                let fill = |both: &mut Unique<'_, M>| {
                    [front, back].into_iter().for_each(|run| both.add_clones(Side::Back, run))
                };
                return Chunk::build(Self::ELEMENT, [0, front.len() + back.len()], fill)
                    .map(|both| Self::of(both.into()));
            }
        }
        let mut both: Untyped<S, M> = self.handle.clone();
        both.append(Operand::Borrowed(&other.handle), OnFailure::Discard, Self::CHUNKING)?;
        Ok(Self::of(both))
    }

    #[inline]
    pub fn append_shared(&mut self, other: &Self) -> Fallible<()> {
        match other.handle.form() {
            Form::Short(run) if Self::CHUNKING.is_few(run.len()) => {
                let end: Option<OwnEnd<'_, M>> = self.handle.own_end(Side::Back, Self::ELEMENT);
                if let Some(mut end) = end.filter(|end| end.chunk.room(Side::Back) >= run.len()) {
                    end.chunk.add_clones(Side::Back, run);
                    return Ok(());
                }
            }
            _ => {}
        }
        self.handle.append(Operand::Borrowed(&other.handle), OnFailure::Keep, Self::CHUNKING)
    }

    #[inline]
    pub fn append(&mut self, other: Self) -> Fallible<()> {
        self.handle.append(Operand::Owned(other.handle), OnFailure::Keep, Self::CHUNKING)
    }
}

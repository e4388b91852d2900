//! Removing at the ends.

use core::mem;

use super::value::{Typed, elements};
use super::writer::Writer;
use crate::handle::Form;
use crate::memory::Fallible;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;
use crate::untyped::Popping;

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn pop(&mut self, side: Side) -> Fallible<Option<T>> {
        match self.handle.writable_end(side, Self::ELEMENT) {
            Some((mut end, None)) => return Ok((end.len() > 0).then(|| Writer::of(&mut end).pop(side))),
            Some((mut end, Some(len))) if end.len() > 1 && *len > Self::CHUNKING.shrinks_at => {
                *len -= 1;
                return Ok(Some(Writer::of(&mut end).pop(side)));
            }
            Some(_) => {}
            None => {
                if let Some(element) = self.hideable(side).filter(|_| self.is_end_shared(side)).cloned() {
                    self.handle.hide(side.room(1));
                    return Ok(Some(element));
                }
            }
        }
        self.pop_with_care(side)
    }

    /// The element at `side`, if a pop need only have the handle hide it.
    #[inline]
    fn hideable(&self, side: Side) -> Option<&T> {
        let end: &[T] = elements(self.handle.end(side));
        let stays: bool = end.len() > 1 && (self.handle.is_short() || self.handle.len() > Self::CHUNKING.shrinks_at);
        side.next(&mut end.iter()).filter(|_| !mem::needs_drop::<T>() && stays && self.handle.can_hide(side.room(1)))
    }

    /// Only for elements that need no drop.
    #[inline]
    fn is_end_shared(&self, side: Side) -> bool {
        self.handle.is_shared() || matches!(self.handle.form(), Form::Long(long, _) if long.ends[side].is_shared())
    }

    #[inline(never)]
    fn pop_with_care(&mut self, side: Side) -> Fallible<Option<T>> {
        if self.handle.len() == 0 {
            return Ok(None);
        }
        Ok(match self.handle.prepare_pop(side, Self::CHUNKING)? {
            Popping::InPlace => self.handle.writable_end(side, Self::ELEMENT).map(|(mut end, len)| {
                len.into_iter().for_each(|len| *len -= 1);
                Writer::of(&mut end).pop(side)
            }),
            Popping::Detached(mut chunk) => {
                chunk.unique_if_plain(Self::ELEMENT).map(|mut it| Writer::of(&mut it).pop(side))
            }
            Popping::Shared => {
                // The clone may panic, so it comes first.
                let element: Option<T> = self.outermost(side).cloned();
                self.handle.drop_outermost(side)?;
                element
            }
        })
    }

    #[inline]
    pub fn popped(&self, side: Side) -> Fallible<Option<(T, Self)>> {
        if let Some(element) = self.hideable(side).cloned() {
            let mut rest: Self = self.clone();
            rest.handle.hide(side.room(1));
            return Ok(Some((element, rest)));
        }
        let Some(element) = self.outermost(side).cloned() else { return Ok(None) };
        Ok(Some((element, self.version(self.handle.without_outermost(side, Self::CHUNKING)?))))
    }
}

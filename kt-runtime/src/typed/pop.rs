//! Removing at the ends.

use core::mem;

use super::value::Typed;
use super::writer::Writer;
use crate::handle::Form;
use crate::hints;
use crate::memory::Fallible;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;
use crate::untyped::Popping;

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn pop(&mut self, side: Side) -> Fallible<Option<T>> {
        if let Some(long) = self.handle.long_mut() {
            if long.len > Self::CHUNKING.shrinks_at {
                match long.ends[side].whole_mut().and_then(|end| end.unique_if_plain(Self::ELEMENT)) {
                    Some(mut end) if end.len() > 1 => {
                        long.len -= 1;
                        return Ok(Some(Writer::of(&mut end).pop(side)));
                    }
                    _ => {}
                }
            }
        } else if let Some(mut all) = self.handle.chunk_mut().and_then(|all| all.unique_if_plain(Self::ELEMENT)) {
            if all.len() > 0 {
                return Ok(Some(Writer::of(&mut all).pop(side)));
            }
        }
        hints::cold_path();
        if mem::needs_drop::<T>() { self.pop_with_care(side) } else { self.pop_by_hiding(side) }
    }

    /// Only for elements that need no drop.
    #[inline(never)]
    fn pop_by_hiding(&mut self, side: Side) -> Fallible<Option<T>> {
        let is_end_shared = || matches!(self.handle.form(), Form::Long(long, _) if long.ends[side].is_shared());
        let Some(element) = self.hideable(side).filter(|_| self.handle.is_shared() || is_end_shared()).cloned() else {
            return self.pop_with_care(side);
        };
        self.handle.hide(side.room(1));
        Ok(Some(element))
    }

    /// The element at `side`, if a pop need only have the handle hide it.
    #[inline]
    fn hideable(&self, side: Side) -> Option<&T> {
        let end: &[T] = self.end(side);
        let stays: bool = end.len() > 1 && (self.handle.is_short() || self.handle.len() > Self::CHUNKING.shrinks_at);
        side.next(&mut end.iter()).filter(|_| !mem::needs_drop::<T>() && stays && self.handle.can_hide(side.room(1)))
    }

    #[inline(never)]
    fn pop_with_care(&mut self, side: Side) -> Fallible<Option<T>> {
        if self.handle.len() == 0 {
            return Ok(None);
        }
        Ok(match self.handle.prepare_pop(side, Self::CHUNKING)? {
            Popping::InPlace => Some(Writer::of(&mut self.handle.prepared_end(side, Self::ELEMENT).chunk).pop(side)),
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

    /// Pops into `step` from an end that is the value's own, for as long as that needs no other chunk.
    #[inline]
    pub fn fold_end<B>(&mut self, side: Side, mut folded: B, step: &mut impl FnMut(B, T) -> B) -> B {
        let kept: usize = usize::from(!self.handle.is_short());
        if let Some(mut end) = self.handle.own_end(side, Self::ELEMENT) {
            for _ in kept..end.chunk.len() {
                folded = step(folded, Writer::of(&mut end.chunk).pop(side));
            }
        }
        folded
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

//! Adding and removing at the ends. The common cases are here, and the untyped floor has the rest.

use core::mem;

use super::Typed;
use super::chunk::Chunk;
use crate::error::{Error, PushError};
use crate::memory::{Block, Fallible, NoMemory, Source, Unique, View};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::{Catenable, Spine};
use crate::untyped::Untyped;

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn push(&mut self, side: Side, element: T) -> Result<(), PushError<T>> {
        if let Some(len) = self.untyped.len.checked_add(1)
            && let Some(mut end) = self.untyped.ends[side].unique_if_whole(Self::ELEMENT)
            && end.room(side) > 0
        {
            Chunk::of(&mut end).push(side, element);
            self.untyped.len = len;
            return Ok(());
        }
        self.push_into_new_room(side, element)
    }

    #[inline(never)]
    fn push_into_new_room(&mut self, side: Side, element: T) -> Result<(), PushError<T>> {
        if self.untyped.len == usize::MAX {
            return Err(PushError { element, cause: Error::LengthOverflow });
        }
        let Ok(_spent) = self.untyped.make_room(side, 1, true, Self::CHUNKING) else {
            return Err(PushError { element, cause: M::Source::REFUSAL });
        };
        Chunk::of(&mut self.roomy_end(side)).push(side, element);
        self.untyped.len += 1;
        Ok(())
    }

    #[inline]
    fn roomy_end(&mut self, side: Side) -> Unique<'_, M> {
        self.untyped.ends[side].unique_if_whole(Self::ELEMENT).expect("room was made")
    }

    /// Builds the new end directly, rather than share the old one only to replace it. The caller has checked the length.
    #[inline]
    pub fn pushed(&self, side: Side, element: T) -> Fallible<Self> {
        let Untyped { ends, middle, len } = &self.untyped;
        let held: usize = ends[side].len();
        if !(1..Self::CHUNKING.shared_limit).contains(&held) {
            let mut version: Self = self.clone();
            version.push_into_new_room(side, element).or(Err(NoMemory))?;
            return Ok(version);
        }
        let end: Fallible<Block<M>> = Block::build(Self::ELEMENT, side.room(held + 1), |end| {
            end.extend_cloned(side, ends[side].run());
            Chunk::of(end).push(side, element);
        });
        let ends: [View<M>; 2] = side.facing(end?.into(), ends[side.opposite()].share::<T>()).into();
        Ok(Self::of(Untyped { ends, middle: middle.clone(), len: len + 1 }))
    }

    /// Pushes from `elements` while the end at `side` has room. Returns whether they may have more.
    #[inline]
    pub fn fill(&mut self, side: Side, elements: &mut impl Iterator<Item = T>) -> bool {
        let end: Option<Unique<'_, M>> = self.untyped.ends[side].unique_if_whole(Self::ELEMENT);
        end.is_none_or(|mut end| Chunk::of(&mut end).fill(side, elements, &mut self.untyped.len))
    }

    #[inline]
    pub fn pop(&mut self, side: Side) -> Fallible<Option<T>> {
        let end: &mut View<M> = &mut self.untyped.ends[side];
        if end.len() > 1 {
            if let Some(mut end) = end.unique_if_whole(Self::ELEMENT) {
                let element: T = Chunk::of(&mut end).pop(side);
                self.untyped.len -= 1;
                return Ok(Some(element));
            }
            if !mem::needs_drop::<T>() && end.is_shared() {
                let element: Option<T> = side.next(&mut self.end(side).iter()).cloned();
                self.untyped.ends[side].hide_one(side);
                self.untyped.len -= 1;
                return Ok(element);
            }
        }
        self.pop_with_care(side)
    }

    /// Builds the new end directly, rather than share the old one only to replace it.
    #[inline]
    pub fn popped(&self, side: Side) -> Fallible<Option<(T, Self)>> {
        let Untyped { ends, middle, len } = &self.untyped;
        let (Some(element), 2..) = (side.next(&mut self.end(side).iter()), ends[side].len()) else {
            let mut version: Self = self.clone();
            return Ok(version.pop_with_care(side)?.map(|element| (element, version)));
        };
        let element: T = element.clone();
        let end: View<M> = ends[side].without_one::<T>(side)?;
        let ends: [View<M>; 2] = side.facing(end, ends[side.opposite()].share::<T>()).into();
        Ok(Some((element, Self::of(Untyped { ends, middle: middle.clone(), len: len - 1 }))))
    }

    #[inline(never)]
    fn pop_with_care(&mut self, side: Side) -> Fallible<Option<T>> {
        if !self.untyped.bring_to(side) {
            return Ok(None);
        }
        // What can fail or panic comes first: the clone, then the spine.
        let Untyped { ends, middle, len } = &mut self.untyped;
        let Some(mut end) = ends[side].unique(Self::ELEMENT) else {
            let element: Option<T> = side.next(&mut self.end(side).iter()).cloned();
            let next: View<M> = match self.untyped.ends[side].len() {
                1 => self.untyped.middle.pop(side)?.map_or(View::EMPTY, View::from),
                _ => self.untyped.ends[side].without_one::<T>(side)?,
            };
            self.untyped.len -= 1;
            self.untyped.ends[side] = next;
            return Ok(element);
        };
        let next: Option<Block<M>> = if end.len() == 1 { middle.pop(side)? } else { None };
        let element: T = Chunk::of(&mut end).pop(side);
        *len -= 1;
        if let Some(next) = next {
            ends[side] = next.into();
        }
        Ok(Some(element))
    }

    /// Makes room at the back for `count` elements, which `add` adds.
    #[inline]
    fn add_short(&mut self, count: usize, add: impl FnOnce(&mut Unique<'_, M>)) -> Fallible<()> {
        let _spent: View<M> = self.make_room_at_back(count)?;
        add(&mut self.roomy_end(Side::Back));
        self.untyped.len += count;
        Ok(())
    }

    #[inline]
    fn make_room_at_back(&mut self, count: usize) -> Fallible<View<M>> {
        let end: Option<Unique<'_, M>> = self.untyped.ends[Side::Back].unique_if_whole(Self::ELEMENT);
        if end.is_some_and(|end| end.room(Side::Back) >= count) {
            return Ok(View::EMPTY);
        }
        self.untyped.make_room_out_of_line(Side::Back, count, false, Self::CHUNKING)
    }
}

/// The caller has checked that the lengths add up.
impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn concat(&self, other: &Self) -> Fallible<Self> {
        self.untyped.concat(&other.untyped, Self::CHUNKING).map(Self::of)
    }

    #[inline]
    pub fn append_shared(&mut self, other: &Self) -> Fallible<()> {
        match other.untyped.short_beside(&self.untyped, Self::CHUNKING) {
            Some(side) => {
                self.add_short(other.len(), |end| end.extend_cloned(Side::Back, other.untyped.ends[side].run()))
            }
            None => self.untyped.append_shared(&other.untyped, Self::CHUNKING),
        }
    }

    pub fn append(&mut self, mut other: Self) -> Fallible<()> {
        let Some(side) = other.untyped.short_beside(&self.untyped, Self::CHUNKING) else {
            return self.untyped.append(other.untyped, Self::CHUNKING);
        };
        match other.untyped.ends[side].unique(Self::ELEMENT) {
            Some(mut only) => self.add_short(only.len(), |end| end.take_from(Side::Back, only.len(), &mut only)),
            None => self.append_shared(&other),
        }
    }
}

//! Inserting one element.

use super::chunking::Chunking;
use super::in_chunk::{edit_chunk, fit};
use super::near_end::{exchange, has_room, near_side};
use super::own_end::OwnEnd;
use crate::error::PushError;
use crate::raw::{Catenable, Chunk, Fallible, Policy, Side, Typed};

impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn insert(&mut self, position: usize, element: T) -> Result<(), PushError<T>> {
        // At an end, it is a push.
        if position == 0 {
            return self.push(Side::Front, element);
        } else if position == self.len() {
            return self.push(Side::Back, element);
        }
        // Near an unshared end, it is pushed there and moved inwards.
        let mut element: Option<T> = self.insert_in_end(position, element);
        // A chunk that is not full takes it.
        if element.is_some() && self.insert_in_chunk(position, &mut element).is_ok() {
            // Otherwise the value is cut, and joined around it.
            element = element.and_then(|element| self.insert_by_cuts(position, element));
        }
        element.map_or(Ok(()), |element| self.insert_by_swaps(position, element))
    }

    /// Gives the element back if there is no memory.
    fn insert_by_cuts(&mut self, position: usize, element: T) -> Option<T> {
        let mut alone: Self = Self::EMPTY;
        alone.reserve(Side::Back, 1);
        if let Err(refused) = alone.push(Side::Back, element) {
            return Some(refused.element);
        }
        self.splice_by_cuts(position..position, &mut alone, false).err()?;
        Some(alone.pop(Side::Back).ok().flatten().expect("a refused cut leaves its operands"))
    }

    /// In a full pool, a value that shares nothing may still have room at its back.
    #[cold]
    fn insert_by_swaps(&mut self, position: usize, element: T) -> Result<(), PushError<T>> {
        if let Err(cause) = self.check_full_pool() {
            return Err(PushError { element, cause });
        }
        self.push(Side::Back, element)?;
        self.rotate_by_swaps(position..self.len(), self.len() - position - 1).expect("nothing is shared");
        Ok(())
    }

    /// Gives the element back if it cannot.
    #[inline]
    fn insert_in_end(&mut self, position: usize, element: T) -> Option<T> {
        self.edit(|value, brand| {
            let near: Option<(Side, usize)> = near_side(value.len(), &(position..position));
            let Some((side, outer)) =
                near.filter(|&(side, outer)| has_room(value, side, outer, 1, Chunking::of(brand)))
            else {
                return Some(element);
            };
            let end = &mut OwnEnd::prepared(value, side, brand.element()).chunk;
            brand.push(end, side, element);
            exchange(brand, end, side, [1, outer]);
            None
        })
    }

    /// Leaves the element if the chunk is full, or if it fails.
    fn insert_in_chunk(&mut self, position: usize, element: &mut Option<T>) -> Fallible<()> {
        self.edit(|value, brand| {
            let mut spent: Option<Chunk<'_, M>> = None;
            edit_chunk(value, position..position, 1, Chunking::of(brand), &mut |chunk, offset| {
                spent = fit(chunk, chunk.len() + 1, Chunking::of(brand))?;
                let mut chunk = chunk.unshare(brand.element())?;
                if chunk.room(Side::Back) == 0 {
                    let room: usize = chunk.room(Side::Front);
                    chunk.sole().shift(Side::Back, room);
                }
                brand.push(&mut chunk, Side::Back, element.take().expect("a chunk is edited once"));
                brand.elements_mut(chunk)[offset..].rotate_right(1);
                Ok(())
            })?;
            drop(spent);
            Ok(())
        })
    }
}

//! Inserting one element.

use super::chunking::Chunking;
use super::in_chunk::{edit_chunk, fit};
use super::near_end::{exchange, has_room, near_side};
use super::own_end::OwnEnd;
use crate::raw::{Catenable, Chunk, Fallible, NoMemory, Policy, Side, Typed};

impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn insert(&mut self, position: usize, element: T) -> Fallible<()> {
        // At an end, it is a push.
        if position == 0 {
            return self.push(Side::Front, element).or(Err(NoMemory));
        } else if position == self.len() {
            return self.push(Side::Back, element).or(Err(NoMemory));
        }
        // Near an unshared end, it is pushed there and moved inwards.
        let Some(element) = self.insert_in_end(position, element) else { return Ok(()) };
        // A chunk that is not full takes it.
        let Some(element) = self.insert_in_chunk(position, element)? else { return Ok(()) };
        // Otherwise the value is cut, and joined around it.
        self.splice_by_cuts(position..position, Self::EMPTY.pushed(Side::Back, element)?, false).map(drop)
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

    /// Gives the element back if the chunk is full.
    fn insert_in_chunk(&mut self, position: usize, element: T) -> Fallible<Option<T>> {
        self.edit(|value, brand| {
            let (mut element, mut spent): (Option<T>, Option<Chunk<'_, M>>) = (Some(element), None);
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
            Ok(element)
        })
    }
}

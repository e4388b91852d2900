//! Putting other elements in the place of one, or of a range.

use core::mem;
use core::ops::Range;

use super::chunking::Chunking;
use super::draft::{Draft, reveal};
use super::in_chunk::edit_chunk;
use super::near_end::{NEAR, exchange, has_room, near_side};
use super::own_end::OwnEnd;
use super::remove::remove_in_one_chunk;
use crate::error::Error;
use crate::raw::{Catenable, Chunk, Fallible, Handle, NoMemory, Policy, Run, Side, Source, Transfer, Typed};

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// A new version with `element` at `position`, which is that of an element.
    #[inline]
    pub fn updated(&self, position: usize, element: T) -> Fallible<Self> {
        // A long value's clone copies the chunk, and the nodes above it.
        let Some(old) = self.as_slice() else {
            let mut version: Self = self.clone();
            *version.get_mut(position)?.expect("the position was checked") = element;
            return Ok(version);
        };
        // A short one is copied without the old element.
        self.read(|value, brand| {
            let new = Chunk::build(brand.element(), [0, old.len()], |new| {
                brand.add_clones(new, Side::Back, &old[..position]);
                brand.push(new, Side::Back, element);
                brand.add_clones(new, Side::Back, &old[position + 1..]);
            });
            Ok(brand.value(value.orient(new?.into())))
        })
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    /// Puts clones of `elements` in the place of `range`.
    pub fn replace_range(&mut self, range: Range<usize>, elements: &[T]) -> Result<(), Error> {
        // A chunk that has all of the range, and keeps a fair size, is made afresh.
        let mut outcome: Fallible<bool> = self.replace_in_chunk(range.clone(), elements);
        // Otherwise the value is cut, and joined around the clones.
        if let Ok(false) = outcome {
            let mut new: Self = Self::EMPTY;
            let cloned: Fallible<()> = new.extend(Side::Back, elements.iter().cloned()).or(Err(NoMemory));
            outcome = cloned.and_then(|()| self.splice_by_cuts(range.clone(), &mut new, false)).map(|_| true);
        }
        // In a full pool, a range that does not grow is overwritten, and its excess leaves by the back.
        if outcome.is_err() {
            let excess: usize = range.len().checked_sub(elements.len()).ok_or(M::Source::REFUSAL)?;
            self.check_full_pool()?;
            self.overwrite(range.start, elements)?;
            self.rotate_by_swaps(range.end - excess..self.len(), excess)?;
            if excess > 0 {
                self.split_off(Side::Back, excess, false).or(Err(M::Source::REFUSAL))?;
            }
        }
        Ok(())
    }

    /// Puts `new` in the place of `range`, and returns what stood there.
    #[inline]
    pub fn splice(&mut self, range: Range<usize>, mut new: Self) -> Fallible<Self> {
        // A few elements near an unshared end are exchanged there. Otherwise the value is cut, and joined around `new`.
        match self.splice_in_end(range.clone(), &mut new) {
            Some(removed) => Ok(removed),
            None => self.splice_by_cuts(range, &mut new, true),
        }
    }

    /// Puts `new` in the place of `range`. Returns what stood there if that is `wanted`, and else drops it.
    #[inline]
    pub fn splice_by_cuts(&mut self, range: Range<usize>, new: &mut Self, wanted: bool) -> Fallible<Self> {
        self.edit(|value, brand| {
            splice(value, range, brand.handle_mut(new), wanted, Chunking::of(brand)).map(|removed| brand.value(removed))
        })
    }

    /// Replaces `range` by clones of `elements`, if that can be done within a chunk. Returns whether it was.
    pub fn replace_in_chunk(&mut self, range: Range<usize>, elements: &[T]) -> Fallible<bool> {
        self.edit(|value, brand| {
            let mut spent: Option<Chunk<'_, M>> = None;
            let is_done =
                edit_chunk(value, range.clone(), elements.len(), Chunking::of(brand), &mut |chunk, before| {
                    let after: usize = chunk.len() - before - range.len();
                    let new = Chunk::build(brand.element(), [before, elements.len() + after], |new| {
                        brand.add_clones(new, Side::Back, elements);
                        if let Some(mut old) = chunk.sole() {
                            new.take(Side::Front, before, &mut old, Side::Front);
                            new.take(Side::Back, after, &mut old, Side::Back);
                        } else {
                            let old: Run<'_, '_, M> = chunk.run();
                            new.add_clones(Side::Front, old.slice(0..before));
                            new.add_clones(Side::Back, old.slice(old.len() - after..old.len()));
                        }
                    })?;
                    spent = Some(mem::replace(chunk, new));
                    Ok(())
                });
            drop(spent);
            is_done
        })
    }

    #[cold]
    fn overwrite(&mut self, start: usize, elements: &[T]) -> Result<(), Error> {
        let (near, mut lender) = self.lend(start..start + elements.len());
        let (mut next, mut elements) = (Some(near), elements.iter());
        while let Some(chunk) = next {
            chunk.iter_mut().zip(&mut elements).for_each(|(old, new)| *old = new.clone());
            next = lender.next(Side::Front)?;
        }
        Ok(())
    }

    #[inline]
    fn splice_in_end(&mut self, range: Range<usize>, new: &mut Self) -> Option<Self> {
        let count: usize = Some(new.len()).filter(|&count| count <= NEAR && new.is_short())?;
        let (side, outer): (Side, usize) = near_side(self.len(), &range)?;
        let is_possible: bool = self.edit(|value, brand| {
            OwnEnd::of(brand.handle_mut(new), Side::Front, brand.element()).is_some()
                && has_room(value, side, outer + range.len(), count, Chunking::of(brand))
        });
        if !is_possible {
            return None;
        }
        let removed: Self = if range.is_empty() { Self::EMPTY } else { self.take_in_end(range)? };
        self.edit(|value, brand| {
            let source = &mut OwnEnd::prepared(brand.handle_mut(new), Side::Front, brand.element()).chunk;
            let end = &mut OwnEnd::prepared(value, side, brand.element()).chunk;
            end.take(side, count, &mut source.sole(), side);
            exchange(brand, end, side, [count, outer]);
        });
        Some(removed)
    }
}

/// As [`Typed::splice_by_cuts`].
#[inline(never)]
pub fn splice<'t, S: Catenable<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    range: Range<usize>,
    new: &mut Handle<'t, S, M>,
    wanted: bool,
    chunking: Chunking<'t, M>,
) -> Fallible<Handle<'t, S, M>> {
    let limit: usize = chunking.limit;
    if new.len() == 0 {
        if let Some(removed) = remove_in_one_chunk(value, range.clone(), wanted, limit) {
            return removed;
        }
    }
    reveal(value);
    reveal(new);
    Transfer::run(Some(chunking.element), [value, new], |transfer, [value, new]| {
        let mut before = Draft::moving(value);
        let mut old = before.split_off(range.start, None)?;
        let (mut after, mut rest) = (old.split_off(range.len(), (!wanted).then_some(Side::Back))?, Draft::moving(new));
        let removed: Handle<'_, S, M> = old.settle_if(wanted, limit, transfer)?;
        rest.join(&mut after, &chunking, transfer)?;
        before.join(&mut rest, &chunking, transfer)?;
        Ok([before.settle(limit, transfer)?, removed])
    })
}

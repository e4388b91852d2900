//! Writing within one chunk.

use core::ops::Range;

use super::{Chunking, Untyped};
use crate::memory::{Block, Fallible, Unique};
use crate::policy::Policy;

impl Chunking {
    /// Makes `block` unshared, with a capacity that suits `len`. Returns the block that it replaced, if any.
    pub fn fit<M: Policy>(&'static self, block: &mut Block<M>, len: usize) -> Fallible<Option<Block<M>>> {
        let capacity: usize = match block.unique(&self.element) {
            Some(unique) if (len..=2 * len).contains(&unique.capacity()) => return Ok(None),
            Some(_) => self.limit.min(len + len / 4),
            None => len,
        };
        block.relocate(&self.element, capacity).map(Some)
    }
}

impl<S, M: Policy> Untyped<S, M> {
    /// The chunk that holds `position`, unshared, and where in it that is.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn open(&mut self, position: usize, chunking: &'static Chunking) -> Fallible<Option<(Unique<'_, M>, usize)>> {
        let opened: Option<(&mut Block<M>, usize)> = match (self.place(position), &mut self.middle.0) {
            ((Some(side), index), _) => self.ends[side].make_whole(&chunking.element)?.map(|block| (block, index)),
            ((None, index), Some(root)) => root.open_block(index)?,
            ((None, _), None) => None,
        };
        let Some((block, index)) = opened else { return Ok(None) };
        Ok(Some((block.unshare(&chunking.element)?, index)))
    }

    /// If `range` lies in one chunk, and that keeps a fair size with `added` elements in its place, has `edit` make the
    /// change at an offset in it. Returns whether it did. `edit` changes nothing if it fails or panics, and drops no element.
    pub fn edit_chunk(
        &mut self,
        range: Range<usize>,
        added: usize,
        chunking: &'static Chunking,
        edit: &mut dyn FnMut(&mut Block<M>, usize) -> Fallible<()>,
    ) -> Fallible<bool> {
        let fits = |len: usize, offset: usize, floor: usize| {
            range.len() <= len - offset && (floor..=chunking.limit).contains(&(len - range.len()).saturating_add(added))
        };
        let mut is_done: bool = false;
        match (self.place(range.start), &mut self.middle.0) {
            ((Some(side), offset), _) if fits(self.ends[side].len(), offset, 1) => {
                if let Some(block) = self.ends[side].make_whole(&chunking.element)? {
                    edit(block, offset)?;
                    is_done = true;
                }
            }
            ((None, index), Some(root)) if range.len().max(added) <= chunking.limit => {
                root.edit_block(index, &mut |block, offset| {
                    is_done = fits(block.len(), offset, chunking.floor);
                    if is_done { edit(block, offset) } else { Ok(()) }
                })?;
            }
            _ => {}
        }
        if is_done {
            self.len = self.len - range.len() + added;
        }
        Ok(is_done)
    }
}

//! Edits that stay within one chunk, anywhere in a value.

use core::mem;
use core::ops::Range;

use super::chunking::{Chunking, FIRST_CAPACITY};
use super::form::shrink;
use crate::raw::{Chunk, Fallible, Handle, Long, Policy, Side};

/// Changes a chunk at an offset. If it fails or panics it changes nothing, and it drops no element.
type Edit<'a, 't, M> = &'a mut dyn FnMut(&mut Chunk<'t, M>, usize) -> Fallible<()>;

/// If `range` lies in one chunk, and that keeps a fair size with `added` elements in its place, has `edit` make just that
/// change. Returns whether it did.
#[inline(never)]
pub fn edit_chunk<'t, S, M: Policy>(
    value: &mut Handle<'t, S, M>,
    range: Range<usize>,
    added: usize,
    chunking: Chunking<'t, M>,
    edit: Edit<'_, 't, M>,
) -> Fallible<bool> {
    let fits = |len: usize, offset: usize, floor: usize| {
        range.len() <= len - offset && (floor..=chunking.limit).contains(&(len - range.len()).saturating_add(added))
    };
    if added < range.len() {
        shrink(value, chunking);
    }
    if value.is_short() {
        let chunk = if fits(value.len(), range.start, 1) { value.whole_chunk(chunking.element)? } else { None };
        return chunk.map_or(Ok(false), |chunk| edit(chunk, range.start).map(|()| true));
    }
    let long: &mut Long<'t, S, M> = value.make_long(Side::Front)?;
    let outcome: Option<Fallible<()>> = match long.place(range.start) {
        (Some(side), offset) if fits(long.ends[side].len(), offset, 1) => {
            long.ends[side].make_whole(chunking.element)?.map(|chunk| edit(chunk, offset))
        }
        (None, index) if range.len().max(added) <= chunking.limit => {
            let if_it_fits = |chunk: &mut Chunk<'t, M>, offset: usize| {
                fits(chunk.len(), offset, chunking.floor).then(|| edit(chunk, offset))
            };
            long.spine.edit_chunk(index, if_it_fits)?.flatten()
        }
        _ => None,
    };
    let Some(()) = outcome.transpose()? else { return Ok(false) };
    long.len = long.len - range.len() + added;
    Ok(true)
}

/// Makes `chunk` unshared, with a capacity that suits `len`. Returns the chunk that it replaced, if any, for the caller
/// to drop when a panic can do no harm.
#[inline(never)]
pub fn fit<'t, M: Policy>(
    chunk: &mut Chunk<'t, M>,
    len: usize,
    chunking: Chunking<'t, M>,
) -> Fallible<Option<Chunk<'t, M>>> {
    let capacity: usize = match chunk.sole() {
        Some(sole) if (len..=2 * len.max(FIRST_CAPACITY)).contains(&sole.capacity()) => return Ok(None),
        Some(_) => chunking.limit.min(len + len / 4 + 1),
        None => len,
    };
    let new: Chunk<'t, M> = Chunk::of(chunking.element, chunk.donate(), Side::Back, capacity)?;
    Ok(Some(mem::replace(chunk, new)))
}

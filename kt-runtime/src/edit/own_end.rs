//! Writing at an end that nobody else holds, whichever form the value has.

use crate::raw::fault::OrFault;
use crate::raw::{Chunk, Element, Handle, Policy, Side, Storage, Unique};

/// The chunk at one end of a value, for writing. When this is dropped, even by a panic, the length in a root follows the
/// chunk's.
pub struct OwnEnd<'a, 't, M: Storage> {
    pub chunk: Unique<'a, 't, M>,
    /// Only a long value has one.
    root_len: Option<&'a mut usize>,
    len_at_first: usize,
}

/// The chunk at `side`, and the length in the root if there is one. None if the root is shared, or anything is hidden.
#[inline(always)]
pub fn whole_end<'a, 't, S, M: Storage>(
    value: &'a mut Handle<'t, S, M>,
    side: Side,
) -> Option<(&'a mut Chunk<'t, M>, Option<&'a mut usize>)> {
    match value.is_short() {
        true => Some((value.chunk_mut()?, None)),
        false => value.long_mut().and_then(|long| Some((long.ends[side].whole_mut()?, Some(&mut long.len)))),
    }
}

impl<'a, 't, M: Storage> OwnEnd<'a, 't, M> {
    /// The chunk at `side`, if it can be written as it is.
    #[inline(always)]
    pub fn of<S>(value: &'a mut Handle<'t, S, M>, side: Side, element: Element<'t, M>) -> Option<Self> {
        let (chunk, root_len) = whole_end(value, side)?;
        chunk.unique_if_plain(element).map(|chunk| Self { len_at_first: chunk.len(), chunk, root_len })
    }

    /// The end at `side`, once a push or a pop has been prepared there.
    #[inline(always)]
    pub fn prepared<S>(value: &'a mut Handle<'t, S, M>, side: Side, element: Element<'t, M>) -> Self {
        Self::of(value, side, element).or_fault("the end was prepared")
    }

    /// How many elements the value may have beyond those that it had at first.
    #[inline]
    pub fn headroom(&self) -> usize
    where
        M: Policy,
    {
        M::CAPACITY - self.root_len.as_deref().unwrap_or(&self.len_at_first)
    }
}

impl<M: Storage> Drop for OwnEnd<'_, '_, M> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(len) = &mut self.root_len {
            **len = len.wrapping_add(self.chunk.len().wrapping_sub(self.len_at_first));
        }
    }
}

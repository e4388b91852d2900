//! Writing at an end that nobody else holds, whichever form the value has.

use crate::chunks::{Chunk, ElementType, Unique};
use crate::handle::Handle;
use crate::memory::Storage;
use crate::side::Side;

/// The chunk at one end of a value, for writing.
///
/// Trusted: when this is dropped, even by a panic, the length in a root follows the chunk's.
pub struct OwnEnd<'a, M: Storage> {
    pub chunk: Unique<'a, M>,
    /// Only a long value has one.
    root_len: Option<&'a mut usize>,
    len_at_first: usize,
}

impl<S, M: Storage> Handle<S, M> {
    /// The chunk at `side`, if it can be written as it is.
    #[inline(always)]
    pub fn own_end(&mut self, side: Side, element: &'static ElementType) -> Option<OwnEnd<'_, M>> {
        self.own_end_as(side, |_| element)
    }

    /// [`own_end`](Self::own_end), with the type that `element` finds. As a chunk's last type, it is only for taking
    /// elements out.
    #[inline(always)]
    pub fn own_end_as(
        &mut self,
        side: Side,
        element: impl FnOnce(&Chunk<M>) -> &'static ElementType,
    ) -> Option<OwnEnd<'_, M>> {
        let (chunk, root_len): (&mut Chunk<M>, Option<&mut usize>) = match self.is_short() {
            true => (self.chunk_mut()?, None),
            false => self.long_mut().and_then(|long| Some((long.ends[side].whole_mut()?, Some(&mut long.len))))?,
        };
        chunk.unique_if_plain(element(chunk)).map(|chunk| OwnEnd { len_at_first: chunk.len(), chunk, root_len })
    }

    /// The end at `side`, once a push or a pop has been prepared there.
    #[inline(always)]
    pub fn prepared_end(&mut self, side: Side, element: &'static ElementType) -> OwnEnd<'_, M> {
        self.own_end(side, element).expect("the end was prepared")
    }
}

impl<M: Storage> OwnEnd<'_, M> {
    /// How many elements the value's length could count beyond those that it had at first.
    #[inline]
    pub fn headroom(&self) -> usize {
        usize::MAX - self.root_len.as_deref().unwrap_or(&self.len_at_first)
    }
}

impl<M: Storage> Drop for OwnEnd<'_, M> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(len) = &mut self.root_len {
            **len = len.wrapping_add(self.chunk.len().wrapping_sub(self.len_at_first));
        }
    }
}

//! Hands out the chunks of a spine for writing, all at the same time.

use core::ops::Range;
use core::ptr;

use super::Middle;
use crate::error::Outcome;
use crate::policy::Policy;
use crate::side::Side;
use crate::traverse::{Part, open_chunk};

/// Invariant: no chunk that `left` touches has been lent.
pub struct Lender<'a, T, S, M: Policy> {
    middle: &'a mut Middle<T, S, M>,
    left: Range<usize>,
}

impl<'a, T, S, M: Policy> Lender<'a, T, S, M> {
    pub fn new(middle: &'a mut Middle<T, S, M>, left: Range<usize>) -> Self {
        Self { middle, left }
    }

    pub fn len(&self) -> usize {
        self.left.len()
    }

    pub fn skip(&mut self, side: Side, count: usize) {
        side.shorten(&mut self.left, count);
    }
}

impl<'a, T: Clone, S: Part<Element = T, Memory = M>, M: Policy> Lender<'a, T, S, M> {
    /// What is left of the next chunk at `side`, unshared.
    pub fn lend(&mut self, side: Side) -> Outcome<Option<&'a mut [T]>> {
        let (Some(index), Some(root)) = (side.next(&mut self.left.clone()), self.middle.root_mut()) else {
            return Ok(None);
        };
        let Some((chunk, offset)) = open_chunk(root, index, 0)? else { return Ok(None) };
        let elements = chunk.unshare()?.into_slice();
        let wanted = side.cut_run(&mut self.left, offset, elements.len());
        // SAFETY: the path to this chunk is unshared, so by the contract of `Part` it stands at these positions
        // only, and they have just left the range. Later calls therefore neither copy nor borrow its elements;
        // at most they read its header. The spine is borrowed for `'a`, so nothing else can move or free it.
        Ok(Some(unsafe { &mut *ptr::from_mut(&mut elements[wanted]) }))
    }
}

//! Changing the order of the elements.

use core::mem;
use core::ops::Range;

use super::chunking::Chunking;
use super::draft::{Draft, reveal};
use super::near_end::{NEAR, has_room, may_lose, widen_end};
use super::own_end::OwnEnd;
use crate::error::Error;
use crate::raw::{Catenable, Fallible, Handle, Policy, Side, Transfer, Typed};

/// These only swap elements. So they need no memory and clone nothing, but to unshare what they touch.
impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// Both are positions of elements.
    #[inline]
    pub fn swap(&mut self, [one, other]: [usize; 2]) -> Result<(), Error> {
        let (mut near, mut lender) = self.lend(one.min(other)..one.max(other) + 1);
        if near.is_empty() {
            near = lender.next(Side::Front)?.unwrap_or_default();
        }
        match (near, lender.next(Side::Back)?) {
            ([first, ..], Some([.., last])) | ([first, .., last], None) => mem::swap(first, last),
            _ => {}
        }
        Ok(())
    }

    #[inline]
    pub fn reverse(&mut self, range: Range<usize>) -> Result<(), Error> {
        let (mut front, mut lender) = self.lend(range);
        let mut back: &mut [T] = &mut [];
        while lender.len() > 0 || !(front.is_empty() || back.is_empty()) {
            if front.is_empty() {
                front = lender.next(Side::Front)?.unwrap_or_default();
            }
            if back.is_empty() {
                back = lender.next(Side::Back)?.unwrap_or_default();
            }
            let (near, far): (&mut [T], &mut [T]);
            let count: usize = front.len().min(back.len());
            (near, front) = front.split_at_mut(count);
            (back, far) = back.split_at_mut(back.len() - count);
            near.iter_mut().zip(far.iter_mut().rev()).for_each(|(first, last)| mem::swap(first, last));
        }
        // What is left lies in one chunk.
        if front.is_empty() { back } else { front }.reverse();
        Ok(())
    }

    /// Moves the first `count` elements of `range` to its back. O(n).
    pub fn rotate_by_swaps(&mut self, range: Range<usize>, count: usize) -> Result<(), Error> {
        let border: usize = range.end - count;
        [range.clone(), range.start..border, border..range.end].into_iter().try_for_each(|part| self.reverse(part))
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    /// Moves the first `count` elements to the back.
    #[inline]
    pub fn rotate(&mut self, count: usize) -> Fallible<()> {
        let rest: usize = self.len() - count;
        // A few elements move from one unshared end to the other.
        let is_done: bool =
            if count < rest { self.move_across(Side::Front, count) } else { self.move_across(Side::Back, rest) };
        if is_done { Ok(()) } else { self.edit(|value, brand| rotate(value, count, Chunking::of(brand))) }
    }

    /// Moves the `count` elements at `from` to the other side. Returns whether it did.
    #[inline]
    fn move_across(&mut self, from: Side, count: usize) -> bool {
        self.edit(|value, brand| {
            let (to, chunking) = (from.opposite(), Chunking::of(brand));
            // In a very short value, moving all the elements is cheaper than a larger chunk.
            let is_worth_it: bool = NEAR > 0 && count <= NEAR && value.len() > chunking.short;
            if !(is_worth_it && may_lose(value, 0, chunking.limit) && has_room(value, to, 0, count, chunking)) {
                return false;
            }
            let Some(long) = value.long_mut() else {
                let all = &mut OwnEnd::prepared(value, to, brand.element()).chunk;
                for _ in 0..count {
                    let element: T = brand.pop(all, from);
                    brand.push(all, to, element);
                }
                return true;
            };
            widen_end(long, from, count, chunking.limit);
            let [front, back] = long.ends.each_mut().map(|end| end.whole_mut()?.unique_if_plain(brand.element()));
            let (Some(mut source), Some(mut target)) = from.facing(front, back) else { return false };
            if source.len() <= count {
                return false;
            }
            target.take(to, count, &mut source.sole(), from);
            true
        })
    }
}

/// The general ways of [`Typed::rotate`].
#[inline(never)]
pub fn rotate<'t, S: Catenable<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    count: usize,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    // A short value turns within its chunk.
    if value.is_short() {
        if let Some(chunk) = value.whole_chunk(chunking.element)? {
            let len: usize = chunk.len();
            chunk.unshare(chunking.element)?.sole().rotate(0..len, count);
        }
        return Ok(());
    }
    // A long one is cut, and joined the other way round.
    reveal(value);
    Transfer::run(Some(chunking.element), [value, &mut Handle::default()], |transfer, [value, _]| {
        let mut front = Draft::moving(value);
        let mut back = front.split_off(count, None)?;
        back.join(&mut front, &chunking, transfer)?;
        Ok([back.settle(chunking.limit, transfer)?, Handle::EMPTY])
    })
    .map(drop)
}

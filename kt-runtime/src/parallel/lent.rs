//! Dividing chunks that have been lent for writing.

use core::{mem, slice};

use rayon::iter::plumbing::{Folder, Producer};

use crate::side::Side;

/// The position of a chunk's first element, and the chunk.
pub type Numbered<'a, T> = (usize, &'a mut [T]);

/// `len` elements from position `start`: a part of a chunk at each end, and whole ones between them.
pub struct Lent<'list, 'a, T> {
    ends: [slice::IterMut<'a, T>; 2],
    between: &'list mut [Numbered<'a, T>],
    start: usize,
    len: usize,
}

impl<'list, 'a, T> Lent<'list, 'a, T> {
    pub fn new(between: &'list mut [Numbered<'a, T>], len: usize) -> Self {
        Self { ends: Default::default(), between, start: 0, len }
    }

    #[inline]
    fn next_at(&mut self, side: Side) -> Option<&'a mut T> {
        if self.ends[side].len() == 0 {
            let next: Option<&mut Numbered<'a, T>> = match side {
                Side::Front => self.between.split_off_first_mut(),
                Side::Back => self.between.split_off_last_mut(),
            };
            self.ends[side] = match next {
                Some((_, chunk)) => mem::take(chunk).iter_mut(),
                None => mem::take(&mut self.ends[side.opposite()]),
            };
        }
        side.next(&mut self.ends[side]).inspect(|_| self.len -= 1)
    }
}

impl<'a, T: Send> Producer for Lent<'_, 'a, T> {
    type Item = &'a mut T;
    type IntoIter = Self;

    fn into_iter(self) -> Self {
        self
    }

    fn split_at(self, index: usize) -> (Self, Self) {
        let Self { ends, between, start, len } = self;
        let [mut front, mut back]: [&'a mut [T]; 2] = ends.map(slice::IterMut::into_slice);
        let position: usize = start + index;
        let passed: usize = between.partition_point(|(first, chunk)| first + chunk.len() <= position);
        let (before, mut after) = between.split_at_mut(passed);
        let (first, cut): Numbered<'a, T> = if index < front.len() {
            (start, mem::take(&mut front))
        } else if let Some((first, chunk)) = after.split_off_first_mut() {
            (*first, mem::take(chunk))
        } else {
            (start + len - back.len(), mem::take(&mut back))
        };
        let (left, right): (&'a mut [T], &'a mut [T]) = cut.split_at_mut(position - first);
        (
            Self { ends: [front.iter_mut(), left.iter_mut()], between: before, start, len: index },
            Self { ends: [right.iter_mut(), back.iter_mut()], between: after, start: position, len: len - index },
        )
    }

    fn fold_with<F: Folder<&'a mut T>>(self, folder: F) -> F {
        let [front, back]: [slice::IterMut<'a, T>; 2] = self.ends;
        folder.consume_iter(front.chain(self.between.iter_mut().flat_map(|(_, chunk)| mem::take(chunk))).chain(back))
    }
}

impl<'a, T> Iterator for Lent<'_, 'a, T> {
    type Item = &'a mut T;

    #[inline]
    fn next(&mut self) -> Option<&'a mut T> {
        self.next_at(Side::Front)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<'a, T> DoubleEndedIterator for Lent<'_, 'a, T> {
    #[inline]
    fn next_back(&mut self) -> Option<&'a mut T> {
        self.next_at(Side::Back)
    }
}

impl<T> ExactSizeIterator for Lent<'_, '_, T> {}

//! Methods of `Vec` and `VecDeque` that Rust 1.85 lacks. A newer compiler takes the standard library's own instead.

use std::collections::VecDeque;
use std::ops::Range;

pub trait NewerDeque<T> {
    fn insert_mut(&mut self, index: usize, element: T) -> &mut T;
    fn push_front_mut(&mut self, element: T) -> &mut T;
    fn push_back_mut(&mut self, element: T) -> &mut T;
    fn pop_front_if(&mut self, test: impl FnOnce(&mut T) -> bool) -> Option<T>;
    fn pop_back_if(&mut self, test: impl FnOnce(&mut T) -> bool) -> Option<T>;
}

impl<T> NewerDeque<T> for VecDeque<T> {
    fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        &mut self[index]
    }

    fn push_front_mut(&mut self, element: T) -> &mut T {
        NewerDeque::insert_mut(self, 0, element)
    }

    fn push_back_mut(&mut self, element: T) -> &mut T {
        NewerDeque::insert_mut(self, self.len(), element)
    }

    fn pop_front_if(&mut self, test: impl FnOnce(&mut T) -> bool) -> Option<T> {
        test(self.front_mut()?).then(|| self.pop_front())?
    }

    fn pop_back_if(&mut self, test: impl FnOnce(&mut T) -> bool) -> Option<T> {
        test(self.back_mut()?).then(|| self.pop_back())?
    }
}

pub trait NewerVec<T> {
    fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, range: Range<usize>, test: F) -> Extracted<'_, T, F>;
}

impl<T> NewerVec<T> for Vec<T> {
    fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, range: Range<usize>, test: F) -> Extracted<'_, T, F> {
        let _ = &self[range.clone()];
        Extracted { all: self, left: range, test }
    }
}

pub struct Extracted<'a, T, F> {
    all: &'a mut Vec<T>,
    left: Range<usize>,
    test: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for Extracted<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let at: usize = self.left.find(|&at| (self.test)(&mut self.all[at]))?;
        self.left = at..self.left.end - 1;
        Some(self.all.remove(at))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.left.len()))
    }
}

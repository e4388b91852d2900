//! Dividing a sequence that is lent for writing.

use core::iter::FusedIterator;
use core::slice;

use rayon::iter::plumbing::Producer;

use crate::api::iter::{Flat, flat_iterator};
use crate::raw::{Divisible, Orientation, Reversible, Side};

/// One thread's share. It opens no chunk until it is iterated.
pub struct Lent<'a, T>(pub Divisible<'a, T>, pub Reversible);

pub struct LentElements<'a, T>(Flat<slice::IterMut<'a, T>, Divisible<'a, T>, Reversible>);

impl<'a, T: Send> Producer for Lent<'a, T> {
    type Item = &'a mut T;
    type IntoIter = LentElements<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        LentElements(Flat { ends: Default::default(), between: self.0, orientation: self.1 })
    }

    fn split_at(mut self, index: usize) -> (Self, Self) {
        (Self(self.0.split_off(self.1.stored(Side::Front), index), self.1), self)
    }
}

flat_iterator!(['a, T] LentElements<'a, T> => &'a mut T);

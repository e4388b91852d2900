//! Counts how often each counted element is held, to check when elements are cloned and when they are dropped.

use crate::elements::{Element, alive};

#[derive(Default)]
pub struct Census {
    /// By serial number.
    holders: Vec<u32>,
    met: Vec<usize>,
}

impl Census {
    /// Panics unless the elements that are alive are exactly those in `held`.
    pub fn take<'a, T: Element>(&mut self, held: impl Iterator<Item = &'a [T]>) {
        self.met.drain(..).for_each(|serial| self.holders[serial] = 0);
        for serial in held.flatten().map(T::serial) {
            if serial >= self.holders.len() {
                self.holders.resize(2 * serial + 1, 0);
            }
            self.met.extend((self.holders[serial] == 0).then_some(serial));
            self.holders[serial] += 1;
        }
        assert_eq!(alive(), self.met.len(), "the elements alive are not those that the versions hold");
    }

    /// Whether, at the last census, none of `elements` was held a second time.
    pub fn are_unshared<'a, T: Element>(&self, mut elements: impl Iterator<Item = &'a T>) -> bool {
        elements.all(|element| self.holders[element.serial()] == 1)
    }
}

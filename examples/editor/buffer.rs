//! A text buffer: two cadeques around the cursor. A clone is a version. Positions count bytes.

use std::cmp::Ordering;
use std::mem;

use crate::text::{Text, starts_letter};

#[derive(Clone, Default)]
pub struct Buffer {
    before: Text,
    after: Text,
}

impl Buffer {
    pub fn len(&self) -> usize {
        self.before.len() + self.after.len()
    }

    /// The whole text, in constant time.
    pub fn text(&self) -> Text {
        self.before.concat(&self.after)
    }

    pub fn move_to(&mut self, position: usize) {
        match position.cmp(&self.before.len()) {
            Ordering::Less => self.after = self.before.split_off(position) + &self.after,
            Ordering::Equal => {}
            Ordering::Greater => {
                let rest = self.after.split_off(position - self.before.len());
                self.before.append(mem::replace(&mut self.after, rest));
            }
        }
    }

    pub fn type_in(&mut self, letters: &[u8]) {
        self.before.extend_from_slice(letters);
    }

    pub fn backspace(&mut self) {
        while self.before.pop_back().is_some_and(|byte| !starts_letter(byte)) {}
    }

    /// Deletes `count` bytes after the cursor.
    pub fn delete(&mut self, count: usize) {
        self.after = self.after.skip(count);
    }

    pub fn paste(&mut self, text: &Text) {
        self.before += text;
    }
}

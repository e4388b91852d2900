//! A text buffer: two cadeques around the cursor. A clone is a version.

use std::cmp::Ordering;
use std::mem;

use kt_cadeque::Cadeque;

pub type Text = Cadeque<char>;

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

    pub fn type_in(&mut self, letters: &[char]) {
        self.before.extend_from_slice(letters);
    }

    pub fn backspace(&mut self) {
        self.before.pop_back();
    }

    /// Deletes `count` characters after the cursor.
    pub fn delete(&mut self, count: usize) {
        self.after = self.after.skip(count);
    }

    pub fn paste(&mut self, text: &Text) {
        self.before += text;
    }
}

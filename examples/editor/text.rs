//! A text is its UTF-8 bytes. A chunk, or a change that `diff` finds, may end in the middle of a character.

use std::ops::Range;

use kt_cadeque::{Cadeque, Summaries, Summary};

use crate::breaks::Breaks;

pub type Text = Cadeque<u8>;

/// False for the later bytes of a character.
pub fn starts_letter(byte: u8) -> bool {
    byte & 0b1100_0000 != 0b1000_0000
}

pub fn encoded(letters: &[char]) -> Vec<u8> {
    String::from_iter(letters).into_bytes()
}

/// The least range around `range` that cuts no character.
pub fn whole_letters(text: &Text, range: Range<usize>) -> Range<usize> {
    let is_border = |&at: &usize| text.get(at).is_none_or(|&byte| starts_letter(byte));
    let start: Option<usize> = (range.start.saturating_sub(3)..=range.start).rev().find(is_border);
    start.unwrap_or(range.start)..(range.end..range.end + 4).find(is_border).unwrap_or(range.end)
}

/// The bytes are put together before they are decoded, so a character may lie in two chunks.
pub fn decoded(text: &Text, range: Range<usize>) -> String {
    let bytes: Vec<u8> = text.chunks_in(whole_letters(text, range)).flatten().copied().collect();
    String::from_utf8_lossy(&bytes).into_owned()
}

/// How many characters some bytes start.
#[derive(Clone, Default)]
struct Letters(usize);

impl Summary<u8> for Letters {
    fn of(run: &[u8]) -> Self {
        let count = |block: &[u8]| block.iter().fold(0u8, |sum, &byte| sum + u8::from(starts_letter(byte)));
        Self(run.chunks(128).map(|block| usize::from(count(block))).sum())
    }

    fn then(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }
}

/// Converts between bytes, characters and lines. One serves every version.
#[derive(Default)]
pub struct Index(Summaries<Text, (Breaks, Letters)>);

impl Index {
    /// How many characters start in `range`.
    pub fn letters(&mut self, text: &Text, range: Range<usize>) -> usize {
        self.0.of(text, range).1.0
    }

    /// The bytes of a range of characters, as far as the text goes.
    pub fn bytes(&mut self, text: &Text, letters: Range<usize>) -> Range<usize> {
        let mut after = |start: usize, count: usize| {
            self.0.seek_from(text, start, |(_, so_far)| so_far.0 > count).unwrap_or(text.len())
        };
        let start: usize = after(0, letters.start);
        start..if letters.is_empty() { start } else { after(start, letters.len()) }
    }

    /// The line of the byte at `position`, and its column in characters, both from zero.
    pub fn place(&mut self, text: &Text, position: usize) -> (usize, usize) {
        let (Breaks(line), _) = self.0.of(text, ..position);
        let last_break: Option<usize> =
            if line == 0 { None } else { self.0.seek(text, |(so_far, _)| so_far.0 >= line) };
        (line, self.letters(text, last_break.map_or(0, |at| at + 1)..position))
    }
}

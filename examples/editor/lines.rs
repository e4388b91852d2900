//! Lines and columns, from a summary. One index serves every version.

use kt_cadeque::{Summaries, Summary};

use crate::buffer::Text;

/// How many lines some characters end.
#[derive(Clone, Default)]
struct Breaks(usize);

impl Summary<char> for Breaks {
    fn of(run: &[char]) -> Self {
        Self(run.iter().filter(|&&letter| letter == '\n').count())
    }

    fn then(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }
}

#[derive(Default)]
pub struct LineIndex(Summaries<Text, Breaks>);

impl LineIndex {
    /// The line and the column of `position`, both from zero.
    pub fn place(&mut self, text: &Text, position: usize) -> (usize, usize) {
        let Breaks(line) = self.0.of(text, ..position);
        let last_break: Option<usize> = if line == 0 { None } else { self.0.seek(text, |so_far| so_far.0 >= line) };
        (line, position - last_break.map_or(0, |at| at + 1))
    }
}

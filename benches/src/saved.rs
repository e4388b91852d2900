//! A history in postcard. An earlier commit has a serde of its own, so this file is compiled with each.

use kt_cadeque::Cadeque;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct History(#[serde(with = "kt_cadeque::with_sharing")] pub Vec<Cadeque<char>>);

impl History {
    /// A start, and the text after each edit: a position, how much is deleted there, and what is inserted.
    pub fn of<'a>(start: &[char], edits: impl ExactSizeIterator<Item = (usize, usize, &'a [char])>) -> Self {
        let mut versions: Vec<Cadeque<char>> = Vec::with_capacity(edits.len() + 1);
        versions.push(Cadeque::from(start));
        for (position, deleted, inserted) in edits {
            let mut text: Cadeque<char> = versions[versions.len() - 1].clone();
            text.replace_range(position..position + deleted, inserted);
            versions.push(text);
        }
        Self(versions)
    }

    pub fn save(&self) -> Vec<u8> {
        postcard::to_allocvec(self).expect("it can be saved")
    }

    pub fn load(bytes: &[u8]) -> Self {
        postcard::from_bytes(bytes).expect("it loads")
    }

    /// How many changes `diff` finds between neighbours.
    pub fn changes(&self) -> usize {
        self.0.windows(2).map(|pair| pair[0].diff(&pair[1]).count()).sum()
    }
}

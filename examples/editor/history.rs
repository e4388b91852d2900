//! Opens a history of characters that was saved `with_sharing`, as versions of bytes.
//!
//! It translates the file's pieces rather than the texts, which may be far longer than the file.

use kt_cadeque::{Cadeque, Summaries, Summary, with_sharing};
use serde::{Deserialize, Serialize};

use crate::text::{Text, encoded};

/// A small file could describe any length.
const LONGEST: usize = 1 << 30;

/// As the library's `docs/format.md` gives it.
#[derive(Serialize, Deserialize)]
enum Piece<T> {
    New(Vec<T>),
    Copy(usize, usize, usize),
}

#[derive(Clone, Default)]
struct Bytes(usize);

impl Summary<char> for Bytes {
    fn of(run: &[char]) -> Self {
        Self(run.iter().map(|letter| letter.len_utf8()).sum())
    }

    fn then(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }
}

pub fn read(json: &str) -> serde_json::Result<Vec<Text>> {
    // This checks each copy, so the translation need not.
    let letters: Vec<Cadeque<char>> =
        with_sharing::deserialize_at_most(&mut serde_json::Deserializer::from_str(json), LONGEST)?;
    let (format, versions): (u64, Vec<Vec<Piece<char>>>) = serde_json::from_str(json)?;
    let mut bytes: Summaries<Cadeque<char>, Bytes> = Summaries::new();
    let mut translated = |number: usize, piece: Piece<char>| match piece {
        Piece::New(new) => Piece::New(encoded(&new)),
        Piece::Copy(back, start, len) => {
            let source: &Cadeque<char> = &letters[number - back];
            Piece::Copy(back, bytes.of(source, ..start).0, bytes.of(source, start..start + len).0)
        }
    };
    let versions: Vec<Vec<Piece<u8>>> = (versions.into_iter().enumerate())
        .map(|(number, pieces)| pieces.into_iter().map(|piece| translated(number, piece)).collect())
        .collect();
    drop((bytes, letters));
    with_sharing::deserialize(&mut serde_json::Deserializer::from_slice(&serde_json::to_vec(&(format, versions))?))
}

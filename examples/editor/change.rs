//! What differs between two versions of a text.

use std::ops::Range;

use kt_cadeque::Change;

use crate::text::{Index, Text, decoded, whole_letters};

/// So many bytes of a text, and so many changes, are shown.
const MOST_SHOWN: usize = 40;
const MOST_CHANGES: usize = 3;

/// `diff` skips what the versions share, so the length of the text hardly matters.
pub fn describe(old: &Text, new: &Text, index: &mut Index) -> String {
    let changes: Vec<Change> = old.diff(new).collect();
    let mut described: Vec<String> = Vec::new();
    for change in changes.iter().take(MOST_CHANGES).cloned() {
        // Two characters may differ in only one of their bytes.
        let (removed, added): (Range<usize>, Range<usize>) =
            (whole_letters(old, change.old), whole_letters(new, change.new));
        let (line, column): (usize, usize) = index.place(old, removed.start);
        let (removed, added): (String, String) = (quote(old, removed), quote(new, added));
        described.push(format!("replaces {removed} by {added} at line {}, column {}", line + 1, column + 1));
    }
    match changes.len() {
        0 => "changes nothing".to_owned(),
        1..=MOST_CHANGES => described.join("; "),
        count => format!("{}; and makes {} more changes", described.join("; "), count - MOST_CHANGES),
    }
}

pub fn quote(text: &Text, range: Range<usize>) -> String {
    let shown: Range<usize> = whole_letters(text, range.start..range.end.min(range.start + MOST_SHOWN));
    match range.end.saturating_sub(shown.end) {
        0 => format!("{:?}", decoded(text, shown)),
        more => format!("{:?} and {more} more bytes", decoded(text, shown)),
    }
}

//! What differs between two versions of a text.

use kt_cadeque::Change;

use crate::buffer::Text;
use crate::lines::LineIndex;

/// So many characters of a text, and so many changes, are shown.
const MOST_SHOWN: usize = 40;
const MOST_CHANGES: usize = 3;

/// `diff` skips what the versions share, so the length of the text hardly matters.
pub fn describe(old: &Text, new: &Text, lines: &mut LineIndex) -> String {
    let changes: Vec<Change> = old.diff(new).collect();
    let mut described: Vec<String> = Vec::new();
    for change in changes.iter().take(MOST_CHANGES).cloned() {
        let (line, column): (usize, usize) = lines.place(old, change.old.start);
        let (removed, added): (String, String) = (quote(&old.slice(change.old)), quote(&new.slice(change.new)));
        described.push(format!("replaces {removed} by {added} at line {}, column {}", line + 1, column + 1));
    }
    match changes.len() {
        0 => "changes nothing".to_owned(),
        1..=MOST_CHANGES => described.join("; "),
        count => format!("{}; and makes {} more changes", described.join("; "), count - MOST_CHANGES),
    }
}

pub fn quote(text: &Text) -> String {
    let start: String = text.iter().take(MOST_SHOWN).collect();
    if text.len() > MOST_SHOWN {
        format!("{start:?} and {} more", text.len() - MOST_SHOWN)
    } else {
        format!("{start:?}")
    }
}

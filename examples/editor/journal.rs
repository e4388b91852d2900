//! An undo tree as a file that is only ever appended to. After its heading, each line is a *record* of one version:
//!
//! ```text
//! kt-editor journal 1
//! d1e1c31e [null,{"format":3,"old_len":0,"new_len":3,"edits":[[0,0,[104,195,169]]]}]
//! ```
//!
//! That is a checksum, the number of the parent, and a patch to the parent. The checksum is the CRC-32 of this record's JSON
//! and of all before it, so a record counts only in its place.

use std::io::{self, Write};

use kt_cadeque::Patch;

use crate::text::Text;
use crate::tree::Tree;

pub const HEADING: &str = "kt-editor journal 1";

/// The records that were whole.
#[derive(Default)]
pub struct Journal {
    pub tree: Tree,
    checksum: u32,
}

/// What follows the last whole record, and is not blank.
#[derive(Debug, PartialEq)]
pub struct Dropped {
    /// Where it starts in the file.
    pub start: usize,
    pub lines: usize,
}

fn chained(checksum: u32, json: &[u8]) -> u32 {
    let mut hasher = crc32fast::Hasher::new_with_initial(checksum);
    hasher.update(json);
    hasher.finalize()
}

impl Journal {
    /// None unless `file` starts with the heading.
    pub fn read(file: &[u8]) -> Option<(Self, Option<Dropped>)> {
        let mut end: usize = 0;
        let lines = file.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')).map(|line| {
            end += line.len();
            (end - line.len(), line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii())
        });
        let (mut lines, mut journal) = (lines.filter(|(_, line)| !line.is_empty()), Self::default());
        lines.next().filter(|(_, line)| *line == HEADING.as_bytes())?;
        let first_bad: Option<(usize, &[u8])> = lines.find(|(_, line)| journal.replay(line).is_none());
        Some((journal, first_bad.map(|(start, _)| Dropped { start, lines: 1 + lines.count() })))
    }

    /// None if the record is not whole.
    fn replay(&mut self, record: &[u8]) -> Option<()> {
        let (stated, json): (&[u8], &[u8]) = record.split_at_checked(9)?;
        let checksum: u32 = chained(self.checksum, json);
        if stated != format!("{checksum:08x} ").as_bytes() {
            return None;
        }
        let (parent, patch): (Option<usize>, Patch<Text>) = serde_json::from_slice(json).ok()?;
        let text: Text = self.tree.text(parent)?.patched(&patch).ok()?;
        self.tree.versions.push((parent, text));
        self.checksum = checksum;
        Some(())
    }

    /// Adds a version, and writes its record.
    pub fn append(&mut self, parent: Option<usize>, text: Text, file: &mut dyn Write) -> io::Result<()> {
        let old: Text = self.tree.text(parent).ok_or_else(|| io::Error::other("there is no such parent"))?;
        let json: String = serde_json::to_string(&(parent, old.patch_to(&text)))?;
        let checksum: u32 = chained(self.checksum, json.as_bytes());
        file.write_all(format!("{checksum:08x} {json}\n").as_bytes())?;
        self.tree.versions.push((parent, text));
        self.checksum = checksum;
        Ok(())
    }
}

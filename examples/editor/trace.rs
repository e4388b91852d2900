//! Reads an editing trace in the format of Joseph Gentle's `editing-traces`: JSON, gzipped or not.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use flate2::bufread::MultiGzDecoder;
use serde::Deserialize;

pub const LARGEST_FILE: u64 = 128 << 20;
const GZIP_MARK: [u8; 2] = [0x1f, 0x8b];

/// Every patch lies within the text that the ones before it leave.
pub struct Trace {
    pub start: Vec<char>,
    pub patches: Vec<Patch>,
    pub end: Vec<char>,
}

/// Positions count code points.
pub struct Patch {
    pub position: usize,
    pub deleted: usize,
    pub inserted: Vec<char>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with startContent, endContent and txns")]
struct Stored {
    start_content: String,
    end_content: String,
    txns: Vec<Transaction>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with patches")]
struct Transaction {
    patches: Vec<(usize, usize, String)>,
}

/// The error is the cause, on one line.
pub fn read(path: &Path) -> Result<Trace, String> {
    let text = as_text(read_bytes(path)?)?;
    let json = text.strip_prefix('\u{feff}').unwrap_or(&text);
    let stored: Stored =
        serde_json::from_str(json).map_err(|cause| format!("not an editing trace: {}", shortened(&cause)))?;
    let start: Vec<char> = stored.start_content.chars().collect();
    let mut len = start.len();
    let mut patches = Vec::new();
    for (position, deleted, inserted) in stored.txns.into_iter().flat_map(|transaction| transaction.patches) {
        if position > len || deleted > len - position {
            let number = patches.len() + 1;
            return Err(format!(
                "patch {number} is out of range: it deletes {deleted} at position {position}, and the length is {len}"
            ));
        }
        let inserted: Vec<char> = inserted.chars().collect();
        len = len - deleted + inserted.len();
        patches.push(Patch { position, deleted, inserted });
    }
    Ok(Trace { start, patches, end: stored.end_content.chars().collect() })
}

/// Unzipped, if they are zipped.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, String> {
    let mut file = BufReader::new(File::open(path).map_err(|cause| format!("cannot open: {cause}"))?);
    let is_gzipped = file.fill_buf().map_err(|cause| format!("cannot read: {cause}"))?.starts_with(&GZIP_MARK);
    let (source, verb): (Box<dyn Read>, _) =
        if is_gzipped { (Box::new(MultiGzDecoder::new(file)), "unzip") } else { (Box::new(file), "read") };
    let mut text = Vec::new();
    source.take(LARGEST_FILE + 1).read_to_end(&mut text).map_err(|cause| format!("cannot {verb}: {cause}"))?;
    if text.len() as u64 > LARGEST_FILE {
        return Err(format!("too large: the limit is {} MiB", LARGEST_FILE >> 20));
    }
    Ok(text)
}

pub fn as_text(text: Vec<u8>) -> Result<String, String> {
    let not_utf8 = |offset: usize| format!("not UTF-8 at byte {offset}: save it as UTF-8");
    // UTF-16 without a byte-order mark can pass for UTF-8, but JSON holds no zero byte.
    match text.iter().take(2).position(|&byte| byte == 0) {
        Some(offset) => Err(not_utf8(offset)),
        None => String::from_utf8(text).map_err(|cause| not_utf8(cause.utf8_error().valid_up_to())),
    }
}

/// The parser quotes a misplaced string in full. The end of its message says what was expected, and where.
pub fn shortened(cause: &serde_json::Error) -> String {
    let letters: Vec<char> = cause.to_string().chars().collect();
    match letters.len() {
        ..=200 => letters.iter().collect(),
        len => letters[..60].iter().chain(&['…']).chain(&letters[len - 120..]).collect(),
    }
}

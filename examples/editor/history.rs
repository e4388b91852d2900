//! Saves every version of a text to a file, with their sharing, and opens such a file.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use kt_cadeque::with_sharing;
use tempfile::NamedTempFile;

use crate::buffer::Text;
use crate::trace::{read_text, shortened};

/// A small file could describe any length.
const LONGEST: usize = 1 << 30;

pub fn save(path: &Path, versions: &[Text]) -> Result<(), String> {
    let write = |file: &mut dyn Write| Ok(with_sharing::serialize(versions, &mut serde_json::Serializer::new(file))?);
    replace(path, write).map_err(|cause| format!("cannot save: {cause}"))
}

/// The new contents go to a file beside the old one, and take its name only once they are all on the disk. So a crash
/// leaves the old file whole.
pub fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    // A link stays a link.
    let path: PathBuf = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let new: NamedTempFile = NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    if let Ok(old) = fs::metadata(&path) {
        new.as_file().set_permissions(old.permissions())?;
    }
    let mut file: BufWriter<&File> = BufWriter::new(new.as_file());
    write(&mut file)?;
    file.into_inner()?.sync_all()?;
    Ok(new.persist(&path).map(drop)?)
}

/// The error is the cause, on one line.
pub fn open(path: &Path) -> Result<Vec<Text>, String> {
    let text: String = read_text(path)?;
    let mut json = serde_json::Deserializer::from_str(text.strip_prefix('\u{feff}').unwrap_or(&text));
    let versions = with_sharing::deserialize_at_most(&mut json, LONGEST).and_then(|all| json.end().map(|()| all));
    versions.map_err(|cause| format!("not a saved history: {}", shortened(&cause)))
}

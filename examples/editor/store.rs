//! An undo tree on the disk. Each error is the cause, on one line.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::history;
use crate::journal::{Dropped, HEADING, Journal};
use crate::text::Text;
use crate::trace::{LARGEST_FILE, as_text, read_bytes, shortened};
use crate::tree::Tree;

/// Opens a journal, or a history that was saved `with_sharing`.
pub fn open(path: &Path) -> Result<(Tree, Option<Dropped>), String> {
    let file: Vec<u8> = read_bytes(path)?;
    if let Some((journal, dropped)) = Journal::read(&file) {
        return Ok((journal.tree, dropped));
    }
    let json: String = as_text(file)?;
    let versions: Vec<Text> = history::read(json.strip_prefix('\u{feff}').unwrap_or(&json))
        .map_err(|cause| format!("cannot read it as a journal or as a saved history: {}", shortened(&cause)))?;
    Ok((Tree::of_line(versions), None))
}

/// Writes a whole journal.
pub fn save(path: &Path, tree: &Tree) -> Result<(), String> {
    let write = |file: &mut dyn Write| {
        let (mut journal, mut records): (Journal, Vec<u8>) = (Journal::default(), format!("{HEADING}\n").into_bytes());
        for (parent, text) in &tree.versions {
            // A text may be far longer than its memory. Each of its new bytes takes two in the file at least.
            check_size(records.len() + 2 * text.len().saturating_sub(tree.text(*parent).map_or(0, |old| old.len())))?;
            journal.append(*parent, text.clone(), &mut records)?;
        }
        check_size(records.len())?;
        file.write_all(&records)
    };
    replace(path, write).map_err(|cause| format!("cannot save: {cause}"))
}

/// What could not be opened again is not written.
fn check_size(bytes: usize) -> io::Result<()> {
    match bytes as u64 {
        ..=LARGEST_FILE => Ok(()),
        _ => Err(io::Error::other(format!("the journal would pass the limit of {} MiB", LARGEST_FILE >> 20))),
    }
}

/// Adds the version that `edit` makes to the journal at `path`, which is made if there is none. What was not whole in it
/// moves to a file beside it, whose name ends in `.dropped`.
pub fn append(
    path: &Path,
    edit: impl FnOnce(&Tree) -> Result<(Option<usize>, Text), String>,
) -> Result<(Tree, Option<Dropped>), String> {
    let failed = |cause: io::Error| format!("cannot append: {cause}");
    if !path.try_exists().map_err(failed)? {
        let tree: Tree = Tree { versions: vec![edit(&Tree::default())?] };
        return save(path, &tree).map(|()| (tree, None));
    }
    let old: Vec<u8> = read_bytes(path)?;
    let is_zipped: bool = path.metadata().map_err(failed)?.len() != old.len() as u64;
    let Some((mut journal, dropped)) = Journal::read(&old).filter(|_| !is_zipped) else {
        return Err("only a journal that is not zipped can be appended to: make one with --convert".to_owned());
    };
    let (parent, text): (Option<usize>, Text) = edit(&journal.tree)?;
    let (whole, rest): (&[u8], &[u8]) = old.split_at(dropped.as_ref().map_or(old.len(), |dropped| dropped.start));
    let mut record: Vec<u8> = if whole.ends_with(b"\n") { Vec::new() } else { vec![b'\n'] };
    let write = || {
        journal.append(parent, text, &mut record)?;
        check_size(whole.len() + record.len())?;
        if !rest.is_empty() {
            let mut name = path.as_os_str().to_owned();
            name.push(".dropped");
            append_to(name.as_ref(), rest)?;
            OpenOptions::new().write(true).open(path)?.set_len(whole.len() as u64)?;
        }
        append_to(path, &record)
    };
    write().map_err(failed)?;
    Ok((journal.tree, dropped))
}

fn append_to(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file: File = OpenOptions::new().create(true).append(true).open(path)?;
    file.write_all(bytes)?;
    file.sync_data()
}

/// The new contents go to a file beside the old one, and take its name only once they are all on the disk. So a crash
/// leaves the old file whole.
pub fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    // A link stays a link.
    let path: PathBuf = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    // Made as any file is, so that the umask gives its permissions.
    let new: NamedTempFile =
        tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), |new| File::create_new(new))?;
    if let Ok(old) = fs::metadata(&path) {
        new.as_file().set_permissions(old.permissions())?;
    }
    let mut file: BufWriter<&File> = BufWriter::new(new.as_file());
    write(&mut file)?;
    file.into_inner()?.sync_all()?;
    Ok(new.persist(&path).map(drop)?)
}

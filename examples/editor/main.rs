//! A text buffer that keeps every version.

mod breaks;
mod buffer;
mod change;
mod demo;
mod history;
mod journal;
mod replay;
mod store;
mod text;
mod trace;
mod tree;

use std::env;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use journal::Dropped;
use text::{Index, Text};
use tree::Tree;

const USAGE: &str = "usage: editor [TRACE]...
       editor --save JOURNAL [TRACE]
       editor --open JOURNAL
       editor --edit JOURNAL VERSION POSITION DELETED TEXT
       editor --convert HISTORY JOURNAL

With no trace, types this project's README, undoes it, and pastes it onto itself past 2^40 bytes.
Otherwise replays each trace and compares the result with its endContent. A trace is JSON, gzipped or not:
{\"startContent\": \"\", \"endContent\": \"a\", \"txns\": [{\"patches\": [[position, deleted, \"a\"]]}]}

--save     also writes every version of the text to a journal.
--open     reads a journal as far as it is whole, and tells what an undo would change. It also reads a history of
           characters that was saved with_sharing, with versions of at most 2^30 characters.
--edit     appends a version: that of the number VERSION, from 0, with TEXT in the place of DELETED characters at
           POSITION. The VERSION `last` is the latest, or the empty text in a new journal.
--convert  writes what --open reads to a new journal.

A file is at most 128 MiB.";

/// Prints the summary of what was done with the file at `path`, or why it failed.
fn report<X>(path: &Path, outcome: Result<(String, X), String>, out: &mut impl Write) -> io::Result<Option<X>> {
    // A control character in a name must not break the line.
    let name: String = path.display().to_string().replace(char::is_control, "\u{fffd}");
    match outcome {
        Ok((summary, result)) => writeln!(out, "{name}: {summary}").map(|()| Some(result)),
        Err(cause) => {
            eprintln!("editor: {name}: {cause}");
            Ok(None)
        }
    }
}

fn summarised((tree, dropped): (Tree, Option<Dropped>)) -> (String, Tree) {
    let (mut index, (parent, last)) = (Index::default(), tree.versions.last().cloned().unwrap_or_default());
    let undo: String = match parent {
        Some(parent) => change::describe(&last, &tree.versions[parent].1, &mut index),
        None => "has nothing to go back to".to_owned(),
    };
    let (count, len): (usize, usize) = (tree.versions.len(), index.letters(&last, 0..last.len()));
    let loss: String = dropped.map_or(String::new(), |Dropped { start, lines }| {
        format!("; dropped {lines} lines from byte {start} on, since the first of them is cut off or damaged")
    });
    (format!("{count} versions, the last of {len} characters; an undo {undo}{loss}"), tree)
}

/// The version that the arguments of `--edit` describe, after its parent.
fn edited(tree: &Tree, arguments: [&PathBuf; 4]) -> Result<(Option<usize>, Text), String> {
    let [Some(version), Some(position), Some(deleted), Some(new)] = arguments.map(|argument| argument.to_str()) else {
        return Err("an argument is not UTF-8".to_owned());
    };
    let number = |word: &str| word.parse::<usize>().or(Err(format!("{word:?} is not a number")));
    let count: usize = tree.versions.len();
    let parent: Option<usize> = if version == "last" { count.checked_sub(1) } else { Some(number(version)?) };
    let mut text: Text = tree.text(parent).ok_or(format!("there is no version {version}: there are {count}"))?;
    let (position, deleted, mut index): (usize, usize, Index) = (number(position)?, number(deleted)?, Index::default());
    let len: usize = index.letters(&text, 0..text.len());
    if position > len || deleted > len - position {
        return Err(format!("cannot delete {deleted} at position {position}: the text has {len} characters"));
    }
    text.replace_range(index.bytes(&text, position..position + deleted), new.as_bytes());
    Ok((parent, text))
}

fn save(path: &Path, tree: Tree, out: &mut impl Write) -> io::Result<bool> {
    Ok(report(path, store::save(path, &tree).map(|()| summarised((tree, None))), out)?.is_some())
}

/// Returns whether all went well.
fn run(arguments: &[PathBuf], out: &mut impl Write) -> io::Result<bool> {
    let is_option = |argument: &PathBuf| argument.as_os_str().as_encoded_bytes().starts_with(b"--");
    // The text of an edit may look like an option.
    if let [option, path, version, position, deleted, new] = arguments {
        if option.as_os_str() == "--edit" {
            let outcome = store::append(path, |tree| edited(tree, [version, position, deleted, new]));
            return Ok(report(path, outcome.map(summarised), out)?.is_some());
        }
    }
    if arguments.iter().any(|argument| argument.as_os_str() == "--help" || argument.as_os_str() == "-h") {
        return writeln!(out, "{USAGE}").map(|()| true);
    }
    match arguments {
        [] => demo::run(out).map(|_| true),
        [option, path] if option.as_os_str() == "--open" => {
            Ok(report(path, store::open(path).map(summarised), out)?.is_some())
        }
        [option, path, trace @ ..] if option.as_os_str() == "--save" && trace.len() < 2 => {
            let versions: Option<Vec<Text>> = match trace.first() {
                Some(trace) => report(trace, replay::run(trace), out)?,
                None => Some(demo::run(out)?),
            };
            let Some(versions) = versions else { return Ok(false) };
            save(path, Tree::of_line(versions), out)
        }
        [option, old, new] if option.as_os_str() == "--convert" => {
            report(old, store::open(old).map(summarised), out)?.map_or(Ok(false), |tree| save(new, tree, out))
        }
        _ if arguments.iter().any(is_option) => {
            eprintln!("editor: an option is unknown, or has the wrong number of arguments\n{USAGE}");
            Ok(false)
        }
        traces => {
            traces.iter().try_fold(true, |agree, path| Ok(report(path, replay::run(path), out)?.is_some() && agree))
        }
    }
}

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    match run(&arguments, &mut io::stdout()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(cause) => {
            eprintln!("editor: cannot write the output: {cause}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests;

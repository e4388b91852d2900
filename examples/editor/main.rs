//! A text buffer that keeps every version.

mod buffer;
mod change;
mod demo;
mod history;
mod lines;
mod replay;
mod trace;

use std::env;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use buffer::Text;

const USAGE: &str = "usage: editor [TRACE]...
       editor --save HISTORY [TRACE]
       editor --open HISTORY

With no trace, types this project's README, undoes it, and pastes it onto itself past 2^40 characters.
Otherwise replays each trace and compares the result with its endContent. A trace is at most 128 MiB of JSON,
gzipped or not: {\"startContent\": \"\", \"endContent\": \"a\", \"txns\": [{\"patches\": [[position, deleted, \"a\"]]}]}

--save also writes every version of the text to a file. --open reads such a file, of at most 128 MiB and with versions
of at most 2^30 characters, and tells what an undo would change.";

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

fn summarised(versions: Vec<Text>) -> (String, ()) {
    let undo: String = match &versions[..] {
        [.., before, last] => change::describe(last, before, &mut lines::LineIndex::default()),
        _ => "has nothing to go back to".to_owned(),
    };
    let len: usize = versions.last().map_or(0, Text::len);
    (format!("{} versions, the last of {len} characters; an undo {undo}", versions.len()), ())
}

/// Returns whether all went well.
fn run(arguments: &[PathBuf], out: &mut impl Write) -> io::Result<bool> {
    let is_option = |argument: &PathBuf| argument.as_os_str().as_encoded_bytes().starts_with(b"--");
    if arguments.iter().any(|argument| argument.as_os_str() == "--help" || argument.as_os_str() == "-h") {
        return writeln!(out, "{USAGE}").map(|()| true);
    }
    match arguments {
        [] => demo::run(out).map(|_| true),
        [option, path] if option.as_os_str() == "--open" => {
            Ok(report(path, history::open(path).map(summarised), out)?.is_some())
        }
        [option, path, trace @ ..] if option.as_os_str() == "--save" && trace.len() < 2 => {
            let versions: Option<Vec<Text>> = match trace.first() {
                Some(trace) => report(trace, replay::run(trace), out)?,
                None => Some(demo::run(out)?),
            };
            let Some(versions) = versions else { return Ok(false) };
            Ok(report(path, history::save(path, &versions).map(|()| summarised(versions)), out)?.is_some())
        }
        _ if arguments.iter().any(is_option) => {
            eprintln!("editor: an option is unknown, or has the wrong number of files\n{USAGE}");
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

//! A text buffer that keeps every version.

mod buffer;
mod change;
mod demo;
mod replay;
mod trace;

use std::env;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

const USAGE: &str = "usage: editor [TRACE]...

With no argument, types this project's README, undoes it, and pastes it onto itself past 2^40 characters.
Otherwise replays each trace and compares the result with its endContent. A trace is at most 128 MiB of JSON,
gzipped or not: {\"startContent\": \"\", \"endContent\": \"a\", \"txns\": [{\"patches\": [[position, deleted, \"a\"]]}]}";

/// Returns whether every trace gave its recorded text.
fn run(paths: &[PathBuf], out: &mut impl Write) -> io::Result<bool> {
    if paths.iter().any(|path| path.as_os_str() == "--help" || path.as_os_str() == "-h") {
        return writeln!(out, "{USAGE}").map(|()| true);
    }
    if paths.is_empty() {
        demo::run(out)?;
    }
    let mut all_agree = true;
    for path in paths {
        // A control character in a name must not break the line.
        let name = path.display().to_string().replace(char::is_control, "\u{fffd}");
        match replay::run(path) {
            Ok(summary) => writeln!(out, "{name}: {summary}")?,
            Err(cause) => {
                eprintln!("editor: {name}: {cause}");
                all_agree = false;
            }
        }
    }
    Ok(all_agree)
}

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    match run(&paths, &mut io::stdout()) {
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

//! What `cargo bench` at the top of the checkout runs: the criterion benchmarks of this folder, with the same arguments.

use std::ffi::OsString;
use std::process::{Command, ExitCode};
use std::{env, io};

fn main() -> io::Result<ExitCode> {
    // cargo passes this flag to a benchmark, and `cargo test --all-targets` does not.
    let (flags, arguments): (Vec<OsString>, Vec<OsString>) = env::args_os().skip(1).partition(|word| word == "--bench");
    if flags.is_empty() {
        return Ok(ExitCode::SUCCESS);
    }
    let mut cargo: Command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/benches")).args(["bench", "--bench", "peers", "--"]);
    Ok(if cargo.args(arguments).status()?.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

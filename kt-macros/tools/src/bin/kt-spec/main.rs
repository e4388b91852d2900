//! Works on the specifications of a checkout. `kt-macros/kt-spec` runs it.

mod check;

use std::env;
use std::error::Error;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use kt_spec::{Ceilings, Costs, Structure, listing, sources};

const USAGE: &str = "usage: kt-spec COMMAND, at the top of a checkout

  check        has rustc check the specifications, and leads each error back to its line or its function
  expand NAME  prints the Rust of number, deque, buffer, layer, flat or cadeque
  ceilings     prints the most allocations and calls that an operation can make";

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn run(root: &Path, arguments: &[&str]) -> Outcome {
    let text: String = match arguments {
        ["check"] => return check::run(root),
        ["expand", name] => {
            let structure: Structure = Structure::named(name).ok_or(USAGE)?;
            listing(&sources(structure, root)?)?
        }
        ["ceilings"] => {
            let [allocations, calls]: [Ceilings; 2] = Ceilings::of_checkout(root)?;
            let line = |what: &str, Costs { push, pop, concat }: Costs| {
                let concat: String = if concat == 0 { String::new() } else { format!(", concatenation {concat}") };
                format!("  {what}: push {push}, pop {pop}{concat}\n")
            };
            let spines = allocations.named().into_iter().zip(calls.named()).map(|((name, nodes), (_, calls))| {
                format!("{name}\n")
                    + &line("allocations in the spine", nodes)
                    + &line("calls in the spine", calls)
                    + &line("allocations in a sequence", nodes.in_a_sequence())
            });
            spines.collect()
        }
        _ => return Err(USAGE.into()),
    };
    match io::stdout().write_all(text.as_bytes()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause.into()),
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let root: PathBuf = env::current_dir().unwrap_or_default();
    match run(&root, &arguments.iter().map(String::as_str).collect::<Vec<&str>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

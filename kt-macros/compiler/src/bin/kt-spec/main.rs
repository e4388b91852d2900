//! Works on the specifications of a checkout. `kt-macros/kt-spec` runs it.

mod check;

use std::env;
use std::error::Error;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use kt_compiler::{Ceilings, Structure, compile};

const USAGE: &str = "usage: kt-spec COMMAND, at the top of a checkout

  check        has rustc check the expansions, and leads each error back to its function
  expand NAME  prints the expansion of number, deque, layer or cadeque
  ceilings     prints the most allocations that an operation can make";

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn run(root: &Path, arguments: &[&str]) -> Outcome {
    let text: String = match arguments {
        ["check"] => return check::run(root),
        ["expand", name] => {
            let named = |structure: &Structure| format!("{structure:?}").eq_ignore_ascii_case(name);
            check::expansion(root, Structure::ALL.into_iter().find(named).ok_or(USAGE)?)?
        }
        ["ceilings"] => {
            let [deque, layer, cadeque] =
                [Structure::Deque, Structure::Layer, Structure::Cadeque].map(|one| compile(&one.sources(root)?));
            let Ceilings { push, pop, concat, .. } = Ceilings::new(&deque?.0, &layer?.0, &cadeque?.0);
            format!("push {push}\npop {pop}\nconcat {concat}\n")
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

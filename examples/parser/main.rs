//! A backtracking parser whose token queue has macro expansions spliced onto its front.
//!
//! A snapshot and a splice each take O(1), however many tokens are waiting.

mod grammar;
mod tokens;

use std::env;
use std::io::{self, Write};
use std::process::ExitCode;
use std::time::Instant;

use grammar::Parser;

const SAMPLE: &str = "
    def twice = 2 * ;
    def area = w * h ;
    w = 3 ; h = w + 1 ;
    twice (area + 1) ;
    w = 10 ; area ;
";

fn run(program: &str) -> Result<String, String> {
    let clock = Instant::now();
    let mut parser = Parser::new(tokens::read(program)?);
    let values = parser.program()?;
    let (splices, rewinds) = (parser.splices, parser.rewinds);
    Ok(format!("{program}\ngives {values:?}, after {splices} splices and {rewinds} rewinds: {:.1?}", clock.elapsed()))
}

fn main() -> ExitCode {
    let words: Vec<String> = env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let program = if words.is_empty() { SAMPLE.to_owned() } else { words.join(" ") };
    match run(&program).and_then(|report| writeln!(io::stdout(), "{report}").map_err(|cause| cause.to_string())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("parser: {cause}");
            ExitCode::FAILURE
        }
    }
}

#[test]
fn a_macro_is_expanded_where_it_is_used() {
    assert!(run(SAMPLE).unwrap().contains("gives [26, 40]"));
}

#[test]
fn bad_programs_name_the_cause() {
    let cases = [
        ("1 + ;", "expected a number, a name or `(`, found `;`"),
        ("(1", "expected `)`, found the end"),
        ("x ;", "`x` has no value"),
        ("1 ? 2 ;", "`?` is no token"),
        ("99999999999999999999 ;", "does not fit"),
        ("9223372036854775807 + 1 ;", "does not fit"),
        ("def a = a a ; a ;", "more than 100000 macro expansions"),
        (&"(".repeat(100_000), "nested more than 200 deep"),
    ];
    for (program, cause) in cases {
        assert!(run(program).unwrap_err().contains(cause), "{cause}");
    }
}

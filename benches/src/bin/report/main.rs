//! Runs the contests, the traces and the paper's experiment, and writes the tables and plots of the docs.
//!
//! In `benches/`, `cargo run --release --bin report -- WORK...` only prints the times of those works.

mod experiment;
mod headline;
mod plots;
mod replays;
mod tables;
mod targets;
mod timings;

use std::error::Error;
use std::process::Command;
use std::{env, fs, thread};

use benches::page::{self, PERFORMANCE};
use experiment::Cost;
use timings::{Timings, Wanted};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn machine() -> Outcome<String> {
    let processors = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = processors.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let model = model.map_or(env::consts::ARCH, |(_, model)| model);
    let compiler = String::from_utf8(Command::new("rustc").arg("--version").output()?.stdout)?;
    let compiler = compiler.split(" (").next().unwrap_or_default();
    Ok(format!("{model}, {} cores, {}, {compiler}", thread::available_parallelism()?, env::consts::OS))
}

fn main() -> Outcome {
    let wanted: Wanted = Wanted(env::args().skip(1).collect());
    let mut timings: Timings = Timings::measure(&wanted);
    replays::add_to(&mut timings, &wanted);
    if let Some(unknown) = wanted.0.iter().find(|work| !timings.0.keys().any(|case| case.work.starts_with(*work))) {
        return Err(format!("no work is named `{unknown}`; the replays need KT_TRACES").into());
    } else if !wanted.is_all() {
        println!("{}\n{}", tables::everything(&timings), targets::beside_release(&timings));
        return Ok(());
    }
    let machine = format!("Measured by `benches/run` on {}.\n", machine()?);
    page::fill(PERFORMANCE, "machine", &machine);
    page::fill(PERFORMANCE, "losses", &tables::losses(&timings));
    page::write_in_full("timings", &tables::everything(&timings));
    page::fill(PERFORMANCE, "long", &tables::long_values(&timings));
    let notes: &str =
        "Several cases count by their geometric mean. [Performance](docs/performance.md) has more, with the losses.";
    page::fill("README.md", "headline", &format!("{}\n{machine}{notes}\n", headline::table()?));
    plots::by_length("docs/by-length.svg", &timings)?;

    let curves = experiment::run();
    page::write_in_full("flatness", &tables::flatness(&curves));
    page::write_in_full("slowest", &tables::slowest(&curves));
    page::fill(PERFORMANCE, "slowest", &tables::slowest(&curves[..1]));
    plots::experiment("docs/flat-cost.svg", &curves, "median", |cost: Cost| cost.median)?;
    plots::experiment("docs/slowest.svg", &curves, "slowest", |cost: Cost| cost.slowest)?;
    println!("{}\n{}", targets::verdicts(&timings, &curves), targets::beside_release(&timings));
    println!("wrote {PERFORMANCE}, its plots, and the README's figures");
    Ok(())
}

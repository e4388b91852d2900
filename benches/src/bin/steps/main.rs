//! Times small steps beside `VecDeque`, and `cursor_mut` beside imbl's `focus_mut`. Prints each share over its target.
//!
//! In `benches/`: `cargo run --release --bin steps -- [--write | METHOD...]`. `--write` fills the performance page.

mod near_ends;
mod passes;

use std::env;
use std::rc::Rc;
use std::time::Duration;

use benches::page::{self, PERFORMANCE, figure, grouped};
use benches::peers::Element;
use benches::timer::Timer;
use benches::turns::Row;
use passes::{Reading, Timers};

const NEAR_END_TARGET: f64 = 10.0;
const READER_TARGET: f64 = 4.0;
const CURSOR_TARGET: f64 = 1.1;
const OURS: [&str; 3] = ["Cadeque", "SyncCadeque", "Deque"];

/// The methods that were asked for, and the misses so far.
struct Run {
    wanted: Vec<String>,
    misses: Vec<String>,
}

impl Run {
    fn wants(&self, name: &str) -> bool {
        self.wanted.is_empty() || self.wanted.iter().any(|word| name.starts_with(word))
    }

    /// The share of the slowest of our types.
    fn judge(&mut self, label: &str, timers: Timers, peer: &str, target: f64) -> f64 {
        let row: Row = Row::measure_or_try(timers, Duration::ZERO);
        let share: f64 = OURS.iter().filter_map(|ours| Some(row.share(ours, &[peer])?.1)).fold(0.0, f64::max);
        if share > target {
            self.misses.push(format!(
                "MISSED {label}: {} against {target}, in nanoseconds {:.1?}",
                figure(share),
                row.0
            ));
        }
        share
    }

    /// A heading, and a cell for each method.
    fn column<T: Element>(&mut self, len: usize) -> (String, Vec<(&'static str, f64)>) {
        let heading: String = format!("{} {}", grouped(len), T::NAME);
        let mut cases: Vec<(&'static str, Vec<(&'static str, Timer)>)> = Vec::new();
        for (peer, timers) in near_ends::cases::<T>(if cfg!(debug_assertions) { len.min(600) } else { len }) {
            cases.extend(timers.iter().skip(cases.len()).map(|(name, _)| (*name, Vec::new())));
            cases.iter_mut().zip(timers).for_each(|((_, all), (_, timer))| all.push((peer, timer)));
        }
        cases.retain(|(name, _)| self.wants(name));
        let cell =
            |(name, timers)| (name, self.judge(&format!("{name}, {heading}"), timers, "VecDeque", NEAR_END_TARGET));
        let cells: Vec<(&str, f64)> = cases.into_iter().map(cell).collect();
        (heading, cells)
    }

    /// The table, and a line with the worst share of each method.
    fn near_ends(&mut self) -> [String; 2] {
        let mut columns = Vec::from([8, 200, 50_000].map(|len| self.column::<u64>(len)));
        columns.extend([8, 50_000].map(|len| self.column::<Rc<u64>>(len)));
        columns.extend([8, 50_000].map(|len| self.column::<String>(len)));
        let header: Vec<&str> =
            ["Times `VecDeque`"].into_iter().chain(columns.iter().map(|column| &*column.0)).collect();
        let rows = columns[0].1.iter().enumerate().map(|(row, (name, _))| {
            [format!("`{name}`")].into_iter().chain(columns.iter().map(|column| figure(column.1[row].1))).collect()
        });
        let worst = columns[0].1.iter().enumerate().map(|(row, (name, _))| {
            format!("`{name}` {:.0}", columns.iter().map(|column| column.1[row].1).fold(0.0, f64::max))
        });
        [page::table(&header, rows), worst.collect::<Vec<String>>().join("; ")]
    }

    fn passes(&mut self) -> String {
        let scale: u32 = if cfg!(debug_assertions) { 1 } else { 1000 };
        let reader = |reading: Reading| move |is_shared: bool| reading.timers(20 * scale, is_shared);
        let cursor = |is_shared: bool| passes::running_sums(1000 * scale as usize, is_shared);
        type Case<'a> = (&'a str, &'a dyn Fn(bool) -> Timers, &'a str, f64);
        let cases: [Case<'_>; 5] = [
            ("reader(), a byte at a time", &reader(Reading::Bytes(1)), "VecDeque", READER_TARGET),
            ("reader(), 8 bytes at a time", &reader(Reading::Bytes(8)), "VecDeque", READER_TARGET),
            ("reader(), by lines of 9 bytes", &reader(Reading::Lines), "VecDeque", READER_TARGET),
            ("reader(), by serde_json", &reader(Reading::Json), "VecDeque", READER_TARGET),
            ("cursor_mut(), reading i - 1 and writing i, over a million u64", &cursor, "imbl Rc", CURSOR_TARGET),
        ];
        let mut rows: Vec<Vec<String>> = Vec::new();
        for (name, timers, peer, target) in cases {
            if self.wants(name) {
                let shares = [false, true].map(|is_shared| figure(self.judge(name, timers(is_shared), peer, target)));
                rows.push([name.to_owned(), format!("`{peer}`")].into_iter().chain(shares).collect());
            }
        }
        page::table(&["Share of the peer's time", "Peer", "Unshared", "Shared"], rows)
    }
}

fn main() {
    let (flags, wanted): (Vec<String>, Vec<String>) = env::args().skip(1).partition(|word| word == "--write");
    assert!(flags.is_empty() || wanted.is_empty(), "`--write` needs every method");
    let mut run: Run = Run { wanted, misses: Vec::new() };
    let ([near_ends, worst], passes): ([String; 2], String) = (run.near_ends(), run.passes());
    let tables: String = format!("{near_ends}\n{passes}");
    assert!(tables.lines().count() > 5, "no method's name starts with one of {:?}", run.wanted);
    println!("{tables}");
    if !cfg!(debug_assertions) {
        println!("{}", run.misses.join("\n"));
    }
    if !flags.is_empty() {
        page::write_in_full("steps", &tables);
        page::fill(PERFORMANCE, "steps", &format!("{worst}.\n\n{passes}"));
    }
}

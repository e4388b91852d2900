//! Times every method that we share with imbl, and prints our time as a share of imbl's.
//!
//! In `benches/`: `cargo run --release --bin sweep -- [--write | METHOD...]`. `--write` fills the performance page.

mod methods;

use std::env;
use std::rc::Rc;
use std::time::Duration;

use benches::page::{self, PERFORMANCE, grouped};
use benches::peers::{Element, ImblArc, ImblRc, RELEASED};
use benches::timer::Timer;
use benches::turns::Row;
use kt_cadeque::{Cadeque, SyncCadeque};
use methods::Swept;

/// What each table holds against what. The last is only printed.
const PAIRS: [(&str, &str); 3] = [("Cadeque", "imbl Rc"), ("SyncCadeque", "imbl Arc"), ("Cadeque", RELEASED)];

/// A heading, and the times of each method.
type Column = (String, Vec<(&'static str, Row)>);

fn column<T: Element>(len: usize, wanted: &[String]) -> Column {
    let len: usize = if cfg!(debug_assertions) { len.min(len / 1000 + 200) } else { len };
    let peers = [
        ("Cadeque", Cadeque::<T>::methods(len)),
        ("imbl Rc", ImblRc::<T>::methods(len)),
        ("SyncCadeque", SyncCadeque::<T>::methods(len)),
        ("imbl Arc", ImblArc::<T>::methods(len)),
        #[cfg(released)]
        (RELEASED, benches::released::Cadeque::<T>::methods(len)),
    ];
    let mut cases: Vec<(&str, Vec<(&str, Timer)>)> = peers[0].1.iter().map(|(name, _)| (*name, Vec::new())).collect();
    for (peer, methods) in peers {
        cases.iter_mut().zip(methods).for_each(|((_, timers), (_, timer))| timers.push((peer, timer)));
    }
    cases.retain(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| name.starts_with(word)));
    eprintln!("{len} {}", T::NAME);
    let rows = cases.into_iter().map(|(name, timers)| (name, Row::measure_or_try(timers, Duration::ZERO)));
    (format!("{} {}", grouped(len), T::NAME), rows.collect())
}

fn table(columns: &[Column], (ours, peer): (&str, &str)) -> String {
    let header: Vec<&str> = [ours].into_iter().chain(columns.iter().map(|column| &*column.0)).collect();
    let cell = |row: &Row| match row.share(ours, &[peer]).map_or(f64::NAN, |(_, share)| share) {
        ..0.005 => "<0.01".to_owned(),
        share => format!("{share:.2}"),
    };
    let rows = columns[0].1.iter().enumerate().map(|(row, (name, _))| {
        [format!("`{name}`")].into_iter().chain(columns.iter().map(|column| cell(&column.1[row].1))).collect()
    });
    page::table(&header, rows)
}

/// For each column, the methods in which either of our types is slower than imbl.
fn losses(columns: &[Column]) -> String {
    let loss = |(name, row): &(&str, Row)| {
        let shares = PAIRS[..2].iter().filter_map(|&(ours, peer)| Some(row.share(ours, &[peer])?.1));
        Some(shares.fold(0.0, f64::max)).filter(|&share| share >= 1.05).map(|share| format!("`{name}` {share:.1}"))
    };
    let lines = columns.iter().map(|(heading, rows)| (heading, rows.iter().filter_map(loss).collect::<Vec<String>>()));
    let lines = lines.filter(|(_, losses)| !losses.is_empty());
    lines.fold(String::new(), |text, (heading, losses)| format!("{text}- {heading}: {}\n", losses.join("; ")))
}

fn main() {
    let (flags, wanted): (Vec<String>, Vec<String>) = env::args().skip(1).partition(|word| word == "--write");
    assert!(flags.is_empty() || wanted.is_empty(), "`--write` needs every method");
    let mut columns: Vec<Column> = [3, 40, 5000, 700_000].map(|len| column::<u64>(len, &wanted)).into();
    assert!(!columns[0].1.is_empty(), "no method's name starts with one of {wanted:?}");
    columns.extend([3, 40, 5000, 50_000].map(|len| column::<Rc<u64>>(len, &wanted)));
    columns.extend([3, 40, 5000, 50_000].map(|len| column::<String>(len, &wanted)));
    let [local, sync]: [String; 2] = [PAIRS[0], PAIRS[1]].map(|pair| table(&columns, pair));
    println!("{local}\n{sync}");
    if cfg!(released) {
        println!("Beside {RELEASED}:\n\n{}", table(&columns, PAIRS[2]));
    }
    if !flags.is_empty() {
        page::write_in_full("sweep", &format!("{local}\n{sync}"));
        page::fill(PERFORMANCE, "sweep", &losses(&columns));
    }
}

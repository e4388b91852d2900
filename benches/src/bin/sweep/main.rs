//! Times every method that we share with imbl, and prints our time as a share of imbl's.
//!
//! In `benches/`: `cargo run --release --bin sweep -- [--write | METHOD...]`. `--write` fills the performance page.

mod methods;

use std::env;
use std::rc::Rc;
use std::time::Duration;

use benches::page::{self, PERFORMANCE, grouped};
use benches::peers::{Element, ImblArc, ImblRc};
use benches::timer::Timer;
use benches::turns::Row;
use kt_cadeque::{Cadeque, SyncCadeque};
use methods::Swept;

const PEERS: [&str; 4] = ["Cadeque", "imbl Rc", "SyncCadeque", "imbl Arc"];

/// A heading, and for each method the shares of `Cadeque` and of `SyncCadeque`.
type Column = (String, Vec<(&'static str, [f64; 2])>);

fn shares(timers: [Timer; 4]) -> [f64; 2] {
    let mut timers: Vec<(&str, Timer)> = PEERS.into_iter().zip(timers).collect();
    // An unoptimised run only shows that each case works.
    let row: Row = match cfg!(debug_assertions) {
        true => Row(timers.iter_mut().map(|(peer, timer)| (*peer, (timer.run)(1).as_secs_f64())).collect()),
        false => Row::measure(timers, Duration::ZERO),
    };
    [0, 2].map(|ours| row.0[PEERS[ours]] / row.0[PEERS[ours + 1]])
}

fn column<T: Element>(len: usize, wanted: &[String]) -> Column {
    let len: usize = if cfg!(debug_assertions) { len.min(len / 1000 + 200) } else { len };
    let ours = Cadeque::<T>::methods(len).into_iter().zip(SyncCadeque::<T>::methods(len));
    let theirs = ImblRc::<T>::methods(len).into_iter().zip(ImblArc::<T>::methods(len));
    let cases = ours.zip(theirs).map(|(((name, a), (_, c)), ((_, b), (_, d)))| (name, [a, b, c, d]));
    let cases = cases.filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| name.starts_with(word)));
    eprintln!("{len} {}", T::NAME);
    (format!("{} {}", grouped(len), T::NAME), cases.map(|(name, timers)| (name, shares(timers))).collect())
}

/// A loss of over a tenth is bold.
fn table(columns: &[Column], ours: usize) -> String {
    let header: Vec<&str> = [PEERS[2 * ours]].into_iter().chain(columns.iter().map(|column| &*column.0)).collect();
    let cell = |share: f64| match share {
        ..0.005 => "<0.01".to_owned(),
        ..1.105 => format!("{share:.2}"),
        _ => format!("**{share:.1}**"),
    };
    let rows = columns[0].1.iter().enumerate().map(|(row, (name, _))| {
        [format!("`{name}`")].into_iter().chain(columns.iter().map(|column| cell(column.1[row].1[ours]))).collect()
    });
    page::table(&header, rows)
}

fn main() {
    let (flags, wanted): (Vec<String>, Vec<String>) = env::args().skip(1).partition(|word| word == "--write");
    assert!(flags.is_empty() || wanted.is_empty(), "`--write` needs every method");
    let mut columns: Vec<Column> = [3, 40, 5000, 700_000].map(|len| column::<u64>(len, &wanted)).into();
    assert!(!columns[0].1.is_empty(), "no method's name starts with one of {wanted:?}");
    columns.extend([3, 40, 5000, 50_000].map(|len| column::<Rc<u64>>(len, &wanted)));
    columns.extend([3, 40, 5000, 50_000].map(|len| column::<String>(len, &wanted)));
    let [local, sync]: [String; 2] = [0, 1].map(|ours| table(&columns, ours));
    println!("{local}\n{sync}");
    if !flags.is_empty() {
        page::fill(PERFORMANCE, "sweep", &local);
        page::fill(PERFORMANCE, "sweep of sync", &sync);
    }
}

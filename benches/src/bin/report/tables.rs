//! The tables of times.

use std::collections::BTreeMap;

use benches::contests::Case;
use benches::history::Operation;
use benches::page::{figure, grouped, table};
use benches::turns::Row;

use crate::experiment::Curve;
use crate::timings::{PEERS, RIVALS, Timings};

fn cell(time: Option<f64>) -> String {
    time.map(figure).unwrap_or_default()
}

pub fn label(case: &Case) -> String {
    format!("`{}`, {} {}", case.work, grouped(case.len), case.element)
}

/// Every case in which a rival beats `Cadeque`, or `imbl::Vector` beats `SyncCadeque`. A work takes one line.
pub fn losses(timings: &Timings) -> String {
    let mut works: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for (ours, peers) in [("Cadeque", RIVALS), ("SyncCadeque", &["imbl Arc"])] {
        for (case, row) in &timings.0 {
            let Some((peer, share)) = row.share(ours, peers).filter(|&(_, share)| share > 1.0) else { continue };
            let (len, kind): (String, &str) = (grouped(case.len), if ours == "Cadeque" { "" } else { ", sync" });
            let loss: String = format!("{} of {peer} ({len} {}{kind})", figure(share), case.element);
            works.entry(&case.work).or_default().push(loss);
        }
    }
    works.iter().fold(String::new(), |text, (work, losses)| format!("{text}- `{work}`: {}\n", losses.join("; ")))
}

/// For each work, the longest case of plain elements that imbl takes part in.
pub fn long_values(timings: &Timings) -> String {
    const SHOWN: [&str; 6] = ["Cadeque", "SyncCadeque", "imbl Rc", "fingertrees", "VecDeque", "ropey"];
    let plain = timings.0.iter().filter(|(case, row)| {
        matches!(case.element, "u64" | "char") && case.len <= 1_000_000 && row.time("imbl Rc").is_some()
    });
    // The cases of a work come by length, so the last one stays.
    let longest: BTreeMap<&str, (&Case, &Row)> = plain.map(|(case, row)| (&*case.work, (case, row))).collect();
    let rows = longest.values().map(|(case, row)| times(label(case), row, &SHOWN));
    table(&[&["Nanoseconds per operation"], &SHOWN[..]].concat(), rows)
}

fn times(label: String, row: &Row, peers: &[&str]) -> Vec<String> {
    [label].into_iter().chain(peers.iter().map(|peer| cell(row.time(peer)))).collect()
}

pub fn everything(timings: &Timings) -> String {
    let rows = timings.0.iter().map(|(case, row)| times(label(case), row, &PEERS));
    table(&[&["Nanoseconds per operation"], &PEERS[..]].concat(), rows)
}

/// A row for each operation of our two variants.
fn by_operation(curves: &[Curve], cells: impl Fn(&Curve, usize) -> Vec<String>) -> Vec<Vec<String>> {
    let row = |curve: &Curve, operation: Operation| {
        [vec![format!("{}, `{}`", curve.peer, operation.name())], cells(curve, operation as usize)].concat()
    };
    curves.iter().take(2).flat_map(|curve| Operation::ALL.map(|operation| row(curve, operation))).collect()
}

pub fn flatness(curves: &[Curve]) -> String {
    let rows = by_operation(curves, |curve, operation| {
        let [short, long] = [20, 40].map(|bin| curve.costs[bin][operation].median);
        vec![figure(short), figure(long), figure(long / short)]
    });
    table(&["Median, in nanoseconds", "2^20", "2^40", "Ratio"], rows)
}

pub fn slowest(curves: &[Curve]) -> String {
    let rows = by_operation(curves, |curve, operation| {
        let slowest = curve.costs[1..].chunks(10).map(|bins| bins.iter().map(|bin| bin[operation].slowest));
        slowest.map(|times| figure(times.fold(0.0, f64::max))).collect()
    });
    table(&["Lengths below", "2^10", "2^20", "2^30", "2^40"], rows)
}

//! The tables of times.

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

/// Every case in which a rival beats `Cadeque`, or `imbl::Vector` beats `SyncCadeque`.
pub fn losses(timings: &Timings) -> String {
    let contests = [("Cadeque", RIVALS), ("SyncCadeque", &["imbl Arc"])];
    let rows = contests.iter().flat_map(|&(ours, peers)| {
        timings.0.iter().filter_map(move |(case, row)| {
            let (peer, share) = row.share(ours, peers).filter(|&(_, share)| share > 1.0)?;
            Some(vec![label(case), ours.to_owned(), peer.to_owned(), figure(share)])
        })
    });
    table(&["Case", "Ours", "Peer", "Times as slow"], rows)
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
    curves[..2].iter().flat_map(|curve| Operation::ALL.map(|operation| row(curve, operation))).collect()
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

//! The README's figures. They are worked out from the tables that the benchmarks have written, so they cannot disagree.

use std::fs;

use benches::page::{self, PERFORMANCE};

use crate::Outcome;

/// The README's label, the table, and how the labels of its rows start.
type Line = (&'static str, &'static str, &'static str);

const LINES: [Line; 7] = [
    ("Eleven jobs of an interpreter, on short lists", "short", ""),
    ("Push, keeping every version", "timings", "`keep_versions`, 100,000 u64"),
    ("Concatenate two long sequences", "timings", "`concat_histories`, 524,288 u64"),
    ("Index a million elements at random", "timings", "`get`, 1,000,000 u64"),
    ("Replay three real editing traces, keeping 1,000 versions", "timings", "`replay "),
    ("The same as bytes, finding each edit's line", "lines", "1,000 kept"),
    ("Replay them with no old version", "timings", "`replay_in_place "),
];

/// The names that the tables give each peer.
const PEERS: [&[&str]; 3] = [&["`EcoVec`"], &["imbl Rc", "`Rc<imbl>`"], &["ropey"]];

/// This row of the table of short values is about a long one.
const LONG_LIST: &str = "Index 20,000";

fn cells(row: &str) -> Vec<&str> {
    row.trim_matches('|').split('|').map(str::trim).collect()
}

/// Our time over that of `peer`, in each row of the line that has both.
fn shares(page: &str, (_, name, start): Line, peer: &[&str]) -> Outcome<Vec<f64>> {
    let (_, rest) = page.split_once(&format!("<!-- {name} -->\n\n")).ok_or(format!("no table is named {name}"))?;
    let mut rows = rest.lines().take_while(|row| row.starts_with('|')).map(cells);
    let header: Vec<&str> = rows.next().unwrap_or_default();
    let Some(column) = header.iter().position(|title| peer.contains(title)) else { return Ok(Vec::new()) };
    let time = |cell: &str| cell.replace(',', "").parse::<f64>().ok();
    let wanted = rows.filter(|row| row[0].starts_with(start) && !row[0].starts_with(LONG_LIST));
    Ok(wanted.filter_map(|row| Some(time(row[1])? / time(row[column])?)).collect())
}

/// The geometric mean. Where there are many rows, their range follows.
fn summary(shares: &[f64]) -> String {
    let rounded = |share: f64| format!("{share:.*}", if share < 0.1 { 3 } else { 2 });
    let mean: f64 = (shares.iter().map(|share| share.ln()).sum::<f64>() / shares.len() as f64).exp();
    let [least, most]: [f64; 2] = [f64::min, f64::max].map(|pick| shares.iter().copied().fold(mean, pick));
    match shares.len() {
        0 => String::new(),
        1..=3 => rounded(mean),
        _ => format!("{} ({} to {})", rounded(mean), rounded(least), rounded(most)),
    }
}

pub fn table() -> Outcome<String> {
    let timings: String = fs::read_to_string(page::in_full("timings"))?;
    let page: String = fs::read_to_string(page::in_repository(PERFORMANCE))? + "<!-- timings -->\n\n" + &timings;
    let mut rows: Vec<Vec<String>> = Vec::new();
    for line in LINES {
        let mut row: Vec<String> = vec![line.0.to_owned()];
        for peer in PEERS {
            row.push(summary(&shares(&page, line, peer)?));
        }
        // Without the traces, the replays have no figures.
        if row[1..].iter().any(|cell| !cell.is_empty()) {
            rows.push(row);
        }
    }
    Ok(page::table(&["Our time over the other's: below 1 is faster", "`EcoVec`", "`imbl::Vector`", "ropey"], rows))
}

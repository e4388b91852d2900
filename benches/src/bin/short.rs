//! Times what an interpreter does with short lists, and prints the verdict on each target.
//!
//! In `benches/`: `cargo run --release --bin short -- [--write | WORK...]`. `--write` fills the performance page.

use std::env;
use std::time::Duration;

use benches::page::{self, PERFORMANCE, figure};
use benches::peers::RELEASED;
use benches::short::{self, RIVALS, WORKS, Work};
use benches::turns::Row;

/// The most that the geometric mean may be, over all the works but indexing.
const MEAN_TARGET: f64 = 0.9;

/// The peers that a work is held against, and the largest share of the best one's time that it should take.
fn target(work: Work) -> (&'static [&'static str], f64) {
    match work {
        Work::Map => (&["EcoVec"], 1.4),
        Work::Index => (&["Rc<imbl>"], 1.1),
        _ => (&RIVALS, 1.4),
    }
}

fn verdict(label: &str, share: f64, target: f64) -> String {
    format!("{label}: {} against {target}, {}\n", figure(share), if share <= target { "met" } else { "MISSED" })
}

fn main() {
    let (flags, wanted): (Vec<String>, Vec<String>) = env::args().skip(1).partition(|word| word == "--write");
    assert!(flags.is_empty() || wanted.is_empty(), "`--write` needs every work");
    if let Some(unknown) = wanted.iter().find(|word| WORKS.iter().all(|(_, name, _)| name != word)) {
        panic!("no work is named `{unknown}`; they are {:?}", WORKS.map(|(_, name, _)| name));
    }
    let peers: Vec<&str> = [&["Cadeque"], &RIVALS[..]].concat();
    let (mut rows, mut shares, mut verdicts): (Vec<Vec<String>>, Vec<f64>, String) = Default::default();
    for (work, _, label) in
        WORKS.into_iter().filter(|(_, name, _)| wanted.is_empty() || wanted.iter().any(|it| it == name))
    {
        let row: Row = Row::measure_or_try(short::timers(work), Duration::from_secs(3));
        let (rivals, most): (&[&str], f64) = target(work);
        let (best, share): (&str, f64) = row.share("Cadeque", rivals).expect("every rival has run");
        let times = peers.iter().map(|peer| row.time(peer).map(figure).unwrap_or_default());
        rows.push(
            [label.to_owned()].into_iter().chain(times).chain([format!("{} of `{best}`", figure(share))]).collect(),
        );
        shares.extend((work != Work::Index).then_some(share));
        verdicts += &verdict(label, share, most);
        verdicts.extend(row.share("Cadeque", &[RELEASED]).map(|(peer, share)| verdict(peer, share, 1.1)));
    }
    let names: Vec<String> = peers.iter().map(|peer| format!("`{peer}`")).collect();
    let header: Vec<&str> =
        ["Nanoseconds"].into_iter().chain(names.iter().map(String::as_str)).chain(["Our share"]).collect();
    let mut table: String = page::table(&header, rows);
    if wanted.is_empty() {
        let mean: f64 = (shares.iter().map(|share| share.ln()).sum::<f64>() / shares.len() as f64).exp();
        table += &format!("\nThe geometric mean of the first eleven shares is {}.\n", figure(mean));
        verdicts += &verdict("Geometric mean", mean, MEAN_TARGET);
    }
    println!("{table}\n{verdicts}");
    if !flags.is_empty() {
        page::fill(PERFORMANCE, "short", &table);
    }
}

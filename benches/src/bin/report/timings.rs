//! The results that criterion left in its folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::Outcome;

pub const PEERS: [&str; 9] = [
    "Cadeque",
    "imbl Rc",
    "fingertrees",
    "rpds Vector",
    "rpds Queue",
    "VecDeque",
    "SyncCadeque",
    "imbl Arc",
    "chunk = 1",
];
pub const PERSISTENT_PEERS: &[&str] = &["imbl Rc", "imbl Arc", "fingertrees", "rpds Vector", "rpds Queue"];

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Case {
    pub element: String,
    pub work: String,
    pub len: usize,
}

/// The median nanoseconds per operation, for each peer that ran a case.
#[derive(Default)]
pub struct Row(pub BTreeMap<String, f64>);

impl Row {
    pub fn time(&self, peer: &str) -> Option<f64> {
        self.0.get(peer).copied()
    }

    /// The fastest of `peers`, and our time as a share of its time.
    pub fn share<'a>(&self, ours: &str, peers: &[&'a str]) -> Option<(&'a str, f64)> {
        let ours = self.time(ours)?;
        peers.iter().filter_map(|&peer| Some((peer, ours / self.time(peer)?))).max_by(|a, b| a.1.total_cmp(&b.1))
    }
}

#[derive(Default)]
pub struct Timings(pub BTreeMap<Case, Row>);

impl Timings {
    pub fn read(folder: &Path) -> Outcome<Self> {
        let mut timings = Self::default();
        timings.gather(folder).map_err(|cause| format!("{}: {cause}", folder.display()))?;
        Ok(timings)
    }

    fn gather(&mut self, folder: &Path) -> Outcome {
        if folder.ends_with("new") {
            let json = |name: &str| -> Outcome<Value> { Ok(serde_json::from_slice(&fs::read(folder.join(name))?)?) };
            return Ok(self
                .add(&json("benchmark.json")?, &json("estimates.json")?)
                .ok_or("not a result of `peers`")?);
        }
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            if path.is_dir() {
                self.gather(&path)?;
            }
        }
        Ok(())
    }

    fn add(&mut self, benchmark: &Value, estimates: &Value) -> Option<()> {
        let (work, element) = benchmark["group_id"].as_str()?.rsplit_once(':')?;
        let len = benchmark["value_str"].as_str()?.parse().ok()?;
        let time = estimates["median"]["point_estimate"].as_f64()? / benchmark["throughput"]["Elements"].as_f64()?;
        let row = self.0.entry(Case { element: element.to_owned(), work: work.to_owned(), len }).or_default();
        row.0.insert(benchmark["function_id"].as_str()?.to_owned(), time);
        Some(())
    }

    /// The cases of a work, by length, with any element but `String`.
    pub fn of<'a>(&'a self, work: &'a str) -> impl Iterator<Item = (&'a Case, &'a Row)> {
        self.0.iter().filter(move |(case, _)| case.element != "String" && case.work.split(' ').next() == Some(work))
    }
}

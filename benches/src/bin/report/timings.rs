//! Times every contest.

use std::collections::BTreeMap;
use std::time::Duration;

use benches::contests::{self, Case};
use benches::peers::RELEASED;
use benches::turns::Row;

const CONTEST: Duration = Duration::from_secs(3);

pub const PEERS: [&str; 11] = [
    "Cadeque",
    "imbl Rc",
    "fingertrees",
    "rpds Vector",
    "rpds Queue",
    "VecDeque",
    "SyncCadeque",
    "imbl Arc",
    "chunk = 1",
    "ropey",
    RELEASED,
];
/// rpds's `Queue` is not among them: it has no concatenation, indexing or `pop_back`.
pub const RIVALS: &[&str] = &["imbl Rc", "imbl Arc", "fingertrees", "rpds Vector", "ropey"];

/// The works to time. None stands for all.
pub struct Wanted(pub Vec<String>);

impl Wanted {
    pub fn is_all(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has(&self, work: &str) -> bool {
        self.is_all() || self.0.iter().any(|wanted| wanted == work)
    }
}

pub struct Timings(pub BTreeMap<Case, Row>);

impl Timings {
    pub fn measure(wanted: &Wanted) -> Self {
        let contests: Vec<_> = contests::all().into_iter().filter(|(case, _)| wanted.has(&case.work)).collect();
        let count = contests.len();
        let rows = contests.into_iter().zip(1..).map(|((case, timers), number)| {
            eprintln!("{number}/{count}: {}, {} {}", case.work, case.len, case.element);
            (case, Row::measure(timers, CONTEST))
        });
        Self(rows.collect())
    }

    /// The cases of a work, by length.
    pub fn of<'a>(&'a self, work: &'a str, element: &'a str) -> impl Iterator<Item = (&'a Case, &'a Row)> {
        self.0.iter().filter(move |(case, _)| case.element == element && case.work.split(' ').next() == Some(work))
    }
}

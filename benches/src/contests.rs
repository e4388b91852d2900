//! Every workload on every peer that has its operations.

use std::collections::VecDeque;
use std::rc::Rc;

use kt_cadeque::{Cadeque, SyncCadeque};

use crate::peers::{Element, FingerTree, ImblArc, ImblRc, Unchunked};
use crate::timer::Timer;
use crate::{parallel, work};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Case {
    pub element: &'static str,
    pub work: String,
    pub len: usize,
}

/// A case, and a timer for each peer.
pub type Contest = (Case, Vec<(&'static str, Timer)>);

/// Gives a workload to the peers that have every operation, and to the extra ones. `only` leaves fingertrees out.
macro_rules! compare {
    ($contests:ident, $work:ident, $lengths:expr $(, $name:literal: $Extra:ty)*) => {
        compare!(only $contests, $work, $lengths $(, $name: $Extra)*, "fingertrees": FingerTree<T>)
    };
    (only $contests:ident, $work:ident, $lengths:expr $(, $name:literal: $Extra:ty)*) => {
        for &len in $lengths {
            // An unoptimised run only shows that each benchmark works.
            let len = if cfg!(debug_assertions) { len.min(len / 32 + 1000) } else { len };
            let mut timers = vec![
                ("Cadeque", work::$work::<T, Cadeque<T>>(len)),
                ("imbl Rc", work::$work::<T, ImblRc<T>>(len)),
                ("SyncCadeque", work::$work::<T, SyncCadeque<T>>(len)),
                ("imbl Arc", work::$work::<T, ImblArc<T>>(len)),
                #[cfg(released)]
                (crate::peers::RELEASED, work::$work::<T, released::Cadeque<T>>(len)),
            ];
            $(if len <= NODE_PER_ELEMENT || $name == "VecDeque" {
                timers.push(($name, work::$work::<T, $Extra>(len)));
            })*
            if len <= NODE_PER_ELEMENT {
                timers.push(("chunk = 1", work::$work::<T, Unchunked<T>>(len)));
            }
            $contests.push((Case { element: T::NAME, work: stringify!($work).to_owned(), len }, timers));
        }
    };
}

/// Peers that allocate for each element stop here: ten million would take them minutes, and change no ranking.
const NODE_PER_ELEMENT: usize = 1_000_000;

fn ends<T: Element>(c: &mut Vec<Contest>, lengths: &[usize]) {
    compare!(c, push_back, lengths, "VecDeque": VecDeque<T>, "rpds Vector": rpds::Vector<T>, "rpds Queue": rpds::Queue<T>);
    compare!(c, push_front, lengths, "VecDeque": VecDeque<T>);
    compare!(c, pop_front, lengths, "VecDeque": VecDeque<T>, "rpds Queue": rpds::Queue<T>);
    compare!(c, pop_back, lengths, "VecDeque": VecDeque<T>, "rpds Vector": rpds::Vector<T>);
    compare!(c, steady_queue, lengths, "VecDeque": VecDeque<T>, "rpds Queue": rpds::Queue<T>);
    compare!(c, iterate, lengths, "VecDeque": VecDeque<T>, "rpds Vector": rpds::Vector<T>);
}

fn versions<T: Element>(c: &mut Vec<Contest>, lengths: &[usize]) {
    compare!(c, shared_push, lengths, "rpds Vector": rpds::Vector<T>, "rpds Queue": rpds::Queue<T>);
    compare!(c, shared_pop, lengths, "rpds Queue": rpds::Queue<T>);
    compare!(c, repeated_pop, lengths, "rpds Queue": rpds::Queue<T>);
    compare!(c, keep_versions, lengths, "rpds Vector": rpds::Vector<T>, "rpds Queue": rpds::Queue<T>);
}

fn branches<T: Element>(c: &mut Vec<Contest>, lengths: &[usize]) {
    compare!(c, clone_and_push, lengths);
    compare!(c, push_on_base, &[10_000]);
    compare!(c, push_on_version, &[10_000]);
}

fn joins<T: Element>(c: &mut Vec<Contest>) {
    compare!(c, append_block, &[100_000], "VecDeque": VecDeque<T>);
    compare!(c, append_and_pop, &[100_000], "VecDeque": VecDeque<T>);
    compare!(c, concat_histories, &[1 << 19]);
}

fn lists<T: Element>(c: &mut Vec<Contest>) {
    compare!(c, one_plus_list, &[1000]);
    compare!(c, list_plus_one, &[1000]);
    compare!(c, list_plus_block, &[7000]);
}

fn threads(c: &mut Vec<Contest>) {
    let len: usize = if cfg!(debug_assertions) { 10_000 } else { 4_000_000 };
    for (work, timers) in [("parallel_sum", parallel::sum(len)), ("parallel_collect", parallel::collect(len))] {
        c.push((Case { element: u64::NAME, work: work.to_owned(), len }, timers));
    }
}

fn positions<T: Element>(c: &mut Vec<Contest>) {
    compare!(c, concat_pushed, &[1_000_000]);
    compare!(c, get, &[1000, 1_000_000], "VecDeque": VecDeque<T>, "rpds Vector": rpds::Vector<T>);
    compare!(c, split_off, &[1_000_000]);
}

fn edits<T: Element>(c: &mut Vec<Contest>, lengths: &[usize]) {
    compare!(only c, update, lengths);
    compare!(only c, skip, lengths);
    compare!(only c, take, lengths);
    compare!(only c, insert, lengths);
}

pub fn all() -> Vec<Contest> {
    let mut contests = Vec::new();
    let c = &mut contests;
    ends::<u64>(c, &[8, 1000, 100_000, 10_000_000]);
    versions::<u64>(c, &[8, 1000, 100_000]);
    joins::<u64>(c);
    positions::<u64>(c);
    edits::<u64>(c, &[1000, 1_000_000]);
    edits::<Rc<u64>>(c, &[1000]);
    ends::<String>(c, &[100_000]);
    versions::<String>(c, &[1000, 100_000]);
    versions::<Rc<u64>>(c, &[1000, 100_000]);
    branches::<u64>(c, &[100_000]);
    branches::<Rc<u64>>(c, &[100_000]);
    branches::<String>(c, &[100_000]);
    joins::<String>(c);
    lists::<Rc<u64>>(c);
    lists::<String>(c);
    threads(c);
    contests
}

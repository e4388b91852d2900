//! Every workload on every peer that has its operations. Names are `work:element/peer/length`.

use std::collections::VecDeque;
use std::time::Duration;

use benches::peers::{Element, FingerTree, ImblArc, ImblRc, Unchunked};
use benches::work::{self, Timer};
use criterion::{BenchmarkId, Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use kt_cadeque::{Cadeque, SyncCadeque};

fn measure(criterion: &mut Criterion, group: &str, peer: &str, len: usize, mut timer: Timer) {
    let mut group = criterion.benchmark_group(group);
    group.sampling_mode(SamplingMode::Flat).throughput(Throughput::Elements(timer.operations as u64));
    group.bench_function(BenchmarkId::new(peer, len), |bencher| bencher.iter_custom(&mut timer.run));
}

/// Runs a workload on the five peers that have every operation, and on the extra ones.
macro_rules! compare {
    ($criterion:ident, $work:ident, $lengths:expr $(, $name:literal: $Extra:ty)*) => {
        for &len in $lengths {
            // An unoptimised run only shows that each benchmark works.
            let len = if cfg!(debug_assertions) { len.min(len / 32 + 1000) } else { len };
            let group = format!("{}:{}", stringify!($work), T::NAME);
            let mut measure = |peer: &str, timer: Timer| measure($criterion, &group, peer, len, timer);
            measure("Cadeque", work::$work::<T, Cadeque<T>>(len));
            measure("imbl Rc", work::$work::<T, ImblRc<T>>(len));
            measure("SyncCadeque", work::$work::<T, SyncCadeque<T>>(len));
            measure("imbl Arc", work::$work::<T, ImblArc<T>>(len));
            $(if len <= NODE_PER_ELEMENT || $name == "VecDeque" {
                measure($name, work::$work::<T, $Extra>(len));
            })*
            if len <= NODE_PER_ELEMENT {
                measure("fingertrees", work::$work::<T, FingerTree<T>>(len));
                measure("chunk = 1", work::$work::<T, Unchunked<T>>(len));
            }
        }
    };
}

/// Peers that allocate for each element stop here: ten million would take them minutes, and change no ranking.
const NODE_PER_ELEMENT: usize = 1_000_000;

fn ends<T: Element>(c: &mut Criterion, lengths: &[usize]) {
    compare!(c, push_back, lengths, "VecDeque": VecDeque<T>, "rpds Vector": rpds::Vector<T>, "rpds Queue": rpds::Queue<T>);
    compare!(c, push_front, lengths, "VecDeque": VecDeque<T>);
    compare!(c, pop_front, lengths, "VecDeque": VecDeque<T>, "rpds Queue": rpds::Queue<T>);
    compare!(c, pop_back, lengths, "VecDeque": VecDeque<T>, "rpds Vector": rpds::Vector<T>);
    compare!(c, steady_queue, lengths, "VecDeque": VecDeque<T>, "rpds Queue": rpds::Queue<T>);
    compare!(c, iterate, lengths, "VecDeque": VecDeque<T>, "rpds Vector": rpds::Vector<T>);
}

fn versions<T: Element>(c: &mut Criterion, lengths: &[usize]) {
    compare!(c, shared_push, lengths, "rpds Vector": rpds::Vector<T>, "rpds Queue": rpds::Queue<T>);
    compare!(c, shared_pop, lengths, "rpds Queue": rpds::Queue<T>);
    compare!(c, keep_versions, lengths, "rpds Vector": rpds::Vector<T>, "rpds Queue": rpds::Queue<T>);
}

fn joins<T: Element>(c: &mut Criterion) {
    compare!(c, append_block, &[100_000], "VecDeque": VecDeque<T>);
    compare!(c, append_and_pop, &[100_000], "VecDeque": VecDeque<T>);
    compare!(c, concat_histories, &[1 << 19]);
}

fn positions<T: Element>(c: &mut Criterion) {
    compare!(c, concat_pushed, &[1_000_000]);
    compare!(c, get, &[1000, 1_000_000], "VecDeque": VecDeque<T>, "rpds Vector": rpds::Vector<T>);
    compare!(c, split_off, &[1_000_000]);
}

fn everything(c: &mut Criterion) {
    ends::<u64>(c, &[8, 1000, 100_000, 10_000_000]);
    versions::<u64>(c, &[8, 1000, 100_000]);
    joins::<u64>(c);
    positions::<u64>(c);
    ends::<String>(c, &[100_000]);
    versions::<String>(c, &[1000]);
    joins::<String>(c);
}

criterion_group! {
    name = all;
    config = Criterion::default()
        .sample_size(10)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(80))
        .measurement_time(Duration::from_millis(300));
    targets = everything
}
criterion_main!(all);

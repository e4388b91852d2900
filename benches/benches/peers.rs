//! Every contest under criterion. Names are `work:element/peer/length`.

use std::time::Duration;

use benches::contests;
use criterion::{BenchmarkId, Criterion, SamplingMode, Throughput, criterion_group, criterion_main};

fn everything(criterion: &mut Criterion) {
    for (case, timers) in contests::all() {
        let mut group = criterion.benchmark_group(format!("{}:{}", case.work, case.element));
        for (peer, mut timer) in timers {
            group.sampling_mode(SamplingMode::Flat).throughput(Throughput::Elements(timer.operations as u64));
            group.bench_function(BenchmarkId::new(peer, case.len), |bencher| bencher.iter_custom(&mut timer.run));
        }
    }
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

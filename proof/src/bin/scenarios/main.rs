//! Runs seeded scenarios on the real spines, and writes them out with the digest of every result, for Rocq to replay.

mod digest;
mod numbers;
mod steps;

use std::collections::BTreeSet;
use std::fs;

use digest::Digest;
use fastrand::Rng;
use kt_cadeque::__private::prelude::weigh;
use kt_cadeque::__private::{Flat, layered};
use kt_cadeque::{cadeque, deque};
use proof::{Outcome, workplace};
use steps::{Join, Limits, Step, VERSIONS, join, over_two_leaves};
use support::allocations::Counting;
use support::{Policy, Spine, cases_reached, marked_cases, small_chunks, unchunked, unchunked_deque};

#[global_allocator]
static ALLOCATOR: Counting = Counting;

const STEPS: usize = 400;
const FLAT: &str = "Flat 32";
const HEADING: &str = "From KT Require Import Replay.\nOpen Scope uint63_scope.\n";
const PROOF: &str = "Proof. vm_compute. reflexivity. Qed.\n";

/// The scenarios of one spine.
struct Series<S, M: Policy> {
    /// Its name in `Replay.v`.
    machine: &'static str,
    join: Join<S, M>,
    /// So many seeds are always kept. A later one is kept only if it reaches a new case.
    first_seeds: u64,
    longest: usize,
    run: usize,
    /// Every case that is marked in these must be reached.
    folders: &'static [&'static str],
}

impl<S: Spine<M>, M: Policy> Series<S, M> {
    /// Takes the steps of `seed`, and shows each with its target, its allocations, the new version and the digest of its
    /// other results.
    fn run(&self, seed: u64, mut show: impl FnMut(usize, &Step, usize, &S, Digest)) {
        let (rng, mut versions): (&mut Rng, [S; VERSIONS]) =
            (&mut Rng::with_seed(seed), [const { S::EMPTY }; VERSIONS]);
        let chunks: usize = if self.machine == FLAT { 32 } else { usize::MAX };
        let limits: Limits =
            Limits { longest: self.longest >> (seed % 4), run: self.run, chunks, has_joins: self.join.is_some() };
        let opening: Vec<(usize, Step)> =
            if limits.has_joins && seed % 5 == 4 { over_two_leaves(rng) } else { Vec::new() };
        let mut opening = opening.into_iter();
        for _ in 0..STEPS {
            let (target, step): (usize, Step) = opening.next().unwrap_or_else(|| {
                loop {
                    let target: usize = rng.usize(..VERSIONS);
                    if let Some(step) = Step::random(versions.each_ref().map(weigh), target, limits, rng) {
                        break (target, step);
                    }
                }
            });
            let allocations: usize = step.allocations(&versions, target, self.join);
            let others: Digest = step.take(&mut versions, target, self.join);
            show(target, &step, allocations, &versions[target], others);
        }
    }

    /// In Rocq.
    fn examples(&self, _: S) -> Outcome<String> {
        let mut missing: BTreeSet<String> = self.folders.iter().flat_map(|folder| marked_cases(folder)).collect();
        let (cases, mut examples, mut heaviest): (usize, Vec<String>, usize) = (missing.len(), Vec::new(), 0);
        for seed in 0..4000 {
            if missing.is_empty() && seed >= self.first_seeds {
                let (name, count): (&str, usize) = (self.machine, examples.len());
                println!(
                    "{name}: {count} scenarios of {STEPS} steps, up to {heaviest} elements, reach {cases} marked cases"
                );
                return Ok(examples.concat());
            }
            let reached: BTreeSet<&str> = cases_reached(|| self.run(seed, |_, _, _, _, _| ()));
            if reached.iter().filter(|case| missing.remove(**case)).count() > 0 || seed < self.first_seeds {
                let mut steps: Vec<String> = Vec::new();
                self.run(seed, |target, step, allocations, version, mut digest| {
                    digest.spine(version);
                    steps.push(format!("({target}, {step}, {allocations}, {})", digest.0));
                    heaviest = heaviest.max(weigh(version));
                });
                let (machine, steps): (&str, String) = (self.machine, steps.join(";\n"));
                let name: String = format!("{}_{seed}", machine.replace(' ', "_"));
                examples.push(format!("Example {name} : replay ({machine}) {VERSIONS} [\n{steps}] = Agrees.\n{PROOF}"));
            }
        }
        Err(format!("no scenario reaches {missing:?}").into())
    }
}

fn main() -> Outcome {
    let folders: &[&str] = &["kt-macros/spec", "kt-runtime/spec/buffer"];
    let cadeque = Series { machine: "Cadeque", join: Some(join), first_seeds: 4, longest: 6400, run: 64, folders };
    let folders: &[&str] = &["kt-runtime/spec/deque"];
    let deque = Series { machine: "Deque", join: None, first_seeds: 4, longest: 3200, run: 64, folders };
    let cores: String = cadeque.examples(unchunked::Spine::EMPTY)? + &deque.examples(unchunked_deque::Spine::EMPTY)?;
    let flat = Series { machine: FLAT, join: Some(join), first_seeds: 2, longest: 128, run: 32, folders: &[] };
    let cores: String = cores + &flat.examples(Flat::<cadeque::ThisPolicy>::EMPTY)?;
    fs::write(workplace().join("CoreScenarios.v"), format!("{HEADING}{}{PROOF}{cores}", numbers::example()))?;

    let spines = (layered::<small_chunks::Spine, _>(), layered::<cadeque::Spine, _>(), layered::<deque::Spine, _>());
    let folders: &[&str] = &["kt-runtime/spec/layer"];
    let narrow =
        Series { machine: "LayeredCadeque 4", join: Some(join), first_seeds: 4, longest: 12_800, run: 64, folders };
    let wide = Series {
        machine: "LayeredCadeque 32",
        join: Some(join),
        first_seeds: 1,
        longest: 120_000,
        run: 256,
        folders: &[],
    };
    let wide_deque =
        Series { machine: "LayeredDeque 32", join: None, first_seeds: 1, longest: 40_000, run: 2048, folders: &[] };
    let stacks: String = narrow.examples(spines.0)? + &wide.examples(spines.1)? + &wide_deque.examples(spines.2)?;
    Ok(fs::write(workplace().join("StackScenarios.v"), format!("{HEADING}{stacks}"))?)
}

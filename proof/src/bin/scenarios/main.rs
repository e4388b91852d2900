//! Runs seeded scenarios on the real spines, and writes them out with the shape after each step, for Rocq to replay.

mod digest;

use std::collections::BTreeSet;
use std::fs;

use fastrand::Rng;
use kt_cadeque::__private::prelude::{Side, share, weigh};
use kt_cadeque::__private::{chunk_of_units, lone_layer};
use proof::{Outcome, workplace};
use support::{Catenable, Policy, Spine, cases_reached, marked_cases, small_chunks, unchunked, unchunked_deque};

const VERSIONS: usize = 6;
const STEPS: usize = 400;

/// These are always kept. A later seed is kept only if it reaches a new case.
const FIRST_SEEDS: u64 = 8;

/// The most chunks that go between the operands, and the join, which is given their lengths.
type Concat<S> = Option<(usize, fn(S, &[usize], S) -> S)>;

fn listed(lengths: &[usize]) -> String {
    format!("{lengths:?}").replace(',', ";")
}

fn join<S: Catenable<M>, M: Policy>(front: S, between: &[usize], back: S) -> S {
    let member = |index: usize| between.get(index).map(|&len| chunk_of_units(len).expect("memory"));
    front.concat_around((member(0), member(1), member(2)), back).expect("memory")
}

/// Returns the steps in Rocq.
fn scenario<S: Spine<M>, M: Policy>(seed: u64, concat: Concat<S>, digest: fn(&S) -> u64) -> String {
    let (mut rng, longest): (Rng, usize) = (Rng::with_seed(seed), 400 << (seed % 4));
    let (mut versions, mut steps): ([S; VERSIONS], Vec<String>) = ([const { S::EMPTY }; VERSIONS], Vec::new());
    while steps.len() < STEPS {
        let (target, other, most): (usize, usize, usize) =
            (rng.usize(..VERSIONS), rng.usize(..VERSIONS), 2 << rng.u8(..6));
        let (side, name): (Side, &str) = if rng.bool() { (Side::Front, "Front") } else { (Side::Back, "Back") };
        let (source, version): (S, &mut S) = (share(&versions[other]), &mut versions[target]);
        let operation: String = match (rng.u8(..16), concat) {
            (0..=4, _) if weigh(version) < longest => {
                let lengths: Vec<usize> = (0..rng.usize(..most)).map(|_| rng.usize(1..4)).collect();
                lengths.iter().try_for_each(|&len| version.push(side, chunk_of_units(len)?)).expect("memory");
                format!("Push {name} {}", listed(&lengths))
            }
            (0..=8, _) => {
                let count: usize = rng.usize(..most) << rng.u8(..3);
                (0..count).try_for_each(|_| version.pop(side).map(drop)).expect("memory");
                format!("Pop {name} {count}")
            }
            (9, _) => {
                *version = source;
                format!("Copy {other}")
            }
            (10, _) if weigh(version) > 0 => {
                let index: usize = rng.usize(..weigh(version));
                let (before, _, after) = version.split(&mut index.clone()).expect("memory").expect("a position");
                *version = side.facing(before, after).0;
                format!("Keep {name} {index}")
            }
            (11.., Some((most, concat))) if weigh(version) + weigh(&source) < longest => {
                let ((front, back), (first, second)) =
                    (side.facing(share(version), source), side.facing(target, other));
                let between: &[usize] = if most == 0 { &[] } else { &[1, 2, 3][..rng.usize(..=most)] };
                *version = concat(front, between, back);
                format!("Concat {first} {} {second}", listed(between))
            }
            _ => continue,
        };
        steps.push(format!("({target}, {operation}, {})", digest(version)));
    }
    steps.join(";\n")
}

fn write<S: Spine<M>, M: Policy>(_: S, name: &str, folder: &str, concat: Concat<S>) -> Outcome {
    let (mut missing, mut kept): (BTreeSet<String>, usize) = (marked_cases(folder), 0);
    let (cases, mut text) = (missing.len(), "From KT Require Import Machines.\nOpen Scope uint63_scope.\n".to_owned());
    for seed in 0..2000 {
        let reached: BTreeSet<&str> = cases_reached(|| drop(scenario(seed, concat, |_| 0)));
        if reached.iter().filter(|case| missing.remove(**case)).count() > 0 || seed < FIRST_SEEDS {
            let steps: String = scenario(seed, concat, digest::digest);
            let start: String = format!("{name}.machine (repeat (empty _ {name}.machine) {VERSIONS})");
            text += &format!(
                "Example seed_{seed} : replay {start} [\n{steps}] = Agrees.\nProof. vm_compute. reflexivity. Qed.\n"
            );
            kept += 1;
        }
        if missing.is_empty() && seed >= FIRST_SEEDS {
            println!("{name}: {kept} scenarios of {STEPS} steps reach all {cases} cases");
            return Ok(fs::write(workplace().join(format!("{name}Scenarios.v")), text)?);
        }
    }
    Err(format!("no scenario reaches {missing:?}").into())
}

fn main() -> Outcome {
    write(unchunked_deque::Spine::EMPTY, "Deque", "kt-runtime/spec/deque", None)?;
    // SAFETY: no sequence is made here.
    write(unsafe { lone_layer::<small_chunks::Spine, _>() }, "Layer", "kt-runtime/spec/layer", Some((3, join)))?;
    write(unchunked::Spine::EMPTY, "Cadeque", "kt-macros/spec", Some((0, join)))
}

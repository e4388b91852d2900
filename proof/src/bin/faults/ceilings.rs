//! States each ceiling of a push one too low, and sees that the proof refuses it.

use std::fs;

use kt_spec::rocq::Traced;
use kt_spec::{Bounds, Ceilings, Costs, Measure, Structure};
use proof::{Outcome, checkout, file, traced, workplace};

use crate::{Subject, complaint_about};

/// In the theorem, and in the lemma that goes through the function's paths.
pub fn judge(subjects: &[Subject]) -> Outcome {
    let theorems: String = fs::read_to_string(workplace().join("Theorems.v"))?;
    let [Costs { push: allocations, .. }, Costs { push: calls, .. }] =
        Ceilings::of_checkout(&checkout())?.map(|all| all.cadeque);
    let stated = |allocations: usize, calls: usize| format!("pushes_within Cadeque {allocations} {calls} ");
    for lower in [stated(allocations - 1, calls), stated(allocations, calls - 1)] {
        match complaint_about(&theorems.replace(&stated(allocations, calls), &lower), 0)? {
            Some(complaint) if complaint.contains("a ceiling is too low") => println!("refused by a theorem: {lower}"),
            other => return Err(format!("not refused as it should be: {lower}: {other:?}").into()),
        }
    }

    let subject: &Subject = subjects.iter().find(|one| one.structure == Structure::Cadeque).ok_or("no cadeque")?;
    let functions: Vec<(&str, &Traced)> = traced(&subject.model.definitions);
    let (name, push): &(&str, &Traced) = functions.iter().find(|(name, _)| *name == "push_chunk").ok_or("no push")?;
    let bounds: Bounds = Bounds::of_checkout(subject.structure, &checkout())?;
    for measure in [Measure::Allocations, Measure::Calls] {
        let lower: String = format!(":= (match m with {measure:?} => N.pred | _ => id end) (price m");
        let lemma: String = push.costs(name, &bounds).replace(":= (price m", &lower);
        match complaint_about(&file(subject.structure, "CadequeCosts", &subject.model.type_names, &lemma), 0)? {
            Some(complaint) if complaint.contains("the ceiling of") => {
                println!("refused by a lemma: a push with one fewer of its {measure:?}")
            }
            other => return Err(format!("not refused as it should be: fewer {measure:?}: {other:?}").into()),
        }
    }
    Ok(())
}

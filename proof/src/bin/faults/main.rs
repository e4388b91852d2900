//! Plants faults in the specifications, one at a time, and sees that the proof refuses them. `proof/faults` runs it.

mod ceilings;
mod kinds;
mod plant;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::Mutex;
use std::{env, fs, thread};

use fastrand::Rng;
use kinds::Refuser;
use kt_spec::rocq::{Definition, Model, Traced};
use kt_spec::{Source, Structure};
use plant::Fault;
use proof::{Outcome, checkout, file, lemmas, model, refusals, traced, workplace};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    /// The specification's compiler refuses it.
    NoProgram,
    /// The function has no type in Rocq.
    IllTyped,
    /// The function's contract does not hold, and the message names it.
    Disproved,
    /// The proof lets it pass, and rustc does not.
    RefusedByRustc,
    Survives,
}

struct Subject {
    structure: Structure,
    sources: Vec<Source>,
    model: Model,
}

/// What Rocq says against `text`, if anything.
fn complaint_about(text: &str, worker: usize) -> Outcome<Option<String>> {
    let name: String = format!("Fault{worker}.v");
    fs::write(workplace().join(&name), text)?;
    let Output { status, stdout, stderr } =
        Command::new("coqc").args(["-Q", ".", "KT", &name]).current_dir(workplace()).output()?;
    let said: String =
        String::from_utf8_lossy(&[stdout, stderr].concat()).split_whitespace().collect::<Vec<&str>>().join(" ");
    Ok((!status.success()).then_some(said))
}

fn changed<'a>(subject: &Subject, faulty: &'a Model) -> Vec<&'a Definition> {
    faulty.definitions.iter().filter(|definition| !subject.model.definitions.contains(definition)).collect()
}

/// Whether the lemma about refusals in the changed function fails.
fn loses_something(subject: &Subject, fault: &Fault, faulty: &Model) -> Outcome<bool> {
    let (structure, functions): (Structure, Vec<(&str, &Traced)>) =
        (subject.structure, traced(changed(subject, faulty)));
    let hint = |(name, one): (&str, &Traced)| one.refusals.as_ref().map(|_| format!(" {name}_keeps"));
    let hints: String = traced(&subject.model.definitions).into_iter().filter_map(hint).collect();
    let text = |functions: &[(&str, &Traced)]| {
        let traces: String = functions.iter().map(|(_, one)| one.text.as_str()).collect();
        let contents: String =
            format!("#[local] Hint Resolve{hints} : contracts.\n{traces}{}", refusals(structure, functions));
        file(structure, &format!("{structure:?}Refusals"), &faulty.type_names, &contents)
    };
    // The same file must pass without the fault.
    let mut sound: Vec<(&str, &Traced)> = traced(&subject.model.definitions);
    sound.retain(|(name, _)| functions.iter().any(|(other, _)| name == other));
    let expected: String = format!("a refusal in \"{}", fault.function);
    Ok(complaint_about(&text(&sound), 0)?.is_none()
        && complaint_about(&text(&functions), 0)?.is_some_and(|complaint| complaint.contains(&expected)))
}

/// Proves what the fault changed. Everything else, and every contract, is as it was.
fn judge(subject: &Subject, fault: &Fault, worker: usize) -> Outcome<Verdict> {
    let sources: Vec<Source> = fault.planted(&subject.sources);
    let Ok(faulty) = model(&sources) else { return Ok(Verdict::NoProgram) };
    let (structure, changed): (Structure, Vec<&Definition>) = (subject.structure, changed(subject, &faulty));
    let definitions: String = changed.iter().map(|definition| definition.text.as_str()).collect();
    let contents: String =
        format!("{definitions}Goal True. idtac \"all is typed\". Abort.\n{}", lemmas(structure, changed));
    let text: String = file(structure, &format!("{structure:?}Proofs"), &faulty.type_names, &contents);
    let Some(complaint) = complaint_about(&text, worker)? else {
        return Ok(if compiles(&sources, worker)? { Verdict::Survives } else { Verdict::RefusedByRustc });
    };
    if complaint.contains(&format!("the contract of \"{}", fault.function)) {
        Ok(Verdict::Disproved)
    } else if !complaint.contains("all is typed") && !complaint.contains("Cannot find") {
        Ok(Verdict::IllTyped)
    } else if faulty.validity != subject.model.validity && !compiles(&sources, worker)? {
        // It brought in a type that the proof has no predicate for.
        Ok(Verdict::RefusedByRustc)
    } else {
        Err(format!("{}: {complaint}", fault.describe(&subject.sources)).into())
    }
}

fn compiles(sources: &[Source], worker: usize) -> Outcome<bool> {
    let copy: PathBuf = checkout().join(format!("target/faults-{worker}"));
    for part in ["kt-runtime/src", "kt-runtime/spec", "kt-macros/src", "kt-macros/spec"].map(Path::new) {
        let folder: PathBuf = copy.join(part.parent().unwrap_or(part));
        let _ = fs::remove_dir_all(copy.join(part));
        fs::create_dir_all(&folder)?;
        Command::new("cp").arg("-r").arg(checkout().join(part)).arg(folder).status()?;
    }
    sources.iter().try_for_each(|source| fs::write(copy.join(&source.name), &source.text))?;
    let mut check: Command = Command::new("cargo");
    check.args(["run", "--quiet", "-p", "kt-spec", "--manifest-path"]).arg(checkout().join("Cargo.toml"));
    let Output { status, stderr, .. } = check.args(["--", "check"]).current_dir(copy).output()?;
    match String::from_utf8_lossy(&stderr) {
        complaint if status.success() || complaint.contains("rustc refused") => Ok(status.success()),
        complaint => Err(complaint.into()),
    }
}

/// Each of these is good Rust, so nothing but the translator or a theorem stands in its way.
fn judge_kinds(subjects: &[Subject]) -> Outcome {
    for kind in kinds::ALL {
        let (subject, fault): (&Subject, Fault) = subjects
            .iter()
            .find_map(|subject| Some((subject, kind.fault(&subject.sources)?)))
            .ok_or(format!("no place for {}", kind.name))?;
        let sources: Vec<Source> = fault.planted(&subject.sources);
        let is_refused: bool = match (kind.refuser, model(&sources)) {
            (Refuser::Translator(words), Err(message)) => message.to_string().contains(words),
            (Refuser::Contract, Ok(_)) => judge(subject, &fault, 0)? == Verdict::Disproved,
            // One that survives has been compiled.
            (Refuser::Refusals, Ok(faulty)) => {
                judge(subject, &fault, 0)? == Verdict::Survives && loses_something(subject, &fault, &faulty)?
            }
            _ => false,
        };
        if !matches!(kind.refuser, Refuser::Refusals) && !compiles(&sources, 0)? {
            return Err(format!("rustc refuses {}, so it tests nothing", kind.name).into());
        } else if !is_refused {
            return Err(format!("not refused as it should be: {}", fault.describe(&subject.sources)).into());
        }
        let refuser: &str = if matches!(kind.refuser, Refuser::Translator(_)) { "the translator" } else { "a lemma" };
        println!("refused by {refuser}: {}", kind.name);
    }
    Ok(())
}

fn main() -> Outcome {
    let mut subjects: Vec<Subject> = Vec::new();
    for structure in Structure::ALL {
        let sources: Vec<Source> = kt_spec::sources(structure, &checkout())?;
        subjects.push(Subject { structure, model: model(&sources)?, sources });
    }
    judge_kinds(&subjects)?;
    ceilings::judge(&subjects)?;
    let mut all: Vec<(&Subject, Fault)> = Vec::new();
    for subject in &subjects {
        all.extend(plant::faults(&subject.sources)?.into_iter().map(|fault| (subject, fault)));
    }
    Rng::with_seed(1).shuffle(&mut all);
    all.truncate(env::args().nth(1).map_or(Ok(usize::MAX), |count| count.parse()).map_err(|_| "COUNT is a number")?);

    let accounts: String = fs::read_to_string(checkout().join("proof/survivors.md"))?;
    let (count, queue) = (all.len(), Mutex::new(all));
    let work = |worker: usize| -> Outcome<Vec<(Verdict, bool)>> {
        let mut verdicts: Vec<(Verdict, bool)> = Vec::new();
        while let Some((left, (subject, fault))) =
            queue.lock().ok().and_then(|mut queue| Some((queue.len(), queue.pop()?)))
        {
            let verdict: Verdict = judge(subject, &fault, worker)?;
            println!("{:4}/{count} {verdict:?}: {}", count + 1 - left, fault.describe(&subject.sources));
            let account: String =
                format!("| {:?} | `{}` | `{}` |", subject.structure, fault.function, fault.replacement());
            verdicts.push((verdict, verdict != Verdict::Survives || accounts.contains(&account)));
        }
        Ok(verdicts)
    };
    let verdicts: Vec<(Verdict, bool)> = thread::scope(|scope| {
        let workers: Vec<_> =
            (0..thread::available_parallelism()?.get()).map(|worker| scope.spawn(move || work(worker))).collect();
        workers
            .into_iter()
            .map(|worker| worker.join().expect("no panic"))
            .collect::<Outcome<Vec<_>>>()
            .map(|all| all.concat())
    })?;

    let mut tally: BTreeMap<Verdict, usize> = BTreeMap::new();
    verdicts.iter().for_each(|(verdict, _)| *tally.entry(*verdict).or_default() += 1);
    println!("{tally:?}");
    if !verdicts.iter().all(|&(_, is_accounted)| is_accounted) {
        return Err("a fault survives that proof/survivors.md does not account for".into());
    }
    tally.get(&Verdict::Disproved).map(drop).ok_or("no fault reached a contract".into())
}

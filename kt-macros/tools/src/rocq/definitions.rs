//! Puts the functions in order, and gives each its lemma. Functions that call each other run on fuel, and get as much as
//! their variant says, so nobody outside sees it.

use std::collections::{BTreeMap, BTreeSet};

use syn::Result;

use super::body::Translator;
use super::contract;
use super::signature::Signature;
use super::sorts::Sort;
use super::state::placed;
use super::trace::Tracing;
use crate::ceiling::{Bounds, Measure};

/// One function in Rocq, or several that call each other.
#[derive(PartialEq, Eq)]
pub struct Definition {
    /// Their names in Rust.
    pub names: Vec<String>,
    /// The definitions.
    pub text: String,
    /// Ends with `NAME_meets` for each name.
    pub lemmas: String,
    /// If it takes constant time.
    pub traced: Option<Traced>,
}

/// What is said of the events in a function.
#[derive(PartialEq, Eq)]
pub struct Traced {
    /// Defines `NAME'trace`.
    pub text: String,
    /// The lemma `NAME_keeps`, if a refusal in it could lose something.
    pub refusals: Option<String>,
    /// Its parameters, and its trace applied to them.
    call: (String, String),
}

impl Traced {
    /// Defines `NAME'ceiling` as `bounds` has it, and proves that in `NAME_costs`.
    pub fn costs(&self, name: &str, bounds: &Bounds) -> String {
        let [allocations, calls] = [Measure::Allocations, Measure::Calls].map(|measure| bounds.of(name, measure));
        let (binders, trace): &(String, String) = &self.call;
        format!(
            "Definition {name}'ceiling m := (price m {allocations} {calls})%N.\n\
             #[local] Hint Unfold {name}'ceiling : ceilings.\n\
             Lemma {name}_costs m{binders} : within m {trace} ({name}'ceiling m).\n\
             Proof. costs \"{name}\" (unfold {name}'trace). Qed.\n"
        )
    }
}

struct Order<'a> {
    translator: &'a Translator<'a>,
    /// By name. Going round a loop is a call.
    callees: BTreeMap<&'a str, BTreeSet<&'a str>>,
    seen: BTreeSet<&'a str>,
    done: Vec<Definition>,
}

pub fn all<'a>(translator: &'a Translator<'a>) -> Result<Vec<Definition>> {
    let names: BTreeMap<_, &str> =
        translator.signatures.iter().map(|(name, one)| (&one.function.instance, name.as_str())).collect();
    let callees = translator.signatures.iter().map(|(name, caller)| {
        let called = caller.function.calls.iter().map(|(callee, _)| names[callee]);
        (name.as_str(), called.chain(caller.loop_body().map(|_| name.as_str())).collect())
    });
    let mut order: Order<'a> =
        Order { translator, callees: callees.collect(), seen: BTreeSet::new(), done: Vec::new() };
    translator.signatures.keys().try_for_each(|name| order.add(name))?;
    Ok(order.done)
}

fn proof(tactic: &str, signature: &Signature<'_>, unfolded: &str) -> String {
    // What is left over are levels that nothing depends on.
    format!("Proof. {tactic} \"{}\" (unfold {unfolded}). Unshelve. all: exact 0. Qed.\n", signature.function.instance)
}

impl<'a> Order<'a> {
    /// All that a call of `name` may lead to.
    fn reached(&self, name: &str) -> BTreeSet<&'a str> {
        let (mut pending, mut reached): (Vec<&str>, BTreeSet<&str>) =
            (self.callees[name].iter().copied().collect(), BTreeSet::new());
        while let Some(next) = pending.pop() {
            pending.extend(reached.insert(next).then(|| &self.callees[next]).into_iter().flatten());
        }
        reached
    }

    fn add(&mut self, name: &'a str) -> Result<()> {
        if !self.seen.insert(name) {
            return Ok(());
        }
        let is_unbounded = |name: &str| self.translator.signatures[name].function.is_unbounded;
        let mut cycle: BTreeSet<&str> = if is_unbounded(name) { self.reached(name) } else { BTreeSet::new() };
        cycle.retain(|other| is_unbounded(other) && self.reached(other).contains(name));
        self.seen.extend(&cycle);
        let callees: Vec<&str> = cycle.iter().chain([&name]).flat_map(|one| &self.callees[one]).copied().collect();
        callees.into_iter().try_for_each(|callee| self.add(callee))?;
        let cycle: Vec<&Signature<'_>> = cycle.iter().map(|&one| &self.translator.signatures[one]).collect();
        let definition: Result<Definition> = if cycle.is_empty() { self.plain(name) } else { self.recursive(&cycle) };
        self.done.push(definition.map_err(|error| placed(error, self.translator.signatures[name].function.span))?);
        Ok(())
    }

    fn plain(&self, name: &str) -> Result<Definition> {
        let signature: &Signature<'_> = &self.translator.signatures[name];
        let (body, claim) = (self.translator.function(signature, None)?, self.claim(signature, name, None)?);
        Ok(Definition {
            names: vec![name.to_owned()],
            text: format!("Definition {name}{} : {} :=\n{body}.\n", signature.binders(), signature.output()),
            lemmas: format!("Lemma {name}_meets :\n  {claim}.\n{}", proof("meets", signature, name)),
            traced: (!signature.function.is_unbounded).then(|| self.traced(signature)).transpose()?,
        })
    }

    fn traced(&self, signature: &Signature<'_>) -> Result<Traced> {
        let (name, binders): (String, String) = (signature.name(), signature.binders());
        let (trace, body): (String, String) =
            (format!("{name}'trace"), self.translator.function(signature, Some(&Tracing::of(signature)))?);
        let writes_elements: bool =
            signature.written().any(|one| self.translator.sorts.holds(&one.sort, &Sort::Element));
        let refusals = writes_elements.then(|| contract::refusals(self.translator, signature));
        let lemma = |claim: String| format!("Lemma {name}_keeps :\n  {claim}.\n{}", proof("keeps", signature, &trace));
        Ok(Traced {
            text: format!("Definition {trace}{binders} : {} :=\n{body}.\n", signature.trace()),
            refusals: refusals.transpose()?.map(lemma),
            call: (binders, signature.applied(&trace)),
        })
    }

    fn claim(&self, signature: &Signature<'_>, callee: &str, fuel: Option<&str>) -> Result<String> {
        contract::statement(self.translator, signature, callee, fuel)
    }

    /// Each function is one step, which is given the functions of `cycle`. Induction on the fuel ties the steps together.
    fn recursive(&self, cycle: &[&Signature<'_>]) -> Result<Definition> {
        let each = |write: &dyn Fn(&Signature<'_>, &str) -> Result<String>, between: &str| {
            cycle
                .iter()
                .map(|one| write(one, &one.name()))
                .collect::<Result<Vec<String>>>()
                .map(|all| all.join(between))
        };
        let given: String =
            each(&|one, name| Ok(format!(" ({name} : forall{}, {})", one.binders(), one.output())), "")?;
        let assumed: String = each(&|one, name| Ok(format!("({}) ->\n  ", self.claim(one, name, Some("fuel"))?)), "")?;
        let [names, fuelled]: [String; 2] =
            [each(&|_, name| Ok(format!(" {name}")), "")?, each(&|_, name| Ok(format!(" ({name}'fuelled fuel)")), "")?];
        let step = |one: &Signature<'_>, name: &str| {
            let body: String = self.translator.function(one, None)?;
            Ok(format!("Definition {name}'step{given}{} : {} :=\n{body}.\n", one.binders(), one.output()))
        };
        let knot = |one: &Signature<'_>, name: &str| {
            let (binders, output, call) = (one.binders(), one.output(), one.applied(&format!("{name}'step{fuelled}")));
            Ok(format!(
                "{name}'fuelled (fuel : nat){binders} {{struct fuel}} : {output} :=\n  \
                 match fuel with O => None | S fuel => {call} end"
            ))
        };
        let enough =
            |one: &Signature<'_>| Ok::<_, syn::Error>(format!("(S {})", contract::variant(self.translator, one)?));
        let whole = |one: &Signature<'_>, name: &str| {
            let call: String = one.applied(&format!("{name}'fuelled {}", enough(one)?));
            Ok(format!("Definition {name}{} := {call}.\n", one.binders()))
        };
        let text: String = format!("{}Fixpoint {}.\n{}", each(&step, "")?, each(&knot, "\nwith ")?, each(&whole, "")?);

        let step_lemma = |one: &Signature<'_>, name: &str| {
            let step: String = format!("{name}'step");
            let claim: String = self.claim(one, &format!("{step}{names}"), Some("S fuel"))?;
            Ok(format!("Lemma {step}_meets fuel{given} :\n  {assumed}{claim}.\n{}", proof("meets", one, &step)))
        };
        let claims: String = each(
            &|one, name| Ok(format!("({})", self.claim(one, &format!("{name}'fuelled fuel"), Some("fuel"))?)),
            " /\\\n  ",
        )?;
        let hypotheses: String = " _".repeat(cycle.len());
        let steps: String = each(
            &|_, name| Ok(format!("split; [refine ({name}'step_meets fuel{fuelled}{hypotheses}); assumption |]")),
            ".\n  ",
        )?;
        let all: String = format!("{}'fuelled_meets", cycle[0].name());
        let whole_lemma = |one: &Signature<'_>, name: &str| {
            Ok(format!(
                "Lemma {name}_meets :\n  {}.\nProof. intros. unfold {name}. with_fuel ({all} {}). Qed.\n",
                self.claim(one, name, None)?,
                enough(one)?
            ))
        };
        let lemmas: String = format!(
            "{}Lemma {all} fuel :\n  {claims} /\\ True.\nProof.\n  induction fuel; [without_fuel | split_facts].\n  \
             {steps}.\n  exact I.\nQed.\n{}",
            each(&step_lemma, "")?,
            each(&whole_lemma, "")?
        );
        Ok(Definition { names: cycle.iter().map(|one| one.name()).collect(), text, lemmas, traced: None })
    }
}

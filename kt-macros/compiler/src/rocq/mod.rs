//! The second back end: the same specialised functions as Rocq, each with its contract as a lemma.

mod body;
mod calls;
mod contract;
mod sorts;
mod state;
mod types;

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

pub use sorts::constructor_name;
use syn::{Block, Expr, FnArg, Pat, Result, ReturnType, Stmt, Type};

use self::body::{Translator, unknown};
use self::sorts::{Sort, Sorts};
use crate::model::{PlainFunction, Program};

struct Parameter {
    name: String,
    sort: Sort,
    /// It is a `&mut`.
    is_mutable: bool,
}

impl Parameter {
    fn rocq(&self) -> String {
        format!("{}_0", self.name)
    }
}

struct Signature<'a> {
    function: &'a PlainFunction,
    parameters: Vec<Parameter>,
    result: Sort,
}

impl<'a> Signature<'a> {
    fn new(function: &'a PlainFunction, sorts: &Sorts<'_>) -> Result<Self> {
        let parameter = |input: &FnArg| {
            let FnArg::Typed(syn::PatType { pat, ty, .. }) = input else { return unknown(input) };
            let Pat::Ident(name) = &**pat else { return unknown(pat) };
            let is_mutable: bool = matches!(&**ty, Type::Reference(reference) if reference.mutability.is_some());
            Ok(Parameter { name: name.ident.to_string(), sort: sorts.of(ty)?, is_mutable })
        };
        let result: Sort = match &function.item.sig.output {
            ReturnType::Type(_, ty) => sorts.of(ty)?,
            ReturnType::Default => Sort::Scalar("unit"),
        };
        Ok(Self {
            function,
            parameters: function.item.sig.inputs.iter().map(parameter).collect::<Result<_>>()?,
            result,
        })
    }

    fn name(&self) -> String {
        self.function.item.sig.ident.to_string()
    }

    /// If the function is one `loop`. No other loop can be translated.
    fn loop_body(&self) -> Option<&'a Block> {
        if let [Stmt::Expr(Expr::Loop(repeat), None)] = &self.function.item.block.stmts[..] {
            Some(&repeat.body)
        } else {
            None
        }
    }

    fn binders(&self) -> String {
        self.parameters
            .iter()
            .map(|one| format!("({} : {})", one.rocq(), one.sort.rocq()))
            .collect::<Vec<String>>()
            .join(" ")
    }

    fn output(&self) -> String {
        let changed = self.parameters.iter().filter(|one| one.is_mutable).map(|one| one.sort.clone());
        format!("option {}", Sort::Tuple([self.result.clone()].into_iter().chain(changed).collect()).rocq())
    }
}

/// One function in Rocq.
#[derive(PartialEq, Eq)]
pub struct Function {
    /// Its name in Rust.
    pub name: String,
    /// Such as `repair::<Left>`.
    pub instance: String,
    /// An unbounded function is defined as one step, which is given the unbounded functions that it calls.
    pub definition: String,
    /// Its contract and the proof, which is always one tactic.
    pub lemma: String,
    /// Lets later proofs find the lemma. Empty for a step.
    pub hint: String,
}

/// A specification in Rocq, as the contents of sections in which `element` is a type.
pub struct Model {
    /// The inductive types.
    pub types: String,
    /// The list that each value stands for. These definitions come after the section.
    pub lists: String,
    /// Their names.
    pub list_names: Vec<String>,
    /// Functions that sum up a value's shape in a number.
    pub digests: String,
    /// Each after those that it calls.
    pub functions: Vec<Function>,
    /// Ties the steps into functions that take fuel.
    pub recursion: Function,
}

/// What a constructor adds to the digest of a shape.
pub fn constructor_digest(name: &str) -> u32 {
    name.bytes().fold(0, |digest: u32, byte| digest.wrapping_mul(31).wrapping_add(byte.into()))
}

struct Emitter<'a> {
    translator: Translator<'a>,
    by_instance: BTreeMap<String, &'a Signature<'a>>,
}

impl<'a> Emitter<'a> {
    fn callees(&self, caller: &'a Signature<'a>) -> Vec<&'a Signature<'a>> {
        let mut names: BTreeSet<String> = caller.function.calls.iter().map(|(callee, _)| callee.to_string()).collect();
        names.extend(caller.loop_body().map(|_| caller.function.instance.to_string()));
        names.iter().map(|name| self.by_instance[name]).collect()
    }

    fn unbounded_callees(&self, caller: &'a Signature<'a>) -> Vec<&'a Signature<'a>> {
        self.callees(caller).into_iter().filter(|callee| callee.function.is_unbounded).collect()
    }

    fn emit(&self, signature: &'a Signature<'a>, seen: &mut BTreeSet<String>, all: &mut Vec<Function>) -> Result<()> {
        if !seen.insert(signature.name()) {
            return Ok(());
        }
        self.callees(signature).into_iter().try_for_each(|callee| self.emit(callee, seen, all))?;
        let (name, instance): (String, String) = (signature.name(), signature.function.instance.to_string());
        let defined: String = if signature.function.is_unbounded { format!("{name}_step") } else { name.clone() };
        let (mut given, mut assumed, mut applied): (String, String, String) =
            (String::new(), String::new(), defined.clone());
        for callee in self.unbounded_callees(signature) {
            given += &format!("({} : forall {}, {}) ", callee.name(), callee.binders(), callee.output());
            assumed += &format!("({}) ->\n  ", contract::statement(&self.translator, callee, &callee.name())?);
            applied += &format!(" {}", callee.name());
        }
        self.translator.names.set(0);
        let (body, claim) =
            (self.translator.function(signature)?, contract::statement(&self.translator, signature, &applied)?);
        all.push(Function {
            definition: format!("Definition {defined} {given}{} : {} :=\n{body}.\n", signature.binders(), signature.output()),
            lemma: format!("Lemma {defined}_meets {given}:\n  {assumed}{claim}.\nProof. meets \"{instance}\" (unfold {defined}). Qed.\n"),
            hint: if signature.function.is_unbounded { String::new() } else { format!("Hint Resolve {name}_meets : contracts.") },
            name,
            instance,
        });
        Ok(())
    }

    /// One recursive group, and its contracts by induction on the fuel.
    fn recursion(&self) -> Result<Function> {
        let (mut definitions, mut claims, mut steps, mut lemmas) = (Vec::new(), Vec::new(), Vec::new(), String::new());
        for &signature in self.by_instance.values().filter(|signature| signature.function.is_unbounded) {
            let name: String = signature.name();
            let callees: String =
                self.unbounded_callees(signature).iter().map(|callee| format!(" ({} fuel)", callee.name())).collect();
            let arguments: String = signature.parameters.iter().map(|one| format!(" {}", one.rocq())).collect();
            definitions.push(format!(
                "{name} (fuel : nat) {} {{struct fuel}} : {} :=\n  match fuel with O => None | S fuel => {name}_step{callees}{arguments} end",
                signature.binders(),
                signature.output(),
            ));
            let claim: String = contract::statement(&self.translator, signature, &format!("{name} fuel"))?;
            steps.push(format!(
                "exact ({name}_step_meets{callees}{})",
                " ltac:(assumption)".repeat(self.unbounded_callees(signature).len())
            ));
            lemmas += &format!(
                "Lemma {name}_meets fuel :\n  {claim}.\nProof. pose proof (with_fuel fuel); split_facts; assumption. Qed.\n"
            );
            claims.push(format!("({claim})"));
        }
        let nested: String =
            steps.iter().rev().fold("exact I".to_owned(), |later, step| format!("split; [{step} |\n  {later}]"));
        let lemma: String = format!(
            "Lemma with_fuel fuel :\n  {} /\\ True.\nProof.\n  induction fuel as [|fuel before]; [repeat split; intros; apply post_stuck |].\n  split_facts.\n  {nested}.\nQed.\n{lemmas}",
            claims.join(" /\\\n  "),
        );
        let (definition, name) = (format!("Fixpoint {}.\n", definitions.join("\nwith ")), "with_fuel".to_owned());
        Ok(Function { instance: name.clone(), name, definition, lemma, hint: String::new() })
    }
}

/// Fails on a form that it does not know, and on a function with no contract.
pub fn model(program: &Program) -> Result<Model> {
    let sorts: Sorts<'_> = Sorts::new(program)?;
    let signatures =
        program.functions.iter().map(|function| Signature::new(function, &sorts).map(|one| (one.name(), one)));
    let signatures: BTreeMap<String, Signature<'_>> = signatures.collect::<Result<_>>()?;
    let emitter: Emitter<'_> = Emitter {
        translator: Translator { sorts: &sorts, signatures: &signatures, names: Cell::new(0) },
        by_instance: signatures
            .values()
            .map(|signature| (signature.function.instance.to_string(), signature))
            .collect(),
    };
    let (mut functions, mut seen): (Vec<Function>, BTreeSet<String>) = (Vec::new(), BTreeSet::new());
    signatures.values().try_for_each(|signature| emitter.emit(signature, &mut seen, &mut functions))?;
    Ok(Model {
        types: sorts.inductives(),
        lists: if sorts.has_elements() { sorts.lists() } else { String::new() },
        list_names: sorts.families.keys().filter(|_| sorts.has_elements()).map(|name| format!("of_{name}")).collect(),
        digests: sorts.digests(),
        functions,
        recursion: emitter.recursion()?,
    })
}

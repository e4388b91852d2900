//! The second back end: the same specialised functions as Rocq, each with a lemma. That says that valid arguments give a
//! valid result which meets the function's contract. One that takes constant time also has a trace, with lemmas about its
//! cost and its refusals.

mod body;
mod calls;
mod contract;
mod definitions;
mod failures;
mod helpers;
mod signature;
mod sorts;
mod state;
mod trace;
mod types;
mod validity;

use std::cell::Cell;
use std::collections::BTreeMap;

pub use definitions::{Definition, Traced};
pub use sorts::constructor_name;
use syn::Result;
pub use types::constructor_digest;

use self::body::Translator;
use self::signature::Signature;
use self::sorts::Sorts;
use kt_compiler::model::Program;

/// A specification in Rocq, as the contents of sections in which `E` is the type of its elements.
pub struct Model {
    /// The inductive types.
    pub types: String,
    /// The list that each value stands for. These definitions come after the section.
    pub lists: String,
    /// The names of the types that hold elements.
    pub type_names: Vec<String>,
    /// For each type of the Rust, the predicate of the values that it can hold.
    pub validity: String,
    /// Functions that sum up a value's shape in a number.
    pub digests: String,
    /// Each after those that it calls.
    pub definitions: Vec<Definition>,
}

/// Fails on a form that it cannot translate exactly, on a function with no contract, and on a recursion with no variant.
pub fn model(program: &Program) -> Result<Model> {
    let sorts: Sorts<'_> = Sorts::new(program)?;
    let signatures =
        program.functions.iter().map(|function| Signature::new(function, &sorts).map(|one| (one.name(), one)));
    let signatures: BTreeMap<String, Signature<'_>> = signatures.collect::<Result<_>>()?;
    let translator: Translator<'_> = Translator { sorts: &sorts, signatures: &signatures, names: Cell::new(0) };
    let definitions: Vec<Definition> = definitions::all(&translator)?;
    signatures.values().try_for_each(|signature| failures::check(&translator, signature))?;
    Ok(Model {
        types: sorts.inductives(),
        lists: if sorts.has_elements() { sorts.lists() } else { String::new() },
        type_names: sorts.families.keys().filter(|_| sorts.has_elements()).cloned().collect(),
        validity: sorts.predicates(),
        digests: sorts.digests(),
        definitions,
    })
}

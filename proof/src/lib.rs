//! Lays a model out as files of Rocq.

use std::error::Error;
use std::path::{Path, PathBuf};

use kt_compiler::rocq::{self, Function, Model};
use kt_compiler::{Diagnostics, Source, Structure, compile};

pub type Outcome<T = ()> = Result<T, Box<dyn Error + Send + Sync>>;

pub fn checkout() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// Where the files are written and checked.
pub fn workplace() -> PathBuf {
    checkout().join("target/proof")
}

pub fn model(sources: &[Source]) -> Result<Model, Diagnostics> {
    let (program, loaded) = compile(sources)?;
    rocq::model(&program).map_err(|errors| loaded.report(errors))
}

/// A file in which the elements are of any type.
pub fn file(imports: &str, contents: &str, after: &str) -> String {
    format!(
        "(* Generated from the specification. *)\nFrom KT Require Export {imports}.\n\n\
         Section Generic.\nContext {{E : Elements}}.\n\n{contents}\nEnd Generic.\n\n{after}"
    )
}

/// Each lemma is a hint for the later ones.
pub fn lemmas<'a>(functions: impl Iterator<Item = &'a Function>) -> String {
    functions.map(|function| format!("{}{}\n", function.lemma, hint("local", function))).collect()
}

fn hint(reach: &str, function: &Function) -> String {
    if function.hint.is_empty() { String::new() } else { format!("#[{reach}] {}\n", function.hint) }
}

/// The name and the contents of each generated file.
pub fn files(structure: Structure, model: &Model) -> [(String, String); 4] {
    let all = || model.functions.iter().chain([&model.recursion]);
    let definitions: String =
        all().map(|function| format!("(* {} *)\n{}\n", function.instance, function.definition)).collect();
    let unfold: String = model.list_names.join(" ");
    let reduce: String = format!(
        "{}Ltac unfold_lists ::= cbn [{unfold} of_option flat_map faced rt_facing rt_opposite] in *.\n",
        model.lists
    );
    let hints: String = all().map(|function| hint("export", function)).collect();
    [
        ("Types", file("Prelude", &model.types, &reduce)),
        ("Model", file(&format!("{structure:?}Helpers"), &definitions, "")),
        ("Proofs", file(&format!("{structure:?}Model"), &lemmas(all()), &hints)),
        ("Digests", file(&format!("{structure:?}Model Digests"), &model.digests, "")),
    ]
    .map(|(part, text)| (format!("{structure:?}{part}.v"), text))
}

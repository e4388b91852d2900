//! Lays a model out as files of Rocq.

use std::error::Error;
use std::path::{Path, PathBuf};

use kt_spec::rocq::{self, Definition, Model, Traced};
use kt_spec::{Bounds, Diagnostics, Source, Structure, compile};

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

/// What a structure's definitions are about: any elements with weights, and for a layer any width and spine within it.
fn context(structure: Structure) -> &'static str {
    match structure {
        Structure::Layer => "Context {E : Type} {W : Weights E} {B : Width} {Within : Spine (list E)}.",
        Structure::Flat => "Context {E : Type} {W : Weights E} {B : Width}.",
        _ => "Context {E : Type} {W : Weights E}.",
    }
}

/// In it, each of `types` means that type of this `E`.
fn section(structure: Structure, types: &[String], contents: &str) -> String {
    let types: String = types.iter().map(|name| format!("Notation {name} := ({name} (E := E)).\n")).collect();
    format!("Section Generic.\n{}\n{types}\n{contents}\nEnd Generic.\n\n", context(structure))
}

/// A file that starts with a section.
pub fn file(structure: Structure, imports: &str, types: &[String], contents: &str) -> String {
    let section: String = section(structure, types, contents);
    format!("(* Generated from the specification. *)\nFrom KT Require Export {imports}.\n\n{section}")
}

fn hints<'a>(reach: &str, definitions: impl IntoIterator<Item = &'a Definition>) -> String {
    let names = definitions.into_iter().flat_map(|definition| &definition.names);
    names.map(|name| format!("#[{reach}] Hint Resolve {name}_meets : contracts.\n")).collect()
}

/// What a layer's lemmas take the spine within to be, if `structure` is a layer.
fn assuming(structure: Structure, classes: &[&str]) -> String {
    let each = classes.iter().map(|class| format!("Context {{Is{class} : {class} Within}}.\n"));
    each.filter(|_| structure == Structure::Layer).collect()
}

/// Each lemma is a hint for the later ones.
pub fn lemmas<'a>(structure: Structure, definitions: impl IntoIterator<Item = &'a Definition>) -> String {
    let each = definitions.into_iter().map(|one| format!("{}{}\n", one.lemmas, hints("local", [one])));
    assuming(structure, &["Lawful", "Boundless"]) + &each.collect::<String>()
}

/// Those that take constant time, with their names.
pub fn traced<'a>(definitions: impl IntoIterator<Item = &'a Definition>) -> Vec<(&'a str, &'a Traced)> {
    definitions.into_iter().filter_map(|one| Some((one.names[0].as_str(), one.traced.as_ref()?))).collect()
}

/// The lemmas about the cost of each.
fn costs(structure: Structure, functions: &[(&str, &Traced)], bounds: &Bounds) -> String {
    let each = functions
        .iter()
        .map(|(name, one)| format!("{}#[local] Hint Resolve {name}_costs : ceilings.\n\n", one.costs(name, bounds)));
    assuming(structure, &["Bounded"]) + &each.collect::<String>()
}

/// The lemmas about what a refusal leaves.
pub fn refusals(structure: Structure, functions: &[(&str, &Traced)]) -> String {
    let each = functions.iter().filter_map(|(name, one)| {
        Some(format!("{}#[local] Hint Resolve {name}_keeps : contracts.\n\n", one.refusals.as_ref()?))
    });
    assuming(structure, &["Lawful", "Boundless", "Careful"]) + &each.collect::<String>()
}

/// What the lemmas about traces stand on.
fn trace_imports(structure: Structure) -> String {
    let has_helpers: bool = matches!(structure, Structure::Buffer | Structure::Layer | Structure::Cadeque);
    // The structure's own settings of the tactics must come last.
    format!("TraceTactics {structure:?}Traces {structure:?}{}", if has_helpers { "TraceLemmas" } else { "Proofs" })
}

/// The name and the contents of each generated file. Between them come `Parts`, `Helpers`, `Lemmas` and `TraceLemmas` of
/// `proof/rocq`.
pub fn files(structure: Structure, model: &Model, bounds: &Bounds) -> [(String, String); 7] {
    let (parts, below): (String, &str) = match structure {
        Structure::Number | Structure::Deque => ("Prelude".to_owned(), ""),
        Structure::Buffer => ("BufferParts".to_owned(), "Variable digest_rows : rows (E := E) -> int -> int."),
        Structure::Flat => ("BundleParts".to_owned(), ""),
        Structure::Layer => ("LayerParts".to_owned(), "Variable digest_inner : inner (E := E) -> int -> int."),
        Structure::Cadeque => {
            ("CadequeParts".to_owned(), "Variable digest_buffer : (nat -> int -> int) -> numbered -> int -> int.")
        }
    };
    let types: &[String] = &model.type_names;
    let unfold: String = format!(
        "Ltac unfold_own_lists := cbn [{} of_option of_either flat_map faced rt_facing rt_opposite] in *.\n\n",
        types.iter().map(|name| format!("of_{name}")).collect::<Vec<String>>().join(" ")
    );
    let definitions: String = model.definitions.iter().map(|one| format!("{}\n", one.text)).collect();
    let digests: String = format!("Variable digest_element : E -> int -> int.\n{below}\n\n{}", model.digests);
    let name = |part: &str| format!("{structure:?}{part}");
    let functions: Vec<(&str, &Traced)> = traced(&model.definitions);
    let ceilings: String =
        functions.iter().map(|(name, _)| format!("#[export] Hint Resolve {name}_costs : ceilings.\n")).collect();
    let traces: String = functions.iter().map(|(_, one)| format!("{}\n", one.text)).collect();
    [
        (
            "Types",
            file(structure, &parts, &[], &model.types)
                + &model.lists
                + &unfold
                + &section(structure, types, &model.validity),
        ),
        ("Model", file(structure, &name("Helpers"), types, &definitions)),
        (
            "Proofs",
            file(
                structure,
                &format!("{} {}", name("Lemmas"), name("Model")),
                types,
                &lemmas(structure, &model.definitions),
            ) + &hints("export", &model.definitions),
        ),
        ("Traces", file(structure, &format!("Trace {}", name("Model")), types, &traces)),
        ("Costs", file(structure, &trace_imports(structure), types, &costs(structure, &functions, bounds)) + &ceilings),
        ("Refusals", file(structure, &name("Costs"), types, &refusals(structure, &functions))),
        ("Digests", file(structure, &format!("{} Digests", name("Types")), types, &digests)),
    ]
    .map(|(part, text)| (name(part) + ".v", text))
}

//! Lays a model out as files of Rocq.

use std::error::Error;
use std::path::{Path, PathBuf};

use kt_spec::rocq::{self, Definition, Model};
use kt_spec::{Diagnostics, Source, Structure, compile};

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

/// Each lemma is a hint for the later ones.
pub fn lemmas<'a>(structure: Structure, definitions: impl IntoIterator<Item = &'a Definition>) -> String {
    let laws: &str = if structure == Structure::Layer { "Context {Laws : Lawful Within}.\n" } else { "" };
    let each = definitions.into_iter().map(|one| format!("{}{}\n", one.lemmas, hints("local", [one])));
    laws.to_owned() + &each.collect::<String>()
}

/// The name and the contents of each generated file. Between them come `Parts`, `Helpers` and `Lemmas` of `proof/rocq`.
pub fn files(structure: Structure, model: &Model) -> [(String, String); 4] {
    let (parts, below): (String, &str) = match structure {
        Structure::Number | Structure::Deque => ("Prelude".to_owned(), ""),
        Structure::Buffer => ("BufferParts".to_owned(), "Variable digest_rows : rows (E := E) -> int -> int."),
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
        ("Digests", file(structure, &format!("{} Digests", name("Types")), types, &digests)),
    ]
    .map(|(part, text)| (name(part) + ".v", text))
}

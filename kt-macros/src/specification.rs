//! Runs the compiler on a specification, which turns its relations into plain enums and matches.

use std::path::PathBuf;
use std::sync::OnceLock;
use std::{env, fs};

use kt_compiler::Structure;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, File, Ident, Item, Result};

macro_rules! embedded {
    ($file:literal) => {
        ($file, include_str!(concat!("../", $file)))
    };
}

/// The name and the text of each file.
const CADEQUE: &[(&str, &str)] = &kt_compiler::cadeque_files!(embedded);

/// The cadeque's types and operations, and the spine that is made of them.
pub fn of_cadeque() -> Result<TokenStream> {
    // Further declarations of one crate reuse the work. It is kept as text, since tokens last for one expansion only.
    static EXPANDED: OnceLock<String> = OnceLock::new();
    if let Some(text) = EXPANDED.get() {
        return Ok(text.parse()?);
    }
    let mut tokens: TokenStream = compiled(CADEQUE.iter().copied())?;
    tokens.extend(include_str!("glue.rs").parse::<TokenStream>()?);
    EXPANDED.get_or_init(|| tokens.to_string());
    Ok(tokens)
}

/// The types and operations of a specification in the package that is being compiled.
pub fn of_runtime(name: &Ident) -> Result<TokenStream> {
    let structure: Structure = Structure::named(&name.to_string())
        .ok_or_else(|| Error::new_spanned(name, format!("there is no specification `{name}`")))?;
    let (package, files): (PathBuf, &[&str]) =
        (env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default().into(), structure.files());
    let read = |file: &&str| {
        fs::read_to_string(package.join(file))
            .map_err(|cause| Error::new_spanned(name, format!("cannot read {file}: {cause}")))
    };
    let texts: Vec<String> = files.iter().map(read).collect::<Result<_>>()?;
    let items: TokenStream = compiled(files.iter().copied().zip(texts.iter().map(String::as_str)))?;
    // The constants make cargo expand this again when a file changes.
    Ok(quote! {
        #(const _: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", #files));)*
        #items
    })
}

fn compiled<'a>(files: impl Iterator<Item = (&'a str, &'a str)>) -> Result<TokenStream> {
    let mut items: Vec<Item> = Vec::new();
    for (name, text) in files {
        let file: File = syn::parse_file(text).map_err(|error| refusal(name, error))?;
        items.extend(file.items);
    }
    let program = kt_compiler::compile(items).map_err(|errors| refusal("the specification", errors))?;
    Ok(kt_compiler::to_rust(&program))
}

/// Within a macro, tokens that were made from text do not know their lines.
fn refusal(place: &str, errors: Error) -> Error {
    let causes: String = errors.into_iter().map(|error| format!("{error}\n")).collect();
    Error::new(Span::call_site(), format!("in {place}: {causes}`kt-macros/kt-spec check` gives the file and the line"))
}

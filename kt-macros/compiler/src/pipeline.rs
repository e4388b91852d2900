//! Runs the stages in turn.

use proc_macro2::{Span, TokenStream};
use syn::{Error, Item, Result};

use crate::check;
use crate::model::{Program, Spec};
use crate::parse;
use crate::rust;
use crate::source::{Diagnostics, Loaded, Source};
use crate::specialise;

pub fn compile_items(items: Vec<Item>) -> Result<Program> {
    let spec: Spec = parse::specification(items)?;
    check::specification(&spec)?;
    let program: Program = specialise::program(&spec)?;
    check::program(&program)?;
    Ok(program)
}

/// Checks a specification, and specialises it. Every back end reads the result.
pub fn compile(sources: &[Source]) -> std::result::Result<(Program, Loaded), Diagnostics> {
    let (loaded, items): (Loaded, Vec<Item>) = Loaded::new(sources)?;
    let program: Program = compile_items(items).map_err(|errors| loaded.report(errors))?;
    Ok((program, loaded))
}

/// The Rust for a specification. In a macro, rustc's tokens do not know their lines, so a specification that fails is
/// compiled again with tokens that do.
pub fn to_rust(sources: &[Source]) -> Result<TokenStream> {
    let quickly = || -> Option<Program> {
        let files: Option<Vec<syn::File>> = sources.iter().map(|source| syn::parse_str(&source.text).ok()).collect();
        compile_items(files?.into_iter().flat_map(|file| file.items).collect()).ok()
    };
    // rustc would report an unbalanced bracket itself, with no place.
    if let Some(program) = sources.iter().all(|source| is_balanced(&source.text)).then(quickly).flatten() {
        return Ok(rust::program(&program));
    }
    proc_macro2::fallback::force();
    let outcome = compile(sources).map(|(program, _)| rust::program(&program).to_string());
    proc_macro2::fallback::unforce();
    match outcome {
        Ok(text) => Ok(text.parse()?),
        Err(Diagnostics(all)) => {
            let errors = all.into_iter().map(|message| Error::new(Span::call_site(), message));
            Err(errors.reduce(|mut first, next| (first.combine(next), first).1).expect("a failure has a cause"))
        }
    }
}

/// A quick guess. A wrong `false` only costs time.
fn is_balanced(text: &str) -> bool {
    let mut open: Vec<u8> = Vec::new();
    let is_nested: bool = text.bytes().all(|byte| match byte {
        b'(' => (open.push(b')'), true).1,
        b'[' | b'{' => (open.push(byte + 2), true).1,
        b')' | b']' | b'}' => open.pop() == Some(byte),
        _ => true,
    });
    is_nested && open.is_empty() && text.matches('"').count().is_multiple_of(2)
}

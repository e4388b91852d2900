//! Runs the stages in turn.

use proc_macro2::TokenStream;
use syn::{Error, File, Item, Result};

use crate::check;
use crate::model::{Program, Spec};
use crate::parse;
use crate::rust;
use crate::source::{Diagnostics, Loaded, Source};
use crate::specialise;

fn compile_items(items: Vec<Item>) -> Result<Program> {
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

/// The Rust for the items of a specification, or its errors, as a macro would give them.
pub fn expand_items(items: TokenStream) -> TokenStream {
    let program: Result<Program> = syn::parse2::<File>(items).and_then(|file| compile_items(file.items));
    program.as_ref().map_or_else(Error::to_compile_error, rust::program)
}

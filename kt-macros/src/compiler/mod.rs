//! A compiler from indexed types to plain Rust: parse, check, specialise, emit.
//!
//! The input language is described on [`indexed!`](macro@crate::indexed).

mod arms;
mod check;
mod emit;
mod errors;
mod index;
mod instances;
mod model;
mod parse;
mod rewrite;

pub use errors::Errors;

use proc_macro2::TokenStream;

/// Compiles the items of a specification.
pub fn compile(items: Vec<syn::Item>) -> syn::Result<TokenStream> {
    let spec = parse::specification(items)?;
    check::specification(&spec)?;
    let program = instances::specialise(&spec)?;
    Ok(emit::program(&program))
}

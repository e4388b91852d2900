//! The specification's compiler as a macro.

use kt_compiler::model::Program;
use proc_macro::TokenStream;
use syn::{Error, File, Result};

/// Compiles the items of a specification where they stand.
#[proc_macro]
pub fn indexed(items: TokenStream) -> TokenStream {
    let program: Result<Program> = syn::parse::<File>(items).and_then(|file| kt_compiler::compile(file.items));
    program.as_ref().map_or_else(Error::to_compile_error, kt_compiler::to_rust).into()
}

//! The `#[kt_cadeque]` attribute: read the options, read the alias, expand.

mod alias;
mod expansion;
mod options;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, ItemType, Result};

use self::options::Options;
use crate::compiler::Errors;

/// Expands one declaration. After a mistake it still declares the name, so that no errors follow.
pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let alias = match alias::parse(&item) {
        Ok(alias) => alias,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    expand_alias(options, &alias).unwrap_or_else(|errors| {
        let ItemType { vis, ident, generics, .. } = &alias;
        let mut errors = errors.into_iter().map(Error::into_compile_error);
        // rustc reports nothing further about a type that is itself an error.
        let first = errors.next();
        quote!(#vis type #ident #generics = #first; #(#errors)*)
    })
}

fn expand_alias(options: TokenStream, alias: &ItemType) -> Result<TokenStream> {
    let mut errors = Errors::default();
    let options = options::parse(options, &mut errors);
    errors.keep(alias::target(alias));
    errors.finish()?;
    check_features(&options, alias)?;
    let (container, element) = alias::target(alias)?;
    expansion::declaration(alias, container, element, &options)
}

fn check_features(options: &Options, alias: &ItemType) -> Result<()> {
    match &options.pool {
        Some((name, _)) if !cfg!(feature = "pool") => Err(Error::new_spanned(
            name,
            "this option needs a feature; add `features = [\"pool\"]` to the kt-cadeque dependency",
        )),
        None if !cfg!(feature = "alloc") => Err(Error::new_spanned(
            &alias.ident,
            "this type has no memory to use; add the option `pool = BYTES`, or the feature `alloc` of kt-cadeque",
        )),
        _ => Ok(()),
    }
}

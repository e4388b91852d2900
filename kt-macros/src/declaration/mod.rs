//! The `#[kt_cadeque]` attribute: read the options, read the alias, expand.

mod alias;
mod expansion;
mod options;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, ItemType};

use self::options::Options;
use crate::compiler::Errors;

/// Expands one declaration. After a mistake it declares the nearest valid type, so that no errors follow.
pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let alias = match alias::parse(&item) {
        Ok(alias) => alias,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    let mut errors = Errors::default();
    let mut options = options::parse(options, &mut errors);
    let (container, element) = alias::target(&alias, &mut errors);
    let has_memory = settle_memory(&mut options, &alias, &mut errors);
    let declaration = match has_memory {
        true => errors.keep(expansion::declaration(&alias, container, &element, &options)),
        false => None,
    };
    let errors = errors.finish().err().map(Error::into_compile_error);
    let ItemType { vis, ident, generics, .. } = &alias;
    let declaration = declaration.unwrap_or_else(|| quote!(#vis type #ident #generics = [#element; 0];));
    quote!(#errors #declaration)
}

/// If the features do not provide the memory that is asked for, says so and takes the other kind.
/// Returns whether there is any.
fn settle_memory(options: &mut Options, alias: &ItemType, errors: &mut Errors) -> bool {
    if let Some((name, _)) = options.pool.take_if(|_| !cfg!(feature = "pool")) {
        let advice = "this option needs a feature; add `features = [\"pool\"]` to the kt-cadeque dependency";
        errors.push(Error::new_spanned(name, advice));
    } else if options.pool.is_none() && !cfg!(feature = "alloc") {
        if errors.is_empty() {
            let advice = "this type has no memory; add the option `pool = BYTES`, or the feature `alloc` of kt-cadeque";
            errors.push(Error::new_spanned(&alias.ident, advice));
        }
        options.pool = cfg!(feature = "pool").then(|| (alias.ident.clone(), syn::parse_quote!(1024)));
    }
    options.pool.is_some() || cfg!(feature = "alloc")
}

#[cfg(test)]
mod tests;

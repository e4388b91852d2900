//! The `#[kt_cadeque]` attribute: read the options, read the alias, expand.

mod alias;
mod expansion;
mod named_module;
mod options;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, ItemType};

use self::options::Options;
use crate::errors::Errors;
use crate::source::Source;

/// The features of kt-cadeque that are on, so that a missing one is reported at the option that needs it.
#[derive(Clone, Copy)]
pub struct Features {
    /// The heap.
    pub alloc: bool,
    /// Static pools.
    pub pool: bool,
}

/// Expands one declaration. After a mistake it declares the nearest valid type, so that no errors follow.
pub fn expand_declaration(
    options: TokenStream,
    item: TokenStream,
    features: Features,
    cadeque: &[Source],
) -> TokenStream {
    let alias = match alias::parse(&item) {
        Ok(alias) => alias,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    let mut errors = Errors::default();
    let mut options = options::parse(options, &mut errors);
    let (container, element) = alias::target(&alias, &mut errors);
    let has_memory = settle_memory(&mut options, features, &alias, &mut errors);
    let declaration = match has_memory {
        true => errors.keep(expansion::declaration(&alias, container, &element, &options, cadeque)),
        false => None,
    };
    let errors = errors.finish().err().map(Error::into_compile_error);
    let ItemType { vis, ident, generics, .. } = &alias;
    let declaration = declaration.unwrap_or_else(|| quote!(#vis type #ident #generics = [#element; 0];));
    quote!(#errors #declaration)
}

/// If the features do not provide the memory that is asked for, says so and takes the other kind.
/// Returns whether there is any.
fn settle_memory(options: &mut Options, features: Features, alias: &ItemType, errors: &mut Errors) -> bool {
    if let Some((name, _)) = options.pool.take_if(|_| !features.pool) {
        let advice = "this option needs a feature; add `features = [\"pool\"]` to the kt-cadeque dependency";
        errors.push(Error::new_spanned(name, advice));
    } else if options.pool.is_none() && !features.alloc {
        if errors.is_empty() {
            let advice = "this type has no memory; add the option `pool = BYTES`, or the feature `alloc` of kt-cadeque";
            errors.push(Error::new_spanned(&alias.ident, advice));
        }
        options.pool = features.pool.then(|| (alias.ident.clone(), syn::parse_quote!(1024)));
    }
    options.pool.is_some() || features.alloc
}

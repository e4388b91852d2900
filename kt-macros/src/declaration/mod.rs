//! The `#[kt_cadeque]` attribute: read the alias, read the options, check them together, expand.

mod alias;
mod expansion;
mod grouping;
mod lints;
mod named_module;
mod options;
mod policy;
mod valid;

use kt_compiler::Errors;
use proc_macro2::TokenStream;
use quote::quote;
use syn::Error;

use self::alias::Alias;
use self::options::Options;

/// Expands one declaration. After a mistake it declares the nearest valid type, so that no errors follow.
pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let mut errors: Errors = Errors::default();
    let mut options: Options = Options::parse(grouping::made_visible(options), &mut errors);
    let alias: Alias = match Alias::parse(grouping::made_visible(item.clone()), &mut errors) {
        Ok(alias) => alias,
        Err(error) => return [error.into_compile_error(), item].into_iter().collect(),
    };
    valid::refuse_parameters(&mut options, &alias, &mut errors);
    let declaration: Option<TokenStream> = match valid::settle_memory(&mut options, &alias, &mut errors) {
        true => errors.keep(expansion::declaration(&alias, &options)),
        false => None,
    };
    let declaration: TokenStream = declaration.unwrap_or_else(|| expansion::stand_in(&alias));
    let errors: Option<TokenStream> = errors.finish().err().map(Error::into_compile_error);
    quote!(#errors #declaration)
}

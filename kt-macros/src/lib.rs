//! The macros of [kt-cadeque](https://docs.rs/kt-cadeque). Depend on that crate, not on this one.

#![forbid(unsafe_code)]

mod declaration;
mod specification;

use proc_macro::TokenStream;
use syn::Error;

/// Declares a persistent sequence type.
#[proc_macro_attribute]
pub fn kt_cadeque(options: TokenStream, item: TokenStream) -> TokenStream {
    declaration::expand(options.into(), item.into()).into()
}

/// Expands to the types and operations of one of the runtime's specifications. Not a public interface.
#[doc(hidden)]
#[proc_macro]
pub fn specified(name: TokenStream) -> TokenStream {
    syn::parse(name).and_then(|name| specification::of_runtime(&name)).unwrap_or_else(Error::into_compile_error).into()
}

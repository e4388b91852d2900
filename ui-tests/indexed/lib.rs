//! The specification's compiler as a macro.

use proc_macro::TokenStream;

/// Compiles the items of a specification where they stand.
#[proc_macro]
pub fn indexed(items: TokenStream) -> TokenStream {
    kt_compiler::expand_items(items.into()).into()
}

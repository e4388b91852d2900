//! The macro `indexed!`, which compiles a specification where it stands.

use std::env;
use std::path::PathBuf;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, File, Item, LitStr, Result};

use crate::pipeline::{compile_items, to_rust};
use crate::rust;
use crate::source::Source;

/// Expands items, or lines of `include!("path/from/Cargo.toml");`.
pub fn expand_indexed(input: TokenStream) -> TokenStream {
    expand(input).unwrap_or_else(Error::into_compile_error)
}

fn expand(input: TokenStream) -> Result<TokenStream> {
    let items: Vec<Item> = syn::parse2::<File>(input)?.items;
    let included = |item: &Item| match item {
        Item::Macro(call) if call.mac.path.is_ident("include") => call.mac.parse_body::<LitStr>().ok(),
        _ => None,
    };
    let Some(names) = items.iter().map(included).collect::<Option<Vec<LitStr>>>() else {
        return Ok(rust::program(&compile_items(items)?));
    };
    let root: PathBuf = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default().into();
    let read = |name: &LitStr| Source::read(&root, &name.value()).map_err(|cause| Error::new_spanned(name, cause));
    let compiled: TokenStream = to_rust(&names.iter().map(read).collect::<Result<Vec<Source>>>()?)?;
    // The constants tell cargo to rebuild when a file changes.
    Ok(quote!(#(const _: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", #names));)* #compiled))
}

//! Reads the input of `indexed!`: items, some of which may include a file.

use std::path::Path;
use std::{env, fs};

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, File, Item, LitStr, Result};

use crate::compiler;

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut items = Vec::new();
    let mut dependencies = TokenStream::new();
    for item in syn::parse2::<File>(input)?.items {
        match item {
            Item::Macro(call) if call.mac.path.is_ident("include") => {
                let relative: LitStr = call.mac.parse_body()?;
                items.extend(read(&relative)?.items);
                // Tells cargo to rebuild when the file changes.
                dependencies.extend(quote!(
                    const _: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", #relative));
                ));
            }
            item => items.push(item),
        }
    }
    let compiled = compiler::compile(items)?;
    Ok(quote!(#dependencies #compiled))
}

fn read(relative: &LitStr) -> Result<File> {
    let unreadable = |cause: &dyn std::fmt::Display| {
        Error::new_spanned(relative, format!("cannot read {}: {cause}", relative.value()))
    };
    let root = env::var("CARGO_MANIFEST_DIR").map_err(|cause| unreadable(&cause))?;
    let text = fs::read_to_string(Path::new(&root).join(relative.value())).map_err(|cause| unreadable(&cause))?;
    syn::parse_file(&text).map_err(|cause| unreadable(&cause))
}

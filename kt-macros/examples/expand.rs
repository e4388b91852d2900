//! Prints an expansion as formatted Rust, since compiler errors inside a macro's output have no line numbers.
//!
//! ```text
//! cargo run -p kt-macros --features alloc --example expand -- '#[kt_cadeque] type Q = Cadeque<u32>;'
//! cargo run -p kt-macros --features alloc --example expand -- kt-runtime/spec/deque/*.rs
//! ```

#[path = "../src/compiler/mod.rs"]
mod compiler;
#[path = "../src/declaration/mod.rs"]
mod declaration;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::{env, fs};

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{ItemType, Meta};

fn expand_declaration(text: &str) -> syn::Result<TokenStream> {
    let mut alias: ItemType = syn::parse_str(text)?;
    let options = match alias.attrs.remove(0).meta {
        Meta::List(list) => list.tokens,
        _ => TokenStream::new(),
    };
    Ok(declaration::expand(options, alias.into_token_stream()))
}

fn expand_files(paths: &[String]) -> Result<TokenStream, Box<dyn Error>> {
    let mut items = Vec::new();
    for path in paths {
        let text = fs::read_to_string(path).map_err(|cause| format!("{path}: {cause}"))?;
        items.extend(syn::parse_file(&text).map_err(|cause| format!("{path}: {cause}"))?.items);
    }
    Ok(compiler::compile(items)?)
}

fn run(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    let tokens = match arguments {
        [] => return Err("give a declaration, or the files of a specification".into()),
        [text] if text.starts_with("#[") => expand_declaration(text)?,
        paths => expand_files(paths)?,
    };
    Ok(io::stdout().write_all(prettyplease::unparse(&syn::parse2(tokens)?).as_bytes())?)
}

fn main() -> ExitCode {
    match run(&env::args().skip(1).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("expand: {error}");
            ExitCode::FAILURE
        }
    }
}

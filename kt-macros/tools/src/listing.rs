//! A compiled specification as a file that people can read.

use kt_compiler::model::{PlainFunction, Program};

use crate::source::{Diagnostics, Loaded, Source, compile};

/// Starts the comment that stands over each function.
pub const ORIGIN: &str = "// from ";

/// The Rust for a specification, formatted, with a comment over each function that gives its line and its instance.
pub fn listing(sources: &[Source]) -> Result<String, Diagnostics> {
    let (program, loaded): (Program, Loaded) = compile(sources)?;
    let file: syn::File = syn::parse2(kt_compiler::to_rust(&program)).map_err(|errors| loaded.report(errors))?;
    let mut text: String = String::new();
    for line in prettyplease::unparse(&file).lines() {
        let name: Option<&str> =
            line.trim_start_matches("pub ").strip_prefix("fn ").and_then(|rest| rest.split(['<', '(']).next());
        let function: Option<&PlainFunction> =
            name.and_then(|name| program.functions.iter().find(|function| function.item.sig.ident == name));
        if let Some(PlainFunction { span, instance, .. }) = function {
            text += &format!("{ORIGIN}{}, in `{instance}`\n", loaded.place(*span));
        }
        text = text + line + "\n";
    }
    Ok(text)
}

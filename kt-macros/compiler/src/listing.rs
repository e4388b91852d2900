//! A compiled specification as a file that people can read.

use proc_macro2::Span;

use crate::model::Program;
use crate::pipeline::compile;
use crate::rust;
use crate::source::{Diagnostics, Loaded, Source};

/// Starts the comment that stands over each function.
pub const ORIGIN: &str = "// from ";

const HEADING: &str = "// Written by `kt-macros/kt-spec generate`. Change the specification, not this file.\n\n";

/// How closely the comment over a function says where it came from.
#[derive(Clone, Copy)]
pub enum Origins {
    /// For the files that are kept: these do not change when a line is added to the specification.
    Files,
    /// For errors.
    Lines,
}

/// The Rust for a specification, formatted, with a comment over each function that says which instance it is.
pub fn listing(sources: &[Source], detail: Origins) -> Result<String, Diagnostics> {
    let (program, loaded): (Program, Loaded) = compile(sources)?;
    let file: syn::File = syn::parse2(rust::program(&program)).map_err(|errors| loaded.report(errors))?;
    let place = |span: Span| match detail {
        Origins::Files => loaded.source_of(span).map_or("?", |source| &source.name).to_owned(),
        Origins::Lines => loaded.place(span),
    };
    let (origins, mut text): (Vec<(String, String, Span)>, String) = (program.origins(), HEADING.to_owned());
    for line in prettyplease::unparse(&file).lines() {
        let name: Option<&str> =
            line.trim_start_matches("pub ").strip_prefix("fn ").and_then(|rest| rest.split(['<', '(']).next());
        if let Some((_, instance, span)) = origins.iter().find(|(plain, ..)| Some(plain.as_str()) == name) {
            text += &format!("{ORIGIN}{}, in `{instance}`\n", place(*span));
        }
        text = text + line + "\n";
    }
    Ok(text)
}

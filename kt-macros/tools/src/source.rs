//! Compiles named files, with errors that say where.

use std::path::Path;
use std::{fmt, fs};

use kt_compiler::model::Program;
use proc_macro2::{LineColumn, Span, TokenStream};
use syn::{Error, File, Item};

/// One file of a specification.
#[derive(Clone)]
pub struct Source {
    /// What errors call it.
    pub name: String,
    /// Its contents.
    pub text: String,
}

impl Source {
    /// A file that is already in memory.
    pub fn new(name: &str, text: &str) -> Self {
        Self { name: name.to_owned(), text: text.trim_start_matches('\u{feff}').to_owned() }
    }

    /// Reads the file `name`, which is relative to `root`.
    pub fn read(root: &Path, name: &str) -> Result<Self, Diagnostics> {
        match fs::read_to_string(root.join(name)) {
            Ok(text) => Ok(Self::new(name, &text)),
            Err(cause) => Err(Diagnostics(vec![format!("cannot read {name}: {cause}")])),
        }
    }

    /// The message, after its place, and over the line with the offending words marked.
    fn report(&self, error: &Error) -> String {
        let (start, end): (LineColumn, LineColumn) = (error.span().start(), error.span().end());
        let line: &str = self.text.lines().nth(start.line.saturating_sub(1)).unwrap_or_default();
        let last: usize = if end.line == start.line { end.column } else { line.chars().count() };
        let marks: String = " ".repeat(start.column) + &"^".repeat(last.saturating_sub(start.column).max(1));
        format!("{}:{}:{}: {error}\n{line}\n{marks}", self.name, start.line, start.column + 1)
    }
}

/// Mistakes in a specification, each with its file and line.
pub struct Diagnostics(pub Vec<String>);

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.join("\n"))
    }
}

impl fmt::Debug for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Diagnostics {}

/// The files that a list of items was read from.
pub struct Loaded {
    /// Each file, after the name that its spans give it.
    files: Vec<(String, Source)>,
}

impl Loaded {
    fn new(sources: &[Source]) -> Result<(Self, Vec<Item>), Diagnostics> {
        let (mut files, mut items, mut mistakes) = (Vec::new(), Vec::new(), Vec::new());
        for source in sources {
            let parsed: syn::Result<File> = source.text.parse::<TokenStream>().map_err(unbalanced).and_then(|tokens| {
                let ends: Option<Span> = tokens.clone().into_iter().last().map(|last| last.span());
                files.extend(ends.map(|span| (span.file(), source.clone())));
                // An error at the end of the input has no place of its own.
                syn::parse2(tokens).map_err(|error| match ends {
                    Some(last) if error.span().file() != last.file() => Error::new(last, error),
                    _ => error,
                })
            });
            match parsed {
                Ok(file) => items.extend(file.items),
                Err(error) => mistakes.push(source.report(&error)),
            }
        }
        if mistakes.is_empty() { Ok((Self { files }, items)) } else { Err(Diagnostics(mistakes)) }
    }

    fn source_of(&self, span: Span) -> Option<&Source> {
        self.files.iter().find(|(name, _)| *name == span.file()).map(|(_, source)| source)
    }

    /// Such as `repair.rs:57`.
    pub fn place(&self, span: Span) -> String {
        format!("{}:{}", self.source_of(span).map_or("?", |source| &source.name), span.start().line)
    }

    /// Gives each of `errors` its place.
    pub fn report(&self, errors: Error) -> Diagnostics {
        let report =
            |error: Error| self.source_of(error.span()).map_or(error.to_string(), |source| source.report(&error));
        Diagnostics(errors.into_iter().map(report).collect())
    }
}

/// Checks a specification, and specialises it, as the macros do.
pub fn compile(sources: &[Source]) -> Result<(Program, Loaded), Diagnostics> {
    let (loaded, items): (Loaded, Vec<Item>) = Loaded::new(sources)?;
    let program: Program = kt_compiler::compile(items).map_err(|errors| loaded.report(errors))?;
    Ok((program, loaded))
}

fn unbalanced(error: proc_macro2::LexError) -> Error {
    Error::new(error.span(), "this bracket or quote has no partner, or this is not a token of Rust")
}

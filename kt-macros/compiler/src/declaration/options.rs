//! The options of the attribute.

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Expr, ExprLit, Ident, Lit, LitStr, Path, Result, Token};

use crate::errors::Errors;

/// The runtime refuses more, for a constant that only rustc can evaluate.
const LARGEST_CHUNK: u64 = 65_536;

const HAS_TEST_HOOKS: bool = cfg!(feature = "test-hooks");

const KNOWN: &str = "`sync`, `chunk = N`, `pool = BYTES`, `module = name` and `crate = path`";

/// The options that were given.
#[derive(Default)]
pub struct Options {
    pub sync: bool,
    pub chunk: Option<Expr>,
    pub pool: Option<(Ident, Expr)>,
    pub module: Option<Ident>,
    pub library: Option<Path>,
    /// A function that is told of each repair case taken. For this project's tests. It must not panic.
    pub observer: Option<Path>,
    /// The most members of a bundle. For this project's tests.
    pub bundle: Option<Expr>,
}

/// Reads every option that is well formed, and records an error for each that is not.
pub fn parse(tokens: TokenStream, errors: &mut Errors) -> Options {
    let mut options = Options::default();
    let mut seen = Vec::new();
    let list = |input: ParseStream<'_>| {
        while !input.is_empty() {
            let outcome = parse_one(input, &mut options, &mut seen).and_then(|()| {
                match input.is_empty() || input.peek(Token![,]) {
                    true => Ok(()),
                    false => Err(input.error("expected a comma between options")),
                }
            });
            errors.keep(outcome);
            while !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                input.parse::<TokenTree>()?;
            }
        }
        Ok(())
    };
    let outcome = list.parse2(tokens);
    errors.keep(outcome);
    options
}

fn parse_one(input: ParseStream<'_>, options: &mut Options, seen: &mut Vec<Ident>) -> Result<()> {
    let start = input.span();
    let name = input
        .call(<Ident as syn::ext::IdentExt>::parse_any)
        .map_err(|_| Error::new(start, format!("expected an option; the options are {KNOWN}")))?;
    if seen.contains(&name) {
        return Err(Error::new(name.span(), format!("`{name}` is given twice; remove one")));
    }
    seen.push(name.clone());
    match name.to_string().as_str() {
        "sync" if input.peek(Token![=]) => {
            return Err(Error::new(name.span(), "`sync` takes no value; write `sync`, or leave it out"));
        }
        "sync" => options.sync = true,
        "chunk" => options.chunk = Some(size(input, &name, "chunk = 16").and_then(chunk_in_range)?),
        "pool" => options.pool = Some((name.clone(), size(input, &name, "pool = 16 * 1024")?)),
        "module" => options.module = Some(value(input, &name, "module = my_queue", Ident::parse)?),
        "crate" => options.library = Some(value(input, &name, "crate = ::kt_cadeque", Path::parse_mod_style)?),
        "__bundle" if HAS_TEST_HOOKS => options.bundle = Some(size(input, &name, "__bundle = 3")?),
        "__observer" if HAS_TEST_HOOKS => options.observer = Some(value(input, &name, "__observer = f", Path::parse)?),
        _ => return Err(Error::new(name.span(), format!("unknown option `{name}`; the options are {KNOWN}"))),
    }
    Ok(())
}

fn value<T>(input: ParseStream<'_>, name: &Ident, example: &str, parse: fn(ParseStream<'_>) -> Result<T>) -> Result<T> {
    let missing = |_| Error::new(name.span(), format!("`{name}` needs a value, as in `{example}`"));
    input.parse::<Token![=]>().map_err(missing)?;
    if input.peek(LitStr) {
        return Err(input.error(format!("write the value of `{name}` without quotes, as in `{example}`")));
    }
    parse(input).map_err(missing)
}

/// A constant expression; a literal must be an integer.
fn size(input: ParseStream<'_>, name: &Ident, example: &str) -> Result<Expr> {
    match value(input, name, example, Expr::parse)? {
        wrong @ (Expr::Unary(syn::ExprUnary { op: syn::UnOp::Neg(_), .. })
        | Expr::Lit(ExprLit { lit: Lit::Float(_) | Lit::Bool(_) | Lit::Char(_), .. })) => {
            Err(Error::new_spanned(wrong, format!("`{name}` is a positive integer, as in `{example}`")))
        }
        size => Ok(size),
    }
}

fn chunk_in_range(chunk: Expr) -> Result<Expr> {
    match &chunk {
        Expr::Lit(ExprLit { lit: Lit::Int(size), .. })
            if !size.base10_parse().is_ok_and(|size: u64| (1..=LARGEST_CHUNK).contains(&size)) =>
        {
            Err(Error::new_spanned(
                size,
                format!(
                    "a chunk holds 1 to {LARGEST_CHUNK} elements; write `chunk = 1` for no chunking, or leave the option out"
                ),
            ))
        }
        _ => Ok(chunk),
    }
}

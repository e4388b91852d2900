//! The options of the attribute.

use kt_compiler::Errors;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Expr, ExprLit, ExprUnary, Ident, Lit, LitStr, Path, Result, Token, UnOp};

/// The runtime refuses more, for a constant that only rustc can evaluate.
const LARGEST_CHUNK: u64 = 65_536;

const HAS_TEST_HOOKS: bool = cfg!(feature = "test-hooks");

const KNOWN: &str = "`sync`, `chunk = N`, `capacity = N`, `pool = BYTES`, `module = name` and `crate = path`";

/// The options that were given.
#[derive(Default)]
pub struct Options {
    pub sync: bool,
    pub chunk: Option<Size>,
    pub capacity: Option<Size>,
    pub pool: Option<Size>,
    pub module: Option<Ident>,
    pub library: Option<Path>,
    /// A function that is told of each repair case taken. For this project's tests. It must not panic.
    pub observer: Option<Path>,
    /// The most members of a bundle. For this project's tests.
    pub bundle: Option<Size>,
}

/// An option whose value is a constant expression.
pub struct Size {
    pub name: Ident,
    pub value: Expr,
}

impl Size {
    /// Its value, if it is written as a number.
    pub fn literal(&self) -> Option<u128> {
        let Expr::Lit(ExprLit { lit: Lit::Int(number), .. }) = unbracketed(&self.value) else { return None };
        number.base10_parse().ok()
    }
}

impl Options {
    /// Whether its memory is static.
    pub fn has_pool(&self) -> bool {
        self.pool.is_some() || self.capacity.is_some()
    }

    /// Reads every option that is well formed, and records an error for each that is not.
    pub fn parse(tokens: TokenStream, errors: &mut Errors) -> Self {
        let (mut options, mut seen): (Self, Vec<Ident>) = Default::default();
        let list = |input: ParseStream<'_>| {
            while !input.is_empty() {
                errors.keep(options.parse_one(input, &mut seen));
                while !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                    input.parse::<TokenTree>()?;
                }
            }
            Ok(())
        };
        let outcome: Result<()> = list.parse2(tokens);
        errors.keep(outcome);
        options
    }

    fn parse_one(&mut self, input: ParseStream<'_>, seen: &mut Vec<Ident>) -> Result<()> {
        let start: Span = input.span();
        let name: Ident = Ident::parse_any(input)
            .map_err(|_| Error::new(start, format!("expected an option; the options are {KNOWN}")))?;
        let refuse = |advice: String| Err(Error::new(name.span(), advice));
        if seen.contains(&name) {
            return refuse(format!("`{name}` is given twice; remove one"));
        }
        seen.push(name.clone());
        match name.to_string().as_str() {
            "sync" if input.peek(Token![=]) => {
                return refuse("`sync` takes no value; write `sync`, or leave it out".to_owned());
            }
            "sync" => self.sync = true,
            "chunk" => self.chunk = Some(size(input, &name, "chunk = 16").and_then(chunk_in_range)?),
            "capacity" => self.capacity = Some(size(input, &name, "capacity = 500").and_then(not_zero)?),
            "pool" => self.pool = Some(size(input, &name, "pool = 16 * 1024")?),
            "module" => self.module = Some(value(input, &name, "module = my_queue", Ident::parse)?),
            "crate" => self.library = Some(value(input, &name, "crate = ::kt_cadeque", Path::parse_mod_style)?),
            "__bundle" if HAS_TEST_HOOKS => self.bundle = Some(size(input, &name, "__bundle = 3")?),
            "__observer" if HAS_TEST_HOOKS => self.observer = Some(value(input, &name, "__observer = f", Path::parse)?),
            _ => return refuse(format!("unknown option `{name}`; the options are {KNOWN}")),
        }
        if input.is_empty() || input.peek(Token![,]) {
            Ok(())
        } else {
            Err(input.error("expected a comma between options"))
        }
    }
}

fn value<T>(input: ParseStream<'_>, name: &Ident, example: &str, parse: fn(ParseStream<'_>) -> Result<T>) -> Result<T> {
    let missing = |_| Error::new(name.span(), format!("`{name}` needs a value, as in `{example}`"));
    input.parse::<Token![=]>().map_err(missing)?;
    if input.peek(LitStr) && !input.peek2(Token![.]) {
        return Err(input.error(format!("write the value of `{name}` without quotes, as in `{example}`")));
    }
    parse(input).map_err(missing)
}

/// A literal must be an integer, and not negative.
fn size(input: ParseStream<'_>, name: &Ident, example: &str) -> Result<Size> {
    let value: Expr = value(input, name, example, Expr::parse)?;
    let is_wrong: bool = match unbracketed(&value) {
        Expr::Lit(ExprLit { lit: Lit::Int(number), .. }) => number.base10_digits().starts_with('-'),
        Expr::Lit(_) | Expr::Unary(ExprUnary { op: UnOp::Neg(_), .. }) => true,
        _ => false,
    };
    if is_wrong {
        return Err(Error::new_spanned(value, format!("`{name}` is a positive integer, as in `{example}`")));
    }
    Ok(Size { name: name.clone(), value })
}

fn unbracketed(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => unbracketed(&group.expr),
        Expr::Paren(inner) => unbracketed(&inner.expr),
        other => other,
    }
}

fn not_zero(capacity: Size) -> Result<Size> {
    match capacity.literal() {
        Some(0) => Err(Error::new_spanned(capacity.value, "a capacity is at least 1")),
        _ => Ok(capacity),
    }
}

fn chunk_in_range(chunk: Size) -> Result<Size> {
    match unbracketed(&chunk.value) {
        Expr::Lit(ExprLit { lit: Lit::Int(size), .. })
            if !size.base10_parse().is_ok_and(|size: u64| (1..=LARGEST_CHUNK).contains(&size)) =>
        {
            let remedy: &str = "write `chunk = 1` for no chunking, or leave the option out";
            Err(Error::new_spanned(size, format!("a chunk holds 1 to {LARGEST_CHUNK} elements; {remedy}")))
        }
        _ => Ok(chunk),
    }
}

//! Reading the bits of Rust's syntax to which the language gives a meaning of its own.

use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{Error, Expr, ExprPath, GenericArgument, Macro, Path, PathArguments, PathSegment, Result, Token, Type};

/// `facing!(S, a, b, c)` is `a, b, c` if `S` is `Front`, and `c, b, a` if it is `Back`.
pub const MIRROR_MACRO: &str = "facing";

/// Parses the side and the other arguments of a `facing!`.
pub fn mirror_arguments<T>(call: &Macro, parse: fn(ParseStream<'_>) -> Result<T>) -> Result<(Expr, Vec<T>)> {
    call.parse_body_with(|input: ParseStream<'_>| {
        let side: Expr = input.parse()?;
        input.parse::<Token![,]>()?;
        Ok((side, input.parse_terminated(parse, Token![,])?.into_iter().collect()))
    })
}

/// The generic arguments written on `segment`.
pub fn arguments(segment: &PathSegment) -> Vec<GenericArgument> {
    match &segment.arguments {
        PathArguments::AngleBracketed(list) => list.args.iter().cloned().collect(),
        _ => Vec::new(),
    }
}

/// Those among them that are written as types.
pub fn type_arguments(segment: &PathSegment) -> Vec<&Type> {
    let PathArguments::AngleBracketed(list) = &segment.arguments else { return Vec::new() };
    list.args
        .iter()
        .filter_map(|argument| if let GenericArgument::Type(ty) = argument { Some(ty) } else { None })
        .collect()
}

/// Reads a generic argument as an index term: syn takes a bare name for a type.
pub fn term(argument: &GenericArgument) -> Result<Expr> {
    match argument {
        GenericArgument::Const(term) => Ok(term.clone()),
        GenericArgument::Type(Type::Path(name)) => {
            Ok(Expr::Path(ExprPath { attrs: Vec::new(), qself: None, path: name.path.clone() }))
        }
        other => Err(Error::new_spanned(other, format!("expected an index, found `{}`", words(other)))),
    }
}

/// The identifier that `expr` consists of, if it is one.
pub fn bare_name(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Path(path) => path.path.get_ident().map(ToString::to_string),
        _ => None,
    }
}

/// `Ptr::new` for `Ptr::<X>::new`.
pub fn plain_path(path: &Path) -> String {
    let names: Vec<String> = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
    format!("{}{}", if path.leading_colon.is_some() { "::" } else { "" }, names.join("::"))
}

/// The first few words of some code, for a message.
pub fn words(code: &impl ToTokens) -> String {
    let mut text: String = code.to_token_stream().to_string();
    for (spaced, tight) in
        [(" :: ", "::"), (" ,", ","), (" (", "("), (" [", "["), (" . ", "."), (" !", "!"), ("# ", "#")]
    {
        text = text.replace(spaced, tight);
    }
    if text.chars().count() > 40 { text.chars().take(37).chain("...".chars()).collect() } else { text }
}

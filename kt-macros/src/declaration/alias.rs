//! The type alias that the attribute stands on.

use kt_compiler::Errors;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::{Error, GenericArgument, Item, ItemType, Path, PathArguments, PathSegment, Result, Type, parse_quote};

#[derive(Clone, Copy)]
pub enum Container {
    Cadeque,
    Deque,
}

pub struct Alias {
    pub item: ItemType,
    pub container: Container,
    pub element: Type,
}

impl Alias {
    /// Fails if there is nothing to declare. After a lesser mistake, it guesses the container and the element.
    pub fn parse(tokens: TokenStream, errors: &mut Errors) -> Result<Self> {
        let item: ItemType = type_alias(tokens)?;
        let path: Option<&Path> = path_of(&item.ty);
        if path.is_some_and(is_expanded) {
            let advice: &str = "`#[kt_cadeque]` is written twice; put all the options in one";
            return Err(Error::new(Span::call_site(), advice));
        }
        let named: Option<&PathSegment> = path.and_then(|path| path.segments.last());
        errors.keep(check_target(&item.ty, named));
        let is_deque: bool = named.is_some_and(|named| named.ident == "Deque" || named.ident == "SyncDeque");
        let container: Container = if is_deque { Container::Deque } else { Container::Cadeque };
        let element: Type = named.and_then(sole_type_argument).cloned().unwrap_or_else(|| parse_quote!(()));
        Ok(Self { item, container, element })
    }
}

fn type_alias(tokens: TokenStream) -> Result<ItemType> {
    let culprit: TokenStream = match syn::parse2(tokens.clone()) {
        Ok(Item::Type(alias)) => return Ok(alias),
        Ok(Item::Struct(item)) => item.ident.into_token_stream(),
        Ok(Item::Enum(item)) => item.ident.into_token_stream(),
        Ok(Item::Fn(item)) => item.sig.ident.into_token_stream(),
        _ => tokens,
    };
    Err(Error::new_spanned(culprit, "`#[kt_cadeque]` goes on a type alias, such as `type MyQueue = Cadeque<u32>;`"))
}

fn path_of(ty: &Type) -> Option<&Path> {
    match ty {
        Type::Path(named) if named.qself.is_none() => Some(&named.path),
        Type::Group(group) => path_of(&group.elem),
        Type::Paren(inner) => path_of(&inner.elem),
        _ => None,
    }
}

/// Whether this attribute wrote `path`. That finds a second one under whatever name it was imported.
fn is_expanded(path: &Path) -> bool {
    path.segments.iter().skip(1).map(|segment| &segment.ident).eq(["rt", "Sequence"].iter())
}

fn check_target(target: &Type, named: Option<&PathSegment>) -> Result<()> {
    let named: &PathSegment = named.ok_or_else(|| Error::new_spanned(target, "expected `Cadeque<T>` or `Deque<T>`"))?;
    let name: String = named.ident.to_string();
    if name != "Cadeque" && name != "Deque" {
        let hint: &str = if name.starts_with("Sync") { ", with the option `sync`" } else { "" };
        let advice: String = format!("unknown container `{name}`; write `Cadeque<T>` or `Deque<T>`{hint}");
        return Err(Error::new_spanned(&named.ident, advice));
    }
    if sole_type_argument(named).is_none() {
        let advice: String = format!("`{name}` takes one type, that of the elements, as in `{name}<u32>`");
        return Err(Error::new_spanned(named, advice));
    }
    Ok(())
}

fn sole_type_argument(segment: &PathSegment) -> Option<&Type> {
    let PathArguments::AngleBracketed(list) = &segment.arguments else { return None };
    match (list.args.len(), list.args.first()?) {
        (1, GenericArgument::Type(element)) => Some(element),
        _ => None,
    }
}

//! The type alias that the attribute stands on.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Error, GenericArgument, Item, ItemType, PathArguments, PathSegment, Result, Type};

use crate::errors::Errors;

#[derive(Clone, Copy)]
pub enum Container {
    Cadeque,
    Deque,
}

pub fn parse(tokens: &TokenStream) -> Result<ItemType> {
    let name = match syn::parse2(tokens.clone()) {
        Ok(Item::Type(alias)) => return Ok(alias),
        Ok(Item::Struct(item)) => item.ident.into_token_stream(),
        Ok(Item::Enum(item)) => item.ident.into_token_stream(),
        Ok(Item::Fn(item)) => item.sig.ident.into_token_stream(),
        _ => tokens.clone(),
    };
    Err(Error::new_spanned(name, "`#[kt_cadeque]` goes on a type alias, such as `type MyQueue = Cadeque<u32>;`"))
}

/// The container that `alias` names, and its element type. After a mistake, the best guess at them.
pub fn target(alias: &ItemType, errors: &mut Errors) -> (Container, Type) {
    let named = last_segment(&alias.ty);
    let element = named.and_then(sole_type_argument);
    let name = named.map(|named| named.ident.to_string()).unwrap_or_default();
    match (named, name.as_str(), element) {
        (_, "Cadeque" | "Deque", Some(_)) => {}
        (None, ..) => errors.push(Error::new_spanned(&alias.ty, "expected `Cadeque<T>` or `Deque<T>`")),
        (Some(named), "Cadeque" | "Deque", None) => errors.push(Error::new_spanned(
            named,
            format!("`{name}` takes one type, that of the elements, as in `{name}<u32>`"),
        )),
        (Some(named), ..) => {
            let hint = if name.starts_with("Sync") { ", with the option `sync`" } else { "" };
            let advice = format!("unknown container `{name}`; write `Cadeque<T>` or `Deque<T>`{hint}");
            errors.push(Error::new_spanned(&named.ident, advice));
        }
    }
    let container = if matches!(name.as_str(), "Deque" | "SyncDeque") { Container::Deque } else { Container::Cadeque };
    (container, element.cloned().unwrap_or_else(|| syn::parse_quote!(())))
}

fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match ty {
        Type::Path(named) if named.qself.is_none() => named.path.segments.last(),
        // A `$container:ty` of `macro_rules!` arrives in an invisible group.
        Type::Group(group) => last_segment(&group.elem),
        Type::Paren(inner) => last_segment(&inner.elem),
        _ => None,
    }
}

fn sole_type_argument(segment: &PathSegment) -> Option<&Type> {
    let PathArguments::AngleBracketed(list) = &segment.arguments else { return None };
    match (list.args.len(), list.args.first()?) {
        (1, GenericArgument::Type(element)) => Some(element),
        _ => None,
    }
}

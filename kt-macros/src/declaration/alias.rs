//! The type alias that the attribute stands on.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Error, GenericArgument, Item, ItemType, PathArguments, PathSegment, Result, Type};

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

/// The container that `alias` names, and its element type.
pub fn target(alias: &ItemType) -> Result<(Container, &Type)> {
    let named =
        last_segment(&alias.ty).ok_or_else(|| Error::new_spanned(&alias.ty, "expected `Cadeque<T>` or `Deque<T>`"))?;
    let container = match named.ident.to_string().as_str() {
        "Cadeque" => Container::Cadeque,
        "Deque" => Container::Deque,
        other => {
            let hint = if other.starts_with("Sync") { ", with the option `sync`" } else { "" };
            return Err(Error::new_spanned(
                &named.ident,
                format!("unknown container `{other}`; write `Cadeque<T>` or `Deque<T>`{hint}"),
            ));
        }
    };
    let element = sole_type_argument(named).ok_or_else(|| {
        Error::new_spanned(named, format!("`{0}` takes one type, that of the elements, as in `{0}<u32>`", named.ident))
    })?;
    Ok((container, element))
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

//! A module that the user has named. Its public face is an alias for each iterator.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Ident, ItemType};

pub fn named_module(alias: &ItemType, module: &Ident, internals: TokenStream) -> TokenStream {
    let (vis, name): (_, Ident) = (&alias.vis, alias.ident.unraw());
    let about: String = format!("The iterators of `{name}`, and its cursor.");
    let internals = internals.into_iter().map(|token| match &token {
        TokenTree::Ident(word) if word == "pub" => quote!(#[doc(hidden)] #token),
        _ => quote!(#token),
    });
    let aliases = [
        ("iter", quote!(Iter<'a, T> = rt::Iter<'a, T, ThisPolicy>)),
        ("iter_mut", quote!(IterMut<'a, T> = rt::IterMut<'a, T, Spine, ThisPolicy>)),
        ("into_iter", quote!(IntoIter<T> = rt::IntoIter<T, Spine, ThisPolicy>)),
        ("drain", quote!(Drain<'a, T> = rt::Drain<'a, T, Spine, ThisPolicy>)),
        ("chunks", quote!(Chunks<'a, T> = rt::Chunks<'a, T, ThisPolicy>)),
        ("chunks_mut", quote!(ChunksMut<'a, T> = rt::ChunksMut<'a, T, Spine, ThisPolicy>)),
        ("cursor", quote!(Cursor<'a, T> = rt::Cursor<'a, T, ThisPolicy>)),
        ("cursor_mut", quote!(CursorMut<'a, T> = rt::CursorMut<'a, T, Spine, ThisPolicy>)),
        ("extract_if", quote!(ExtractIf<'a, T, F> = rt::ExtractIf<'a, T, F, Spine, ThisPolicy>)),
        ("dispose", quote!(Disposal<T> = rt::Disposal<T, ThisPolicy>)),
    ]
    .map(|(method, definition)| {
        let about: String = format!("What the method `{method}` returns.");
        quote!(#[doc = #about] pub type #definition;)
    });
    quote!(#[doc = #about] #vis mod #module { #(#aliases)* #(#internals)* })
}

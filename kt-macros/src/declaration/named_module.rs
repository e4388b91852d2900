//! A module that the user has named. Its public face is an alias for each iterator.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Ident, ItemType};

pub fn named_module(alias: &ItemType, module: &Ident, internals: TokenStream) -> TokenStream {
    let (vis, name): (_, Ident) = (&alias.vis, alias.ident.unraw());
    let about: String = format!("The iterators of `{name}`, and its cursor.");
    let internals: TokenStream = mostly_hidden(internals, &name);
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
    quote!(#[doc = #about] #vis mod #module { #(#aliases)* #internals })
}

/// Hides all but the spine and the policy, which the aliases show.
fn mostly_hidden(items: TokenStream, name: &Ident) -> TokenStream {
    let tokens: Vec<TokenTree> = items.into_iter().collect();
    let shown: [String; 4] = ["Spine".into(), "ThisPolicy".into(), format!("SpineOf{name}"), format!("PolicyOf{name}")];
    let is_shown = |place: usize| tokens.get(place).is_some_and(|token| shown.contains(&token.to_string()));
    let about: String = format!("A parameter of `{name}`. How it is defined may change in any release.");
    let marked = tokens.iter().enumerate().map(|(place, token)| match token {
        TokenTree::Ident(word) if word == "pub" && is_shown(place + 2) => quote!(#[doc = #about] #token),
        TokenTree::Ident(word) if word == "pub" => quote!(#[doc(hidden)] #token),
        // The spine's field.
        TokenTree::Group(fields) if fields.delimiter() == Delimiter::Parenthesis && is_shown(place.wrapping_sub(1)) => {
            let fields: TokenStream = fields.stream();
            quote!((#[doc(hidden)] #fields))
        }
        _ => quote!(#token),
    });
    marked.collect()
}

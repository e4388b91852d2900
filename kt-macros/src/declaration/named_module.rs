//! A module that the user has named. Its public face is an alias for each iterator.

use proc_macro::{Literal, TokenStream, TokenTree};

use super::alias::Alias;
use super::syntax::is_word;
use super::template::{single, template};

pub fn named_module(alias: &Alias, module: &TokenStream, internals: TokenStream) -> TokenStream {
    let visibility: &TokenStream = &alias.visibility;
    let about: TokenStream =
        single(Literal::string(&format!("The iterators of `{}`, and its cursor.", alias.unraw_name())));
    let hidden: Vec<TokenTree> = template!(=> { #[doc(hidden)] }).into_iter().collect();
    let mut marked: Vec<TokenTree> = Vec::new();
    for token in internals {
        if is_word(&token, "pub") {
            marked.extend_from_slice(&hidden);
        }
        marked.push(token);
    }
    let internals: TokenStream = marked.into_iter().collect();
    template!(about, visibility, module, internals => {
        #[doc = #about]
        #visibility mod #module {
            #[doc = "What the method `iter` returns."]
            pub type Iter<'a, T> = rt::Iter<'a, T, ThisPolicy>;
            #[doc = "What the method `iter_mut` returns."]
            pub type IterMut<'a, T> = rt::IterMut<'a, T, Spine, ThisPolicy>;
            #[doc = "What the method `into_iter` returns."]
            pub type IntoIter<T> = rt::IntoIter<T, Spine, ThisPolicy>;
            #[doc = "What the method `drain` returns."]
            pub type Drain<'a, T> = rt::Drain<'a, T, Spine, ThisPolicy>;
            #[doc = "What the method `chunks` returns."]
            pub type Chunks<'a, T> = rt::Chunks<'a, T, ThisPolicy>;
            #[doc = "What the method `chunks_mut` returns."]
            pub type ChunksMut<'a, T> = rt::ChunksMut<'a, T, Spine, ThisPolicy>;
            #[doc = "What the method `cursor` returns."]
            pub type Cursor<'a, T> = rt::Cursor<'a, T, ThisPolicy>;
            #[doc = "What the method `cursor_mut` returns."]
            pub type CursorMut<'a, T> = rt::CursorMut<'a, T, Spine, ThisPolicy>;
            #[doc = "What the method `extract_if` returns."]
            pub type ExtractIf<'a, T, F> = rt::ExtractIf<'a, T, F, Spine, ThisPolicy>;
            #[doc = "What the method `dispose` returns."]
            pub type Disposal<T> = rt::Disposal<T, ThisPolicy>;
            #internals
        }
    })
}

//! An error in a declaration.

use proc_macro::{Literal, Span, TokenStream, TokenTree};

use super::template::{single, template};

pub struct Mistake {
    first: Span,
    last: Span,
    advice: String,
}

impl Mistake {
    pub fn at(token: &TokenTree, advice: impl Into<String>) -> Self {
        Self { first: token.span(), last: token.span(), advice: advice.into() }
    }

    pub fn over(tokens: &[TokenTree], advice: impl Into<String>) -> Self {
        let [first, last] = [tokens.first(), tokens.last()].map(|end| end.map_or(Span::call_site(), TokenTree::span));
        Self { first, last, advice: advice.into() }
    }

    /// rustc underlines from the first token of the call to the last.
    pub fn report(&self) -> TokenStream {
        let advice: TokenStream = single(Literal::string(&self.advice));
        let name: TokenStream = template!(at self.first, => { ::core::compile_error! });
        template!(at self.last, name, advice => { #name { #advice } })
    }
}

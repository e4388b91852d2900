//! Writes Rust, with the user's tokens put in.

use proc_macro::{Group, Span, TokenStream, TokenTree};

/// The tokens of the code in braces. `#name` stands for the variable of that name, which must be listed before it.
macro_rules! template {
    ($($name:ident),* => { $($code:tt)* }) => {
        template!(at proc_macro::Span::call_site(), $($name),* => { $($code)* })
    };
    (at $span:expr, $($name:ident),* => { $($code:tt)* }) => {
        super::template::filled(
            super::template::tokens_of(stringify!($($code)*)),
            $span,
            &[$((stringify!($name), &$name)),*],
        )
    };
}
pub(super) use template;

/// For text of this crate's own.
pub fn tokens_of(code: &str) -> TokenStream {
    code.parse().expect("the brackets of our own code match")
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn single(token: impl Into<TokenTree>) -> TokenStream {
    token.into().into()
}

/// The tokens of `code` move to `span`. Those of `values` keep their own, so that errors point at the user's words.
pub fn filled(code: TokenStream, span: Span, values: &[(&str, &TokenStream)]) -> TokenStream {
    let mut all: TokenStream = TokenStream::new();
    let mut rest = code.into_iter().peekable();
    while let Some(mut token) = rest.next() {
        match (&token, rest.peek()) {
            (TokenTree::Punct(mark), Some(TokenTree::Ident(name))) if mark.as_char() == '#' => {
                let name: String = name.to_string();
                let (_, value) = values.iter().find(|(listed, _)| *listed == name).expect("a listed name");
                all.extend([(*value).clone()]);
                rest.next();
                continue;
            }
            (TokenTree::Group(group), _) => {
                token = Group::new(group.delimiter(), filled(group.stream(), span, values)).into();
            }
            _ => {}
        }
        token.set_span(span);
        all.extend([token]);
    }
    all
}

//! Keeps the grouping of what `macro_rules!` has put into a declaration.
//!
//! `$k` arrives in invisible brackets, which rustc ignores in the output of a procedural macro. So `$k * 1024`, with
//! `2 + 2`, would come back as `2 + 2 * 1024`.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::{Expr, Type};

/// Gives real brackets to each fragment that its neighbours could split.
pub fn made_visible(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mark = |at: Option<usize>| match tokens.get(at?)? {
        TokenTree::Punct(punct) => Some(punct.as_char()),
        _ => None,
    };
    let visible = tokens.iter().enumerate().map(|(at, token)| {
        let TokenTree::Group(group) = token else { return token.clone() };
        // The arguments of a macro keep their grouping as long as nothing takes them apart.
        if group.delimiter() != Delimiter::None && is_macro_call(&tokens[..at]) {
            return token.clone();
        }
        let is_whole_argument: bool =
            matches!((mark(at.checked_sub(1)), mark(Some(at + 1))), (Some('<' | ',' | '='), Some('>' | ',')));
        let (delimiter, span): (Delimiter, Span) = match group.delimiter() {
            // With the attribute's own span, no lint calls these brackets needless.
            Delimiter::None if !is_whole_argument && has_operators(&group.stream()) => {
                (Delimiter::Parenthesis, Span::call_site().located_at(group.span()))
            }
            written => (written, group.span()),
        };
        let mut regrouped: Group = Group::new(delimiter, made_visible(group.stream()));
        regrouped.set_span(span);
        regrouped.into()
    });
    visible.collect()
}

fn is_macro_call(before: &[TokenTree]) -> bool {
    matches!(before, [.., TokenTree::Ident(name), TokenTree::Punct(mark)] if mark.as_char() == '!' && name != "if")
}

/// Whether `fragment` is a type or an expression that an operator beside it could split.
fn has_operators(fragment: &TokenStream) -> bool {
    match (syn::parse2(fragment.clone()), syn::parse2(fragment.clone())) {
        (Ok(Type::FnPtr(_) | Type::ImplTrait(_) | Type::Ptr(_) | Type::Reference(_) | Type::TraitObject(_)), _) => true,
        // These two may be options or attributes, such as `chunk = 4` and `allow(deprecated)`.
        (_, Ok(Expr::Assign(_) | Expr::Call(_))) | (Ok(_), _) => false,
        (Err(_), expr) => expr.is_ok_and(|expr: Expr| !matches!(expr, Expr::Group(_) | Expr::Lit(_))),
    }
}

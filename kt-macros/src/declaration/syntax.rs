//! Finds where the pieces of a declaration end. rustc judges what is inside them.

use proc_macro::{Delimiter, Spacing, TokenStream, TokenTree};

/// The keywords that an operand follows, in a constant expression or in a type.
const LEADING: [&str; 11] = ["as", "const", "dyn", "else", "if", "let", "loop", "match", "mut", "unsafe", "while"];

pub fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident.to_string() == word)
}

/// Opens the invisible groups in which the arguments of a `macro_rules!` arrive.
pub fn flattened(tokens: TokenStream) -> Vec<TokenTree> {
    let open = |token: TokenTree| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => flattened(group.stream()),
        other => vec![other],
    };
    tokens.into_iter().flat_map(open).collect()
}

/// Whether the tokens are names with `::` between them, and perhaps before them.
pub fn is_path(tokens: &[TokenTree]) -> bool {
    let is_separator = |pair: &[TokenTree]| match pair {
        [TokenTree::Punct(first), second] => {
            first.as_char() == ':' && first.spacing() == Spacing::Joint && is_mark(second, ':')
        }
        _ => false,
    };
    let relative: &[TokenTree] = if tokens.get(..2).is_some_and(is_separator) { &tokens[2..] } else { tokens };
    relative.len() % 3 == 1
        && relative.chunks(3).enumerate().all(|(index, step)| {
            matches!(step[0], TokenTree::Ident(_)) && (3 * index + 1 == relative.len() || is_separator(&step[1..]))
        })
}

fn closes_angle(tokens: &[TokenTree], at: usize) -> bool {
    is_mark(&tokens[at], '>') && !(at > 0 && is_mark(&tokens[at - 1], '-'))
}

/// In a type or an item, the first `mark` that no angle brackets enclose.
pub fn find_outermost(tokens: &[TokenTree], mark: char) -> Option<usize> {
    let mut depth: usize = 0;
    (0..tokens.len()).find(|&at| {
        if closes_angle(tokens, at) {
            depth = depth.saturating_sub(1);
        }
        let is_found: bool = depth == 0 && is_mark(&tokens[at], mark) && (mark != '>' || closes_angle(tokens, at));
        depth += usize::from(is_mark(&tokens[at], '<'));
        is_found
    })
}

/// How many of the tokens make one expression. It ends at a comma, or at a name that follows an operand.
///
/// A `<` after an operand compares or shifts. Anywhere else it opens generic arguments, which may hold commas.
pub fn expression_len(tokens: &[TokenTree]) -> usize {
    let (mut at, mut is_after_operand, mut is_in_cast): (usize, bool, bool) = (0, false, false);
    while let Some(token) = tokens.get(at) {
        let is_leading: bool = LEADING.iter().any(|word| is_word(token, word));
        match token {
            TokenTree::Punct(punct) if punct.as_char() == ',' => break,
            TokenTree::Ident(_) if is_after_operand && !is_leading => break,
            TokenTree::Punct(punct) if punct.as_char() == '<' && (is_in_cast || !is_after_operand) => {
                at += find_outermost(&tokens[at..], '>').unwrap_or(0);
                (is_after_operand, is_in_cast) = (true, false);
            }
            TokenTree::Punct(punct) => {
                let is_shift: bool = punct.as_char() == '<' && punct.spacing() == Spacing::Joint;
                at += usize::from(is_shift && tokens.get(at + 1).is_some_and(|next| is_mark(next, '<')));
                (is_after_operand, is_in_cast) = (false, is_in_cast && punct.as_char() == ':');
            }
            TokenTree::Ident(_) => (is_after_operand, is_in_cast) = (!is_leading, is_in_cast || is_word(token, "as")),
            TokenTree::Group(_) | TokenTree::Literal(_) => (is_after_operand, is_in_cast) = (true, false),
        }
        at += 1;
    }
    at
}

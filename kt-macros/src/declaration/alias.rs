//! The type alias that the attribute stands on.

use proc_macro::{Delimiter, TokenStream, TokenTree};

use super::mistake::Mistake;
use super::syntax::{find_outermost, flattened, is_mark, is_path, is_word};
use super::template::{stream, template};

#[derive(Clone, Copy)]
pub enum Container {
    Cadeque,
    Deque,
}

pub struct Alias {
    /// All that stands before the `=`.
    pub head: TokenStream,
    pub visibility: TokenStream,
    pub name: TokenTree,
    pub is_generic: bool,
    target: Vec<TokenTree>,
}

impl Alias {
    /// rustc has already seen that `item` is well formed.
    pub fn parse(item: &TokenStream) -> Result<Self, Mistake> {
        let mut tokens: Vec<TokenTree> = item.clone().into_iter().collect();
        if tokens.len() == 1 {
            tokens = flattened(item.clone());
        }
        let is_keyword = |token: &TokenTree| ["type", "struct", "enum", "fn"].iter().any(|word| is_word(token, word));
        let keyword: Option<usize> = tokens.iter().position(is_keyword);
        keyword.and_then(|at| Self::with_keyword_at(&tokens, at)).ok_or_else(|| {
            let name: Option<&[TokenTree]> = keyword.and_then(|at| tokens.get(at + 1..at + 2));
            let advice: &str = "`#[kt_cadeque]` goes on a type alias, such as `type MyQueue = Cadeque<u32>;`";
            Mistake::over(name.unwrap_or(&tokens), advice)
        })
    }

    fn with_keyword_at(tokens: &[TokenTree], at: usize) -> Option<Self> {
        let [keyword, name @ TokenTree::Ident(_), first, second, ..] = &tokens[at..] else { return None };
        let equals: usize = find_outermost(tokens, '=').filter(|_| is_word(keyword, "type"))?;
        let attributes: usize = tokens.chunks(2).take_while(|attribute| is_mark(&attribute[0], '#')).count();
        Some(Self {
            head: stream(&tokens[..equals]),
            visibility: stream(tokens.get(2 * attributes..at)?),
            name: name.clone(),
            is_generic: is_mark(first, '<') && !is_mark(second, '>'),
            target: tokens.get(equals + 1..tokens.len() - 1)?.to_vec(),
        })
    }

    pub fn unraw_name(&self) -> String {
        self.name.to_string().trim_start_matches("r#").to_owned()
    }

    /// The container that it names, and the element type. After a mistake, the best guess at them.
    pub fn target(&self, mistakes: &mut Vec<Mistake>) -> (Container, TokenStream) {
        let Some(named) = last_segment(&self.target) else {
            mistakes.push(Mistake::over(&self.target, "expected `Cadeque<T>` or `Deque<T>`"));
            return (Container::Cadeque, template!(=> { () }));
        };
        let (name, element): (String, Option<TokenStream>) = (named[0].to_string(), sole_type_argument(&named[1..]));
        if !matches!(name.as_str(), "Cadeque" | "Deque") {
            let hint: &str = if name.starts_with("Sync") { ", with the option `sync`" } else { "" };
            let advice: String = format!("unknown container `{name}`; write `Cadeque<T>` or `Deque<T>`{hint}");
            mistakes.push(Mistake::at(&named[0], advice));
        } else if element.is_none() {
            let advice: String = format!("`{name}` takes one type, that of the elements, as in `{name}<u32>`");
            mistakes.push(Mistake::over(&named, advice));
        }
        let is_deque: bool = matches!(name.as_str(), "Deque" | "SyncDeque");
        (if is_deque { Container::Deque } else { Container::Cadeque }, element.unwrap_or_else(|| template!(=> { () })))
    }
}

/// The last name of a path, and its generic arguments.
fn last_segment(ty: &[TokenTree]) -> Option<Vec<TokenTree>> {
    match ty {
        [TokenTree::Group(group)] if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis) => {
            last_segment(&group.stream().into_iter().collect::<Vec<TokenTree>>())
        }
        _ => {
            let (path, arguments) = ty.split_at(find_outermost(ty, '<').unwrap_or(ty.len()));
            let path: Vec<TokenTree> = flattened(stream(path));
            // A type may be written with a turbofish.
            let name: usize = path.iter().rposition(|token| !is_mark(token, ':'))?;
            is_path(&path[..=name]).then(|| [&path[name..=name], arguments].concat())
        }
    }
}

fn sole_type_argument(arguments: &[TokenTree]) -> Option<TokenStream> {
    let end: usize = find_outermost(arguments, '>').filter(|end| end + 1 == arguments.len())?;
    let element: &[TokenTree] = match &arguments[1..end] {
        [element @ .., comma] if is_mark(comma, ',') => element,
        element => element,
    };
    let is_type: bool = match element.first()? {
        TokenTree::Literal(_) => false,
        TokenTree::Group(group) => group.delimiter() != Delimiter::Brace,
        first => !is_mark(first, '\''),
    };
    (is_type && [',', '='].iter().all(|&mark| find_outermost(element, mark).is_none())).then(|| stream(element))
}

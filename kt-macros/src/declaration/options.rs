//! The options of the attribute.

use proc_macro::{TokenStream, TokenTree};

use super::mistake::Mistake;
use super::syntax::{expression_len, flattened, is_mark, is_path, is_word};
use super::template::stream;

/// The runtime refuses more, for a constant that only rustc can evaluate.
const LARGEST_CHUNK: u64 = 65_536;

const KNOWN: &str = "`sync`, `chunk = N`, `pool = BYTES`, `module = name` and `crate = path`";

/// The options that were given.
#[derive(Default)]
pub struct Options {
    pub sync: bool,
    pub chunk: Option<TokenStream>,
    /// The option's name, and its value.
    pub pool: Option<(TokenTree, TokenStream)>,
    pub module: Option<TokenStream>,
    pub library: Option<Vec<TokenTree>>,
    /// A function that is told of each repair case taken. For this project's tests. It must not panic.
    pub observer: Option<TokenStream>,
    /// The most members of a bundle. For this project's tests.
    pub bundle: Option<TokenStream>,
}

/// One option as it was written.
struct Given<'a> {
    name: &'a TokenTree,
    /// What follows its `=`, if it has one.
    value: Option<&'a [TokenTree]>,
}

impl Options {
    /// Reads every option that is well formed, and records a mistake for each that is not.
    pub fn parse(tokens: TokenStream, has_test_hooks: bool, mistakes: &mut Vec<Mistake>) -> Self {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let (mut options, mut seen): (Self, Vec<String>) = Default::default();
        let mut rest: &[TokenTree] = &tokens;
        while let [name, after @ ..] = rest {
            let (value, after): (Option<&[TokenTree]>, &[TokenTree]) = match after {
                [equals, value @ ..] if is_mark(equals, '=') => {
                    let (value, after) = value.split_at(expression_len(value));
                    (Some(value), after)
                }
                _ if is_mark(name, ',') => (None, rest),
                _ => (None, after),
            };
            match (options.set(&Given { name, value }, has_test_hooks, &mut seen), after.first()) {
                (Err(mistake), _) => mistakes.push(mistake),
                (Ok(()), Some(next)) if !is_mark(next, ',') => {
                    mistakes.push(Mistake::at(next, "expected a comma between options"));
                }
                (Ok(()), _) => {}
            }
            rest = after.iter().position(|token| is_mark(token, ',')).map_or(&[], |comma| &after[comma + 1..]);
        }
        options
    }

    fn set(&mut self, given: &Given<'_>, has_test_hooks: bool, seen: &mut Vec<String>) -> Result<(), Mistake> {
        let refuse = |advice: String| Err(Mistake::at(given.name, advice));
        let [TokenTree::Ident(name)] = &flattened(given.name.clone().into())[..] else {
            return refuse(format!("expected an option; the options are {KNOWN}"));
        };
        let name: String = name.to_string();
        if seen.contains(&name) {
            return refuse(format!("`{name}` is given twice; remove one"));
        }
        seen.push(name.clone());
        match name.as_str() {
            "sync" if given.value.is_some() => {
                return refuse("`sync` takes no value; write `sync`, or leave it out".into());
            }
            "sync" => self.sync = true,
            "chunk" => self.chunk = Some(given.size("chunk = 16").and_then(chunk_in_range)?),
            "pool" => self.pool = Some((given.name.clone(), given.size("pool = 16 * 1024")?)),
            "module" => self.module = Some(stream(&given.path("module = my_queue", 1)?)),
            "crate" => self.library = Some(given.path("crate = ::kt_cadeque", usize::MAX)?),
            "__bundle" if has_test_hooks => self.bundle = Some(given.size("__bundle = 3")?),
            "__observer" if has_test_hooks => self.observer = Some(stream(given.value("__observer = f")?)),
            _ => return refuse(format!("unknown option `{name}`; the options are {KNOWN}")),
        }
        Ok(())
    }
}

impl Given<'_> {
    fn lacks_value(&self, example: &str) -> Mistake {
        Mistake::at(self.name, format!("`{}` needs a value, as in `{example}`", self.name))
    }

    fn value(&self, example: &str) -> Result<&[TokenTree], Mistake> {
        let value: &[TokenTree] = self.value.unwrap_or_default();
        match flattened(stream(value)).first() {
            None => Err(self.lacks_value(example)),
            Some(text @ TokenTree::Literal(_)) if text.to_string().starts_with(['"', 'r']) => {
                Err(Mistake::at(text, format!("write the value of `{}` without quotes, as in `{example}`", self.name)))
            }
            Some(_) => Ok(value),
        }
    }

    fn path(&self, example: &str, most_tokens: usize) -> Result<Vec<TokenTree>, Mistake> {
        let path: Vec<TokenTree> = flattened(stream(self.value(example)?));
        if is_path(&path) && path.len() <= most_tokens { Ok(path) } else { Err(self.lacks_value(example)) }
    }

    /// A constant expression; a literal must be an integer.
    fn size(&self, example: &str) -> Result<TokenStream, Mistake> {
        let value: &[TokenTree] = self.value(example)?;
        let is_wrong: bool = match &flattened(stream(value))[..] {
            [literal @ TokenTree::Literal(_)] => integer(literal).is_none(),
            [word] => is_word(word, "true") || is_word(word, "false"),
            [sign, _] => is_mark(sign, '-'),
            _ => false,
        };
        match is_wrong {
            true => Err(Mistake::over(value, format!("`{}` is a positive integer, as in `{example}`", self.name))),
            false => Ok(stream(value)),
        }
    }
}

/// The value of an integer literal, or `u64::MAX` if it is greater.
fn integer(literal: &TokenTree) -> Option<u64> {
    let text: String = literal.to_string().replace('_', "");
    let (radix, digits): (u32, &str) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, &text),
    };
    let digits: &str = digits.split(['u', 'i']).next()?;
    let is_integer: bool = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix));
    is_integer.then(|| u64::from_str_radix(digits, radix).unwrap_or(u64::MAX))
}

fn chunk_in_range(chunk: TokenStream) -> Result<TokenStream, Mistake> {
    match &flattened(chunk.clone())[..] {
        [literal @ TokenTree::Literal(_)] if integer(literal).is_some_and(|size| size == 0 || size > LARGEST_CHUNK) => {
            let remedy: &str = "write `chunk = 1` for no chunking, or leave the option out";
            Err(Mistake::at(literal, format!("a chunk holds 1 to {LARGEST_CHUNK} elements; {remedy}")))
        }
        _ => Ok(chunk),
    }
}

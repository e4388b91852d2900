//! Splits a program into tokens.

use std::fmt;

use kt_cadeque::Cadeque;

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    Number(i64),
    Name(&'a str),
    Symbol(char),
    /// What an empty queue gives.
    End,
}

pub type Tokens<'a> = Cadeque<Token<'a>>;

pub fn read(program: &str) -> Result<Tokens<'_>, String> {
    let (mut tokens, mut rest) = (Tokens::new(), program.trim_start());
    while let Some(first) = rest.chars().next() {
        let word_len = rest.find(|letter: char| !letter.is_alphanumeric()).unwrap_or(rest.len());
        let (word, after) = rest.split_at(word_len.max(first.len_utf8()));
        tokens.push_back(match first {
            '0'..='9' => Token::Number(word.parse().map_err(|_| format!("`{word}` does not fit an i64"))?),
            '+' | '*' | '(' | ')' | '=' | ';' => Token::Symbol(first),
            _ if first.is_alphabetic() => Token::Name(word),
            _ => return Err(format!("`{}` is no token", first.escape_debug())),
        });
        rest = after.trim_start();
    }
    Ok(tokens)
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "`{number}`"),
            Self::Name(name) => write!(f, "`{name}`"),
            Self::Symbol(symbol) => write!(f, "`{symbol}`"),
            Self::End => f.write_str("the end"),
        }
    }
}

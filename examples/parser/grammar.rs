//! Parses and evaluates this language:
//!
//! ```text
//! statement = "def" name "=" token* ";"  |  name "=" sum ";"  |  sum ";"
//! sum       = product ("+" product)*
//! product   = atom ("*" atom)*
//! atom      = number | name | "(" sum ")"
//! ```

use std::collections::HashMap;

use crate::tokens::{Token, Tokens};

/// A macro may name itself.
const MOST_SPLICES: usize = 100_000;
const DEEPEST: usize = 200;

type Parsed<T> = Result<T, String>;

#[derive(Default)]
pub struct Parser<'a> {
    queue: Tokens<'a>,
    macros: HashMap<&'a str, Tokens<'a>>,
    variables: HashMap<&'a str, i64>,
    pub splices: usize,
    pub rewinds: usize,
}

impl<'a> Parser<'a> {
    pub fn new(queue: Tokens<'a>) -> Self {
        Self { queue, ..Self::default() }
    }

    /// The value of each statement that is a bare sum.
    pub fn program(&mut self) -> Parsed<Vec<i64>> {
        let mut values = Vec::new();
        while self.peek()? != Token::End {
            if self.accept(Token::Name("def"))? {
                self.definition()?;
            } else if let Some(name) = self.attempt(Self::assignment_target)? {
                let value = self.sum(0)?;
                self.variables.insert(name, value);
            } else {
                values.push(self.sum(0)?);
            }
            self.expect(';')?;
        }
        Ok(values)
    }

    /// If `rule` does not match, the queue is as before, even if macros were expanded meanwhile.
    fn attempt<T>(&mut self, rule: fn(&mut Self) -> Parsed<Option<T>>) -> Parsed<Option<T>> {
        let snapshot = self.queue.clone();
        let matched = rule(self)?;
        if matched.is_none() {
            self.queue = snapshot;
            self.rewinds += 1;
        }
        Ok(matched)
    }

    /// The next token, once the macros at the front are expanded.
    fn peek(&mut self) -> Parsed<Token<'a>> {
        while let Some(Token::Name(name)) = self.queue.front() {
            let Some(expansion) = self.macros.get(name) else { break };
            self.splices += 1;
            if self.splices > MOST_SPLICES {
                return Err(format!("more than {MOST_SPLICES} macro expansions, the last of `{name}`"));
            }
            self.queue.pop_front();
            self.queue = expansion.concat(&self.queue);
        }
        Ok(self.queue.front().copied().unwrap_or(Token::End))
    }

    fn next(&mut self) -> Parsed<Token<'a>> {
        self.peek()?;
        Ok(self.queue.pop_front().unwrap_or(Token::End))
    }

    fn accept(&mut self, token: Token<'a>) -> Parsed<bool> {
        Ok(self.peek()? == token && self.queue.pop_front().is_some())
    }

    fn expect(&mut self, symbol: char) -> Parsed<()> {
        let found = self.next()?;
        if found == Token::Symbol(symbol) { Ok(()) } else { Err(format!("expected `{symbol}`, found {found}")) }
    }

    fn definition(&mut self) -> Parsed<()> {
        let Some(Token::Name(name)) = self.queue.pop_front() else { return Err("`def` needs a name".to_owned()) };
        self.expect('=')?;
        let len = self.queue.index_of(&Token::Symbol(';')).unwrap_or(self.queue.len());
        self.macros.insert(name, self.queue.take(len));
        self.queue = self.queue.skip(len);
        Ok(())
    }

    fn assignment_target(&mut self) -> Parsed<Option<&'a str>> {
        let Token::Name(name) = self.next()? else { return Ok(None) };
        Ok(self.accept(Token::Symbol('='))?.then_some(name))
    }

    fn sum(&mut self, depth: usize) -> Parsed<i64> {
        let mut sum = self.product(depth)?;
        while self.accept(Token::Symbol('+'))? {
            sum = sum.checked_add(self.product(depth)?).ok_or("a sum does not fit an i64")?;
        }
        Ok(sum)
    }

    fn product(&mut self, depth: usize) -> Parsed<i64> {
        let mut product = self.atom(depth)?;
        while self.accept(Token::Symbol('*'))? {
            product = product.checked_mul(self.atom(depth)?).ok_or("a product does not fit an i64")?;
        }
        Ok(product)
    }

    fn atom(&mut self, depth: usize) -> Parsed<i64> {
        match self.next()? {
            Token::Number(number) => Ok(number),
            Token::Name(name) => self.variables.get(name).copied().ok_or_else(|| format!("`{name}` has no value")),
            Token::Symbol('(') if depth == DEEPEST => Err(format!("brackets are nested more than {DEEPEST} deep")),
            Token::Symbol('(') => {
                let value = self.sum(depth + 1)?;
                self.expect(')').map(|()| value)
            }
            found => Err(format!("expected a number, a name or `(`, found {found}")),
        }
    }
}

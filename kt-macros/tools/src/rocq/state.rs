//! Trusted: what the translator knows at one point of a function: the value of each variable, as a term of Rocq.
//!
//! A `&mut` is followed as the place that it points to. It never becomes part of a term, so whatever a term stands for
//! can only be written through the variable that owns it.

use std::collections::BTreeMap;
use std::mem;

use proc_macro2::Span;
use quote::ToTokens;
use syn::{Error, Result};

use kt_compiler::model::syntax::words;

/// A name that was specialised has no place in a file.
fn has_place(span: &Span) -> bool {
    span.source_text().is_some_and(|text| !text.is_empty())
}

/// An error about such a name alone gets the place of its function.
pub fn placed(error: Error, function: Span) -> Error {
    if has_place(&error.span()) { error } else { Error::new(function, error) }
}

/// Spans the tokens that have a place.
fn place(code: &impl ToTokens) -> Span {
    let spans = code.to_token_stream().into_iter().map(|token| token.span());
    let placed = spans.filter(has_place);
    placed.reduce(|first, next| first.join(next).unwrap_or(first)).unwrap_or_else(Span::call_site)
}

pub fn unknown<X>(code: &impl ToTokens) -> Result<X> {
    Err(Error::new(place(code), format!("the proof cannot translate `{}`", words(code))))
}

pub fn refuse<X>(code: &impl ToTokens, why: &str) -> Result<X> {
    Err(Error::new(place(code), format!("the proof cannot translate `{}`: {why}", words(code))))
}

/// What a callee does with an argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    /// It takes the value, and may give it back as part of another.
    Move,
    /// It takes a `&`.
    Read,
    /// It takes a `&mut`.
    Write,
}

/// The number of a place in a [`Store`].
pub type Place = usize;

#[derive(Clone)]
pub enum Value {
    Term(String),
    /// A `&mut`.
    Borrowed(Place),
}

#[derive(Clone, Copy)]
pub enum Variable {
    Owned(Place),
    /// It holds a `&mut` to the place.
    Borrowing(Place),
}

impl Variable {
    pub fn place(self) -> Place {
        let (Self::Owned(place) | Self::Borrowing(place)) = self;
        place
    }
}

pub type Scope = BTreeMap<String, Variable>;

/// How a constructor is written around its fields.
#[derive(Clone)]
pub enum Form {
    Applied(String),
    Tuple,
    List,
}

impl Form {
    pub fn write(&self, fields: &[String]) -> String {
        match self {
            Self::Applied(constructor) if fields.is_empty() => constructor.clone(),
            Self::Applied(constructor) => format!("({constructor} {})", fields.join(" ")),
            Self::Tuple if fields.is_empty() => "tt".to_owned(),
            Self::Tuple if fields.len() == 1 => fields[0].clone(),
            Self::Tuple => format!("({})", fields.join(", ")),
            Self::List => format!("[{}]", fields.join("; ")),
        }
    }
}

#[derive(Clone)]
pub enum Content {
    Term(String),
    /// It was matched through a `&mut`, so its fields are places, and writing to one changes it too.
    Opened(Form, Vec<Place>),
    /// It was a field of a place that has since been written, or matched again.
    Lost,
}

/// Each path through a function has its own.
#[derive(Clone, Default)]
pub struct Store(Vec<Content>);

impl Store {
    pub fn add(&mut self, content: Content) -> Place {
        self.0.push(content);
        self.0.len() - 1
    }

    pub fn read(&self, place: Place) -> String {
        match &self.0[place] {
            Content::Term(term) => term.clone(),
            Content::Lost => unreachable!("a lost place is refused where it is named or passed"),
            Content::Opened(form, fields) => {
                form.write(&fields.iter().map(|&field| self.read(field)).collect::<Vec<String>>())
            }
        }
    }

    pub fn set(&mut self, place: Place, term: String) {
        self.replace(place, Content::Term(term));
    }

    pub fn replace(&mut self, place: Place, content: Content) {
        if let Content::Opened(_, fields) = mem::replace(&mut self.0[place], content) {
            fields.into_iter().for_each(|field| self.replace(field, Content::Lost));
        }
    }

    pub fn check(&self, place: Place, code: &impl ToTokens) -> Result<Place> {
        match self.0[place] {
            Content::Lost => refuse(code, "what it was borrowed from has been matched again since"),
            _ => Ok(place),
        }
    }

    /// The term for the `value` of `code`, where it is passed on.
    pub fn passed(&self, value: &Value, passing: Passing, code: &impl ToTokens) -> Result<String> {
        match (value, passing) {
            (Value::Term(term), Passing::Move | Passing::Read) => Ok(term.clone()),
            (Value::Borrowed(place), Passing::Read | Passing::Write) => Ok(self.read(self.check(*place, code)?)),
            (Value::Borrowed(_), Passing::Move) => refuse(code, "a write through this `&mut` would be lost"),
            (Value::Term(_), Passing::Write) => refuse(code, "only a `&mut` to a variable can be written"),
        }
    }
}

//! What the translator knows at one point of a function: the value of each variable, as a term of Rocq.

use std::collections::BTreeMap;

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
}

/// Each path through a function has its own.
#[derive(Clone, Default)]
pub struct Store(pub Vec<Content>);

impl Store {
    pub fn add(&mut self, content: Content) -> Place {
        self.0.push(content);
        self.0.len() - 1
    }

    pub fn read(&self, place: Place) -> String {
        match &self.0[place] {
            Content::Term(term) => term.clone(),
            Content::Opened(form, fields) => {
                form.write(&fields.iter().map(|&field| self.read(field)).collect::<Vec<String>>())
            }
        }
    }

    pub fn term(&self, value: &Value) -> String {
        match value {
            Value::Term(term) => term.clone(),
            Value::Borrowed(place) => self.read(*place),
        }
    }

    pub fn terms(&self, values: &[Value]) -> Vec<String> {
        values.iter().map(|value| self.term(value)).collect()
    }
}

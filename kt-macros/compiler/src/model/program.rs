//! A specialised program: plain Rust items, with every index resolved.

use std::fmt;

use proc_macro2::Span;
use syn::{Attribute, Generics, Ident, ItemFn, ItemImpl, Type};

use super::index::Value;
use super::spec::{Claims, Marks, Origin};

/// A checked and specialised specification.
pub struct Program {
    pub ambient: Option<ItemImpl>,
    pub aliases: Vec<PlainAlias>,
    pub types: Vec<PlainType>,
    pub functions: Vec<PlainFunction>,
}

/// A type or a function at one combination of its indices.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Instance {
    pub name: String,
    pub indices: Vec<Value>,
}

impl fmt::Display for Instance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let indices: Vec<String> = self.indices.iter().map(Value::to_string).collect();
        if indices.is_empty() { f.write_str(&self.name) } else { write!(f, "{}::<{}>", self.name, indices.join(", ")) }
    }
}

pub struct PlainAlias {
    pub origin: Origin,
    pub name: Ident,
    pub generics: Generics,
    pub target: Type,
}

pub struct PlainType {
    pub origin: Origin,
    pub instance: Instance,
    pub name: Ident,
    pub generics: Generics,
    pub variants: Vec<PlainVariant>,
    pub marks: Marks,
}

pub struct PlainVariant {
    pub docs: Vec<Attribute>,
    /// `None` if it is the only variant, which makes the type a struct.
    pub name: Option<Ident>,
    /// The type and its indices, then a colon and the variant and its indices, such as `Foot Left Any: Tail Red`.
    pub label: String,
    pub fields: Vec<Type>,
}

pub struct PlainFunction {
    pub origin: Origin,
    pub instance: Instance,
    /// Of its name in the specification.
    pub span: Span,
    pub item: ItemFn,
    pub is_unbounded: bool,
    pub claims: Claims,
    /// The value of its index of the sort `Side`, if it has one.
    pub side: Option<Value>,
    /// The functions of the specification that it calls, and where.
    pub calls: Vec<(Instance, Span)>,
}

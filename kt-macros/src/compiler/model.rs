//! A parsed specification, and the specialised program made from it.

use std::collections::BTreeMap;

use syn::{Attribute, Expr, Generics, Ident, ItemFn, ItemImpl, ItemUse, PathSegment, Type};

use super::index::Tables;

/// Everything that a specification declares, by name.
#[derive(Default)]
pub struct Spec {
    pub tables: Tables,
    pub imports: Vec<ItemUse>,
    /// Its generics lead those of every item. Its header is repeated for every stored type.
    pub ambient: Option<ItemImpl>,
    pub types: BTreeMap<String, IndexedType>,
    /// An indexed alias may have several definitions, each under its own condition.
    pub aliases: BTreeMap<String, Vec<Alias>>,
    pub functions: BTreeMap<String, Function>,
}

/// A name with its parameters: ordinary ones first, then indices.
pub struct Head {
    pub name: Ident,
    pub generics: Generics,
    pub indices: Vec<IndexParameter>,
    /// Public items are where specialisation starts.
    pub public: bool,
}

pub struct IndexParameter {
    pub name: String,
    pub sort: Ident,
}

pub struct IndexedType {
    pub head: Head,
    pub variants: Vec<Variant>,
    pub traits: Traits,
}

/// Which traits a type gets.
#[derive(Clone, Copy)]
pub struct Traits {
    /// Lives in the structure, so it can be cloned and traversed.
    pub stored: bool,
    /// May sit at an unknown level.
    pub leveled: bool,
}

pub struct Variant {
    /// A struct has one variant, without a name.
    pub name: Option<Ident>,
    pub conditions: Vec<Expr>,
    pub fields: Vec<Type>,
}

pub struct Alias {
    pub head: Head,
    pub conditions: Vec<Expr>,
    pub target: Type,
}

pub struct Function {
    pub head: Head,
    /// May loop and recurse.
    pub unbounded: bool,
    pub item: ItemFn,
}

impl Spec {
    /// The function that `segment` names. Without its indices, the name is a local variable's.
    pub fn function(&self, segment: &PathSegment) -> Option<&Function> {
        let function = self.functions.get(&segment.ident.to_string())?;
        (function.head.indices.is_empty() || !segment.arguments.is_none()).then_some(function)
    }
}

/// Plain Rust items, with every index resolved.
pub struct Program<'spec> {
    pub imports: &'spec [ItemUse],
    pub ambient: Option<&'spec ItemImpl>,
    pub aliases: Vec<PlainAlias>,
    pub types: Vec<PlainType>,
    pub functions: Vec<ItemFn>,
}

pub struct PlainAlias {
    pub name: Ident,
    pub generics: Generics,
    pub target: Type,
}

pub struct PlainType {
    pub name: Ident,
    pub generics: Generics,
    pub variants: Vec<PlainVariant>,
    pub traits: Traits,
}

pub struct PlainVariant {
    /// `None` if it is the only variant, which makes the type a struct.
    pub name: Option<Ident>,
    /// The type, the variant and their indices, separated by spaces.
    pub label: String,
    pub fields: Vec<Type>,
}

/// Whether `attributes` holds the bare attribute `name`.
pub fn is_marked(attributes: &[Attribute], name: &str) -> bool {
    attributes.iter().any(|attribute| attribute.path().is_ident(name))
}

//! A specification as it was written.

use std::collections::BTreeMap;

use syn::{Attribute, Expr, Generics, Ident, ItemFn, ItemImpl, PathSegment, Type};

use super::index::Tables;

/// Everything that a specification declares, by name.
#[derive(Default)]
pub struct Spec {
    pub tables: Tables,
    /// Its generics lead those of every item. Its header is repeated for every stored type.
    pub ambient: Option<ItemImpl>,
    pub types: BTreeMap<String, IndexedType>,
    /// An indexed alias may have several definitions, each under its own condition.
    pub aliases: BTreeMap<String, Vec<Alias>>,
    pub functions: BTreeMap<String, Function>,
}

/// What lets the expansion read like the specification.
#[derive(Clone)]
pub struct Origin {
    /// How many items stand before this one.
    pub position: usize,
    pub docs: Vec<Attribute>,
}

/// A name with its parameters: ordinary ones first, then indices.
pub struct Head {
    pub origin: Origin,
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
    pub marks: Marks,
}

/// The attributes of a type.
#[derive(Clone, Copy)]
pub struct Marks {
    /// Only passes between functions, and is never in a node.
    pub is_transient: bool,
    /// May sit at an unknown level.
    pub is_leveled: bool,
    /// Its fields stand outermost first, as seen from the side of the function that has it.
    pub is_faced: bool,
}

pub struct Variant {
    pub docs: Vec<Attribute>,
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
    pub is_unbounded: bool,
    pub claims: Claims,
    pub item: ItemFn,
}

/// What a function's attributes tell the proof.
#[derive(Clone)]
pub struct Claims {
    /// What holds of its results, if that is not the default.
    pub contract: Option<Expr>,
    /// What it needs of its arguments, beyond their types.
    pub requires: Option<Expr>,
    /// A number that is lower in each recursive call.
    pub variant: Option<Expr>,
}

impl Spec {
    /// The function that `segment` names. Without its indices, the name is a local variable's.
    pub fn function(&self, segment: &PathSegment) -> Option<&Function> {
        let function = self.functions.get(&segment.ident.to_string())?;
        (function.head.indices.is_empty() || !segment.arguments.is_none()).then_some(function)
    }
}

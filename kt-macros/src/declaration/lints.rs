//! Carries the alias's lint attributes to the items that are generated beside it.

use syn::{Attribute, Meta, parse_quote};

const LEVELS: [&str; 5] = ["allow", "expect", "warn", "deny", "forbid"];

pub fn among(attributes: &[Attribute]) -> Vec<Attribute> {
    let is_lint = |attribute: &&Attribute| LEVELS.iter().any(|level| attribute.path().is_ident(level));
    attributes.iter().filter(is_lint).map(expecting_nothing).collect()
}

/// Turns `expect` into `allow`. Of several items only one may meet the expectation, and the others would warn.
pub fn expecting_nothing(attribute: &Attribute) -> Attribute {
    let mut attribute: Attribute = attribute.clone();
    match &mut attribute.meta {
        Meta::List(list) if list.path.is_ident("expect") => list.path = parse_quote!(allow),
        _ => {}
    }
    attribute
}

//! Patterns are few in form, and none may stand for several variants of an indexed type.

use std::collections::BTreeMap;

use syn::{Error, Pat, Path, Result};

use super::names::Names;
use crate::model::syntax::{MIRROR_MACRO, mirror_arguments, plain_path, words};

fn constructor_path(pattern: &Pat) -> Option<&Path> {
    match pattern {
        Pat::TupleStruct(case) if case.qself.is_none() => Some(&case.path),
        Pat::Path(case) if case.qself.is_none() => Some(&case.path),
        _ => None,
    }
}

fn subpatterns(pattern: &Pat) -> Vec<&Pat> {
    match pattern {
        Pat::TupleStruct(case) => case.elems.iter().collect(),
        Pat::Tuple(tuple) => tuple.elems.iter().collect(),
        Pat::Slice(slice) => slice.elems.iter().collect(),
        _ => Vec::new(),
    }
}

impl Names<'_> {
    /// Adds the variables that `pattern` binds to `bound`.
    pub fn pattern(&self, pattern: &Pat, bound: &mut Vec<String>) -> Result<()> {
        let refuse = |why: &str| Err(Error::new_spanned(pattern, format!("the pattern `{}` {why}", words(pattern))));
        match pattern {
            Pat::Wild(_) | Pat::Tuple(_) | Pat::Slice(_) => {}
            Pat::Ident(name) if name.ident == "None" => {}
            Pat::Ident(name) if name.subpat.is_none() && name.by_ref.is_none() => {
                if !name.ident.to_string().starts_with(|letter: char| letter.is_lowercase() || letter == '_') {
                    return refuse("is not a variable or a known constructor");
                }
                bound.push(name.ident.to_string());
            }
            Pat::Macro(call) if call.mac.path.is_ident(MIRROR_MACRO) => {
                let (side, mirrored) = mirror_arguments(&call.mac, Pat::parse_single)?;
                self.term(&side)?;
                if mirrored.iter().any(|inner| self.mentions_constructor(inner)) {
                    return refuse("hides a variant inside `facing!`; match it in a second step");
                }
                mirrored.iter().try_for_each(|inner| self.pattern(inner, bound))?;
            }
            _ => match constructor_path(pattern) {
                Some(path) if self.is_constructor(path)? => {}
                Some(_) => return refuse("does not name a known constructor"),
                None => return refuse("could hide a missing case; name one variant, with its fields in order"),
            },
        }
        subpatterns(pattern).into_iter().try_for_each(|inner| self.pattern(inner, bound))
    }

    fn mentions_constructor(&self, pattern: &Pat) -> bool {
        constructor_path(pattern).is_some_and(|path| self.is_indexed_constructor(path))
            || subpatterns(pattern).into_iter().any(|inner| self.mentions_constructor(inner))
    }

    /// For `if let` and `let .. else`.
    pub fn partial_match(&self, pattern: &Pat) -> Result<()> {
        if self.mentions_constructor(pattern) {
            let message = "this has an implicit catch-all arm; use `match`, and name each variant";
            return Err(Error::new_spanned(pattern, message));
        }
        Ok(())
    }

    /// The patterns that the arms of one `match` have at one position.
    pub fn column(&self, column: &[&Pat]) -> Result<()> {
        if !column.iter().any(|pattern| self.mentions_constructor(pattern)) {
            return Ok(());
        }
        let mut inner_columns: BTreeMap<(String, usize), Vec<&Pat>> = BTreeMap::new();
        for &pattern in column {
            let is_mirrored: bool = subpatterns(pattern).iter().any(|inner| matches!(inner, Pat::Macro(_)));
            let constructor: String = constructor_path(pattern).map(plain_path).unwrap_or_default();
            let is_like = |other: &&Pat| constructor_path(other).map(plain_path).unwrap_or_default() == constructor;
            let hides_a_sibling = || {
                column
                    .iter()
                    .copied()
                    .filter(is_like)
                    .flat_map(subpatterns)
                    .any(|inner| self.mentions_constructor(inner))
            };
            match pattern {
                Pat::Ident(name) if name.ident == "None" => {}
                _ if matches!(pattern, Pat::Wild(_) | Pat::Ident(_)) || (is_mirrored && hides_a_sibling()) => {
                    return Err(Error::new_spanned(
                        pattern,
                        "a catch-all arm would hide a missing case; name each variant",
                    ));
                }
                _ => {
                    for (position, inner) in subpatterns(pattern).into_iter().enumerate() {
                        inner_columns.entry((constructor.clone(), position)).or_default().push(inner);
                    }
                }
            }
        }
        inner_columns.values().try_for_each(|inner| self.column(inner))
    }
}

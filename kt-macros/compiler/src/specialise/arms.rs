//! Decides for which values of its new variables a match arm is live.

use syn::visit::{self, Visit};
use syn::{Error, GenericArgument, Pat, Path, PathSegment, Result};

use super::variants::{LiveVariant, live_variants};
use crate::model::index::Bindings;
use crate::model::syntax::{arguments, term};
use crate::model::{Head, Instance, Spec};

/// Splits the arguments on `segment` into the ordinary ones and the instance that the rest name.
pub fn instance(
    spec: &Spec,
    head: &Head,
    segment: &PathSegment,
    bindings: &Bindings,
) -> Result<(Vec<GenericArgument>, Instance)> {
    let mut ordinary = arguments(segment);
    let Some(first_index) = ordinary.len().checked_sub(head.indices.len()) else {
        return Err(Error::new_spanned(segment, format!("`{}` takes {} indices", head.name, head.indices.len())));
    };
    let mut indices = Vec::new();
    for (argument, parameter) in ordinary.split_off(first_index).iter().zip(&head.indices) {
        let value = spec.tables.evaluate(&term(argument)?, bindings)?;
        if !spec.tables.has_sort(&value, &parameter.sort.to_string()) {
            return Err(Error::new_spanned(argument, format!("`{value}` is not a `{}`", parameter.sort)));
        }
        indices.push(value);
    }
    Ok((ordinary, Instance { name: head.name.to_string(), indices }))
}

/// What a constructor path such as `Chain::<K, P>::Node::<C>` may stand for.
pub struct Constructor<'spec> {
    pub instance: Instance,
    pub is_struct: bool,
    /// The live variants that fit, each with the bindings that make it fit.
    pub choices: Vec<(LiveVariant<'spec>, Bindings)>,
}

/// Resolves `path`, unless it names no indexed type.
pub fn constructor<'spec>(spec: &'spec Spec, path: &Path, bindings: &Bindings) -> Result<Option<Constructor<'spec>>> {
    let Some(indexed) = spec.types.get(&path.segments[0].ident.to_string()) else { return Ok(None) };
    let (_, instance) = instance(spec, &indexed.head, &path.segments[0], bindings)?;
    let case = path.segments.get(1);
    let name = case.map(|case| &case.ident);
    let terms = case.map(arguments).unwrap_or_default().iter().map(term).collect::<Result<Vec<_>>>()?;
    let live = live_variants(spec, indexed, &instance)?;
    let is_struct = live.len() == 1;
    let mut choices = Vec::new();
    for candidate in live.into_iter().filter(|candidate| candidate.variant.name.as_ref() == name) {
        if let Some(extended) = spec.tables.unify(terms.iter(), &candidate.indices, bindings)? {
            choices.push((candidate, extended));
        }
    }
    Ok(Some(Constructor { instance, is_struct, choices }))
}

/// Every extension of `bindings` under which all constructors in `pattern` exist.
pub fn live_bindings(spec: &Spec, pattern: &Pat, bindings: &Bindings) -> Result<Vec<Bindings>> {
    let mut paths = Paths(Vec::new());
    paths.visit_pat(pattern);
    let mut solutions = vec![bindings.clone()];
    for path in paths.0 {
        let mut next = Vec::new();
        for partial in solutions {
            match constructor(spec, path, &partial)? {
                Some(found) => next.extend(found.choices.into_iter().map(|(_, extended)| extended)),
                None => next.push(partial),
            }
        }
        solutions = next;
    }
    Ok(solutions)
}

/// The constructor paths of a pattern, outermost first.
struct Paths<'ast>(Vec<&'ast Path>);

impl<'ast> Visit<'ast> for Paths<'ast> {
    fn visit_pat(&mut self, pattern: &'ast Pat) {
        match pattern {
            Pat::TupleStruct(case) => self.0.push(&case.path),
            Pat::Path(case) => self.0.push(&case.path),
            _ => {}
        }
        visit::visit_pat(self, pattern);
    }
}

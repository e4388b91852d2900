//! Every type, constructor and index that is written must be known.

use syn::visit::{self, Visit};
use syn::{Error, Expr, GenericArgument, Path, Result, Type};

use crate::errors::Errors;
use crate::model::helpers::{CONSTRUCTORS, TYPES};
use crate::model::index::is_variable;
use crate::model::syntax::{arguments, plain_path, words};
use crate::model::{Head, Spec};

/// The names that may be used within one item.
pub struct Names<'a> {
    pub spec: &'a Spec,
    pub head: &'a Head,
}

pub fn declarations(spec: &Spec, errors: &mut Errors) {
    for indexed in spec.types.values() {
        let names: Names<'_> = Names { spec, head: &indexed.head };
        for variant in &indexed.variants {
            errors.keep(variant.conditions.iter().try_for_each(|condition| names.term(condition)));
            errors.keep(variant.fields.iter().try_for_each(|field| names.ty(field)));
        }
    }
    for alias in spec.aliases.values().flatten() {
        let names: Names<'_> = Names { spec, head: &alias.head };
        errors.keep(alias.conditions.iter().try_for_each(|condition| names.term(condition)));
        errors.keep(names.ty(&alias.target));
    }
}

struct Paths<'ast>(Vec<&'ast Path>);

impl<'ast> Visit<'ast> for Paths<'ast> {
    fn visit_path(&mut self, path: &'ast Path) {
        self.0.push(path);
        visit::visit_path(self, path);
    }
}

impl Names<'_> {
    fn is_index(&self, name: &str) -> bool {
        is_variable(name) || self.spec.tables.is_value(name)
    }

    /// An index term or a condition.
    pub fn term(&self, term: &Expr) -> Result<()> {
        let mut paths: Paths<'_> = Paths(Vec::new());
        paths.visit_expr(term);
        let is_known = |name: String| self.is_index(&name) || self.spec.tables.relations.contains_key(&name);
        match paths.0.into_iter().find(|path| !is_known(plain_path(path))) {
            Some(path) => {
                Err(Error::new_spanned(path, format!("`{}` is not an index value or a relation", words(path))))
            }
            None => Ok(()),
        }
    }

    pub fn ty(&self, ty: &Type) -> Result<()> {
        match ty {
            Type::Infer(_) => Ok(()),
            Type::Reference(reference) => self.ty(&reference.elem),
            Type::Tuple(tuple) => tuple.elems.iter().try_for_each(|element| self.ty(element)),
            Type::Array(array) => self.ty(&array.elem).and_then(|()| self.term(&array.len)),
            Type::Path(named) if named.qself.is_none() => {
                let name: String = plain_path(&named.path);
                let is_parameter: bool = self.head.generics.type_params().any(|parameter| parameter.ident == name);
                let is_own: bool = self.spec.types.contains_key(&name) || self.spec.aliases.contains_key(&name);
                if !(is_own || is_parameter || self.is_index(&name) || TYPES.contains(&name.as_str())) {
                    let message = format!("`{name}` is not a type or an index value that a specification knows");
                    return Err(Error::new_spanned(&named.path, message));
                }
                self.generic_arguments(&named.path)
            }
            other => Err(Error::new_spanned(other, format!("a specification cannot use the type `{}`", words(other)))),
        }
    }

    pub fn generic_arguments(&self, path: &Path) -> Result<()> {
        path.segments.iter().flat_map(arguments).try_for_each(|argument| self.generic_argument(&argument))
    }

    pub fn generic_argument(&self, argument: &GenericArgument) -> Result<()> {
        match argument {
            GenericArgument::Type(ty) => self.ty(ty),
            GenericArgument::Const(term) => self.term(term),
            other => Err(Error::new_spanned(other, format!("expected a type or an index, found `{}`", words(other)))),
        }
    }

    /// Whether `path` names a constructor of one of the specification's own types.
    pub fn is_indexed_constructor(&self, path: &Path) -> bool {
        path.leading_colon.is_none() && self.spec.types.contains_key(&path.segments[0].ident.to_string())
    }

    /// Whether `path` names a constructor. One of a known type with an unknown variant is an error.
    pub fn is_constructor(&self, path: &Path) -> Result<bool> {
        self.generic_arguments(path)?;
        if !self.is_indexed_constructor(path) {
            return Ok(CONSTRUCTORS.contains(&plain_path(path).as_str()));
        }
        let (owner, name) = (&path.segments[0].ident, path.segments.get(1).map(|case| &case.ident));
        let variants = &self.spec.types[&owner.to_string()].variants;
        if path.segments.len() > 2 || !variants.iter().any(|variant| variant.name.as_ref() == name) {
            return Err(Error::new_spanned(path, format!("`{}` is not a variant of `{owner}`", plain_path(path))));
        }
        Ok(true)
    }
}

//! Rewrites types, expressions and patterns for one combination of indices.

use std::mem;

use proc_macro2::{Literal, Span};
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Block, Error, Expr, ExprBlock, ExprLit, ExprMatch, GenericArgument, Ident, Lit, Macro, Pat, Path, PathArguments,
    PathSegment, Result, Stmt, Token, Type, TypePath, parse_quote,
};

use super::arms;
use super::worklist::Worklist;
use crate::errors::Errors;
use crate::model::index::{Bindings, Value};
use crate::model::syntax::{arguments, bare_name, mirror_arguments, term, words};
use crate::model::{Alias, Spec};

pub struct Rewriter<'a> {
    spec: &'a Spec,
    bindings: Bindings,
    worklist: &'a mut Worklist,
    errors: &'a mut Errors,
}

impl<'a> Rewriter<'a> {
    pub fn new(spec: &'a Spec, bindings: Bindings, worklist: &'a mut Worklist, errors: &'a mut Errors) -> Self {
        Self { spec, bindings, worklist, errors }
    }

    fn with_bindings(&mut self, bindings: Bindings, rewrite: impl FnOnce(&mut Self)) {
        let outer = mem::replace(&mut self.bindings, bindings);
        rewrite(self);
        self.bindings = outer;
    }

    /// `name<ambient.., ordinary..>`, with a turbofish if `in_expression`.
    fn applied(&mut self, name: Ident, mut ordinary: Vec<GenericArgument>, in_expression: bool) -> Path {
        ordinary.iter_mut().for_each(|argument| self.visit_generic_argument_mut(argument));
        let ambient = self.spec.ambient.iter().flat_map(|ambient| ambient.generics.type_params());
        let args: Punctuated<_, _> = ambient
            .map(|parameter| GenericArgument::Type(path_type(parameter.ident.clone().into())))
            .chain(ordinary)
            .collect();
        let mut segment = PathSegment::from(name);
        if !args.is_empty() {
            let colon2_token = in_expression.then(Default::default);
            segment.arguments = PathArguments::AngleBracketed(syn::AngleBracketedGenericArguments {
                colon2_token,
                lt_token: Default::default(),
                args,
                gt_token: Default::default(),
            });
        }
        segment.into()
    }

    /// The plain type for `segment`, if it names a type or an alias of the specification.
    fn plain_type(&mut self, segment: &PathSegment) -> Result<Option<Type>> {
        let name = segment.ident.to_string();
        if let Some(indexed) = self.spec.types.get(&name) {
            let (ordinary, instance) = arms::instance(self.spec, &indexed.head, segment, &self.bindings)?;
            self.worklist.want(&instance);
            return Ok(Some(path_type(self.applied(instance.type_name(), ordinary, false))));
        }
        match self.spec.aliases.get(&name) {
            Some(cases) if cases[0].head.indices.is_empty() => {
                Ok(Some(path_type(self.applied(segment.ident.clone(), arguments(segment), false))))
            }
            Some(cases) => self.inline_alias(cases, segment).map(Some),
            None => Ok(None),
        }
    }

    fn inline_alias(&mut self, cases: &[Alias], segment: &PathSegment) -> Result<Type> {
        let mut answers: Vec<(&Alias, Vec<GenericArgument>, Bindings)> = Vec::new();
        let mut applied: String = String::new();
        for alias in cases {
            let (ordinary, instance) = arms::instance(self.spec, &alias.head, segment, &self.bindings)?;
            let solutions = self.spec.tables.solve_all(&alias.conditions, &instance.bindings(&alias.head))?;
            answers.extend(solutions.into_iter().map(|bindings| (alias, ordinary.clone(), bindings)));
            applied = instance.to_string();
        }
        let (alias, mut ordinary, bindings) = match <[_; 1]>::try_from(answers) {
            Ok([answer]) => answer,
            Err(answers) => {
                let Some(conditions) = answers.last().map(|(alias, ..)| &alias.conditions) else {
                    return Err(Error::new_spanned(segment, format!("no definition of `{applied}` applies")));
                };
                let listed: Vec<String> = conditions.iter().map(words).collect();
                let message =
                    format!("`{applied}` has {} definitions, not one, under `{}`", answers.len(), listed.join(", "));
                return Err(Error::new(conditions.last().map_or(segment.span(), Spanned::span), message));
            }
        };
        let mut target = alias.target.clone();
        self.with_bindings(bindings, |this| this.visit_type_mut(&mut target));
        ordinary.iter_mut().for_each(|argument| self.visit_generic_argument_mut(argument));
        let parameters = alias.head.generics.type_params().map(|parameter| &parameter.ident);
        Substitution(parameters.zip(ordinary).collect()).visit_type_mut(&mut target);
        Ok(target)
    }

    /// The plain path for a constructor or a function of the specification.
    fn plain_path(&mut self, path: &Path) -> Result<Option<Path>> {
        let first = &path.segments[0];
        if let Some(function) = self.spec.function(first) {
            let (ordinary, instance) = arms::instance(self.spec, &function.head, first, &self.bindings)?;
            self.worklist.want(&instance);
            self.worklist.calls.push((instance.clone(), first.ident.span()));
            let name = instance.function_name();
            let is_inferred: bool = ordinary.is_empty() && !function.head.generics.params.is_empty();
            return Ok(Some(if is_inferred { name.into() } else { self.applied(name, ordinary, true) }));
        }
        let Some(found) = arms::constructor(self.spec, path, &self.bindings)? else { return Ok(None) };
        let name = found.instance.type_name();
        let [(variant, _)] = found.choices.as_slice() else {
            return Err(Error::new_spanned(
                path,
                format!("the relations do not allow `{}` in `{}`", words(path), found.instance),
            ));
        };
        self.worklist.want(&found.instance);
        let mut plain = Path::from(name);
        plain.segments.extend(variant.name().filter(|_| !found.is_struct).map(PathSegment::from));
        Ok(Some(plain))
    }

    fn rewrite_path(&mut self, path: &mut Path) {
        let plain = self.plain_path(path);
        match self.errors.keep(plain) {
            Some(Some(plain)) => *path = plain,
            Some(None) => self.visit_path_mut(path),
            None => {}
        }
    }

    /// An index as a run-time value: a number, or `Sort::Value`.
    fn run_time_value(&self, term: &Expr) -> Result<Expr> {
        let value = self.spec.tables.evaluate(term, &self.bindings)?;
        Ok(match &value {
            Value::Number(number) => {
                Expr::Lit(ExprLit { attrs: Vec::new(), lit: Lit::new(Literal::usize_unsuffixed(*number)) })
            }
            Value::Name(name) => {
                let names = self
                    .spec
                    .tables
                    .sort_of(&value)
                    .into_iter()
                    .chain([name.as_str()])
                    .map(|name| Ident::new(name, Span::call_site()));
                parse_quote!(#(#names)::*)
            }
        })
    }

    fn is_index(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Call(call) => self.spec.tables.rows(call).is_some(),
            _ => bare_name(expr).is_some_and(|name| self.bindings.get(&name).is_some()),
        }
    }

    fn mirrored<T>(&mut self, call: &Macro, parse: fn(ParseStream<'_>) -> Result<T>) -> Punctuated<T, Token![,]> {
        let ordered = mirror_arguments(call, parse).and_then(|(side, mut arguments)| {
            match self.spec.tables.evaluate(&side, &self.bindings)?.to_string().as_str() {
                "Front" => {}
                "Back" => arguments.reverse(),
                _ => return Err(Error::new_spanned(side, "expected `Front` or `Back`")),
            }
            Ok(arguments)
        });
        self.errors.keep(ordered).into_iter().flatten().collect()
    }

    fn mirror_expressions(&mut self, list: &mut Punctuated<Expr, Token![,]>) {
        if let (1, Some(Expr::Macro(call))) = (list.len(), list.first()) {
            *list = self.mirrored(&call.mac, |input| input.parse());
        }
    }

    fn mirror_patterns(&mut self, list: &mut Punctuated<Pat, Token![,]>) {
        if let (1, Some(Pat::Macro(call))) = (list.len(), list.first()) {
            *list = self.mirrored(&call.mac, Pat::parse_single);
        }
    }

    /// The branch of `if` that the indices select, if they alone decide it.
    fn chosen_branch(&mut self, expr: &Expr) -> Option<Expr> {
        let Expr::If(choice) = expr else { return None };
        if !self.spec.tables.is_condition(&choice.cond, &self.bindings) {
            return None;
        }
        let holds = self.spec.tables.holds(&choice.cond, &self.bindings);
        let block = match (self.errors.keep(holds)?, choice.else_branch.as_ref().map(|(_, otherwise)| &**otherwise)) {
            (true, _) => choice.then_branch.clone(),
            (false, Some(Expr::Block(otherwise))) => otherwise.block.clone(),
            (false, Some(otherwise)) => return Some(otherwise.clone()),
            (false, None) => Block { stmts: Vec::new(), ..choice.then_branch.clone() },
        };
        Some(match block.stmts.as_slice() {
            [Stmt::Expr(only, None)] => only.clone(),
            _ => Expr::Block(ExprBlock { attrs: Vec::new(), label: None, block }),
        })
    }
}

impl VisitMut for Rewriter<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let plain: Result<Option<Type>> = match ty {
            Type::Path(named) if named.path.segments.len() == 1 => self.plain_type(&named.path.segments[0]),
            _ => Ok(None),
        };
        match self.errors.keep(plain) {
            Some(Some(plain)) => return *ty = plain,
            Some(None) => {}
            None => return,
        }
        visit_mut::visit_type_mut(self, ty);
    }

    fn visit_generic_argument_mut(&mut self, argument: &mut GenericArgument) {
        match term(argument) {
            Ok(term) if self.is_index(&term) || matches!(term, Expr::Block(_)) => {
                if let Some(value) = self.errors.keep(self.run_time_value(&term)) {
                    *argument = GenericArgument::Const(value);
                }
            }
            _ => visit_mut::visit_generic_argument_mut(self, argument),
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        while let Some(branch) = self.chosen_branch(expr) {
            *expr = branch;
        }
        if self.is_index(expr) {
            if let Some(value) = self.errors.keep(self.run_time_value(expr)) {
                *expr = value;
            }
            return;
        }
        match expr {
            Expr::Path(named) => return self.rewrite_path(&mut named.path),
            Expr::Call(call) => self.mirror_expressions(&mut call.args),
            Expr::Array(array) => self.mirror_expressions(&mut array.elems),
            _ => {}
        }
        visit_mut::visit_expr_mut(self, expr);
    }

    fn visit_expr_match_mut(&mut self, selection: &mut ExprMatch) {
        self.visit_expr_mut(&mut selection.expr);
        for arm in mem::take(&mut selection.arms) {
            let solutions = arms::live_bindings(self.spec, &arm.pat, &self.bindings);
            for bindings in self.errors.keep(solutions).into_iter().flatten() {
                let mut live = arm.clone();
                live.comma = Some(Default::default());
                self.with_bindings(bindings, |this| this.visit_arm_mut(&mut live));
                selection.arms.push(live);
            }
        }
    }

    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        match pattern {
            Pat::Path(case) => self.rewrite_path(&mut case.path),
            Pat::TupleStruct(case) => {
                self.rewrite_path(&mut case.path);
                self.mirror_patterns(&mut case.elems);
                case.elems.iter_mut().for_each(|field| self.visit_pat_mut(field));
            }
            Pat::Slice(array) => {
                self.mirror_patterns(&mut array.elems);
                array.elems.iter_mut().for_each(|item| self.visit_pat_mut(item));
            }
            _ => visit_mut::visit_pat_mut(self, pattern),
        }
    }
}

fn path_type(path: Path) -> Type {
    Type::Path(TypePath { attrs: Vec::new(), qself: None, path })
}

/// Replaces the type parameters of an inlined alias by its arguments.
struct Substitution<'a>(Vec<(&'a Ident, GenericArgument)>);

impl VisitMut for Substitution<'_> {
    fn visit_generic_argument_mut(&mut self, argument: &mut GenericArgument) {
        let is_parameter =
            |name: &Ident| matches!(&*argument, GenericArgument::Type(Type::Path(named)) if named.path.is_ident(name));
        match self.0.iter().find(|(name, _)| is_parameter(name)) {
            Some((_, replacement)) => *argument = replacement.clone(),
            None => visit_mut::visit_generic_argument_mut(self, argument),
        }
    }
}

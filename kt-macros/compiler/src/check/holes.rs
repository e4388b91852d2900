//! Keeps each hole with its own tail.
//!
//! A tail's level is forgotten, so rustc cannot tell that it suits a hole. But the two are only ever found together, in
//! a `Threaded`. This follows both from where one is taken apart to where one is made, or the hole is filled.

use std::collections::{BTreeMap, BTreeSet};

use quote::ToTokens;
use syn::parse::Parse;
use syn::{Block, Error, Expr, FnArg, Pat, Result, ReturnType, Signature, Stmt, Type};

use crate::model::syntax::{bare_name, mirror_arguments, plain_path, type_arguments, words};
use crate::model::{Function, Spec};

/// Which `Threaded`s, by number, a value may hold the hole or the tail of.
#[derive(Clone, Default)]
struct Origin {
    holes: BTreeSet<usize>,
    tails: BTreeSet<usize>,
}

impl Origin {
    fn with(mut self, other: Self) -> Self {
        self.holes.extend(other.holes);
        self.tails.extend(other.tails);
        self
    }
}

type Scope = BTreeMap<String, Origin>;

struct Tracker<'a> {
    spec: &'a Spec,
    opened: usize,
}

/// Whether a value of `ty` can hold the type `name` outside a `Threaded`.
fn exposes(spec: &Spec, ty: &Type, name: &str, entered: &mut BTreeSet<String>) -> bool {
    let inner: Vec<&Type> = match ty {
        Type::Reference(reference) => vec![&reference.elem],
        Type::Array(array) => vec![&array.elem],
        Type::Tuple(tuple) => tuple.elems.iter().collect(),
        Type::Path(named) => match plain_path(&named.path) {
            found if found == name => return true,
            found if found == "Threaded" || found.starts_with("rt::") => Vec::new(),
            found => {
                let fields = spec
                    .types
                    .get(&found)
                    .into_iter()
                    .flat_map(|indexed| &indexed.variants)
                    .flat_map(|case| &case.fields);
                let targets = spec.aliases.get(&found).into_iter().flatten().map(|alias| &alias.target);
                let is_new: bool = entered.insert(found);
                fields
                    .chain(targets)
                    .filter(|_| is_new)
                    .chain(named.path.segments.iter().flat_map(type_arguments))
                    .collect()
            }
        },
        _ => Vec::new(),
    };
    inner.into_iter().any(|inner| exposes(spec, inner, name, entered))
}

fn inputs(signature: &Signature) -> impl Iterator<Item = (&Pat, &Type)> {
    signature
        .inputs
        .iter()
        .filter_map(|input| if let FnArg::Typed(input) = input { Some((&*input.pat, &*input.ty)) } else { None })
}

/// Whether `ty` is a type at the level `L` itself, or the result of making one.
fn is_at_own_level(ty: &Type) -> bool {
    let Type::Path(named) = ty else { return false };
    let first: Option<&Type> = type_arguments(&named.path.segments[0]).first().copied();
    first.is_some_and(|first| {
        if named.path.segments[0].ident == "Fallible" { is_at_own_level(first) } else { words(first) == "L" }
    })
}

pub fn function(spec: &Spec, function: &Function) -> Result<()> {
    let (signature, mut tracker, mut scope) = (&function.item.sig, Tracker { spec, opened: 0 }, Scope::new());
    let holds = |ty: &Type, name: &str| exposes(spec, ty, name, &mut BTreeSet::new());
    match &signature.output {
        ReturnType::Type(_, output) if holds(output, "Hole") || holds(output, "Erased") => {
            let advice: &str = "a hole or its tail can be returned only with the other, in a `Threaded`";
            return Err(Error::new_spanned(output, advice));
        }
        _ => {}
    }
    for (pattern, ty) in inputs(signature) {
        if holds(ty, "Erased") {
            return Err(Error::new_spanned(ty, "a level can be `Erased` only for the tail of a `Threaded`; write `L`"));
        }
        let holes: BTreeSet<usize> = holds(ty, "Hole").then(|| tracker.fresh()).into_iter().collect();
        tracker.bind(pattern, &Origin { holes, ..Origin::default() }, &mut scope)?;
    }
    tracker.block(&function.item.block, &scope).map(drop)
}

fn misused(code: &impl ToTokens) -> Error {
    let advice = "put it back with its body, fill its hole, or pass it alone to a function that keeps the level `L`";
    Error::new_spanned(code, format!("`{}` uses a tail whose level is not known; {advice}", words(code)))
}

impl Tracker<'_> {
    fn fresh(&mut self) -> usize {
        self.opened += 1;
        self.opened
    }

    fn bind(&mut self, pattern: &Pat, origin: &Origin, scope: &mut Scope) -> Result<()> {
        let inner: Vec<Pat> = match pattern {
            Pat::Ident(name) => {
                scope.insert(name.ident.to_string(), origin.clone());
                return Ok(());
            }
            Pat::Wild(_) => return Ok(()),
            _ if !origin.tails.is_empty() => return Err(misused(pattern)),
            Pat::TupleStruct(case) if case.path.is_ident("Threaded") && case.elems.len() == 2 => {
                let this: BTreeSet<usize> = [self.fresh()].into();
                self.bind(&case.elems[0], &Origin { holes: this.clone(), ..Origin::default() }, scope)?;
                return self.bind(&case.elems[1], &Origin { tails: this, ..Origin::default() }, scope);
            }
            Pat::TupleStruct(case) => case.elems.iter().cloned().collect(),
            Pat::Tuple(tuple) => tuple.elems.iter().cloned().collect(),
            Pat::Slice(slice) => slice.elems.iter().cloned().collect(),
            Pat::Macro(call) => mirror_arguments(&call.mac, Pat::parse_single)?.1,
            _ => Vec::new(),
        };
        inner.iter().try_for_each(|inner| self.bind(inner, origin, scope))
    }

    fn block(&mut self, block: &Block, scope: &Scope) -> Result<Origin> {
        let (mut scope, mut last): (Scope, Origin) = (scope.clone(), Origin::default());
        for statement in &block.stmts {
            last = Origin::default();
            match statement {
                Stmt::Local(syn::Local { pat, init: Some(init), .. }) => {
                    let origin: Origin = self.expr(&init.expr, &scope)?;
                    self.plain(init.diverge.as_ref().map(|(_, otherwise)| &**otherwise), &scope)?;
                    self.bind(pat, &origin, &mut scope)?;
                }
                Stmt::Expr(expr, None) => last = self.expr(expr, &scope)?,
                Stmt::Expr(expr, Some(_)) => drop(self.expr(expr, &scope)?),
                _ => {}
            }
        }
        Ok(last)
    }

    /// Expressions that must not be tails.
    fn plain<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>, scope: &Scope) -> Result<Origin> {
        exprs.into_iter().try_fold(Origin::default(), |all, expr| match self.expr(expr, scope)? {
            origin if origin.tails.is_empty() => Ok(all.with(origin)),
            _ => Err(misused(expr)),
        })
    }

    fn reunite(&mut self, code: &Expr, body: &Expr, tail: &Expr, scope: &Scope) -> Result<Origin> {
        let (body, tail): (Origin, Origin) = (self.plain([body], scope)?, self.expr(tail, scope)?);
        if body.holes.len() != 1 || body.holes != tail.tails {
            let message =
                format!("`{}` pairs a hole with a tail that is not its own, so their levels may differ", words(code));
            return Err(Error::new_spanned(code, message));
        }
        Ok(Origin::default())
    }

    fn call(&mut self, call: &syn::ExprCall, scope: &Scope) -> Result<Origin> {
        let name: String = if let Expr::Path(callee) = &*call.func { plain_path(&callee.path) } else { String::new() };
        let Some(Function { item, .. }) = self.spec.functions.get(&name) else { return self.plain(&call.args, scope) };
        let output: Option<&Type> =
            if let ReturnType::Type(_, output) = &item.sig.output { Some(output) } else { None };
        match (call.args.len(), inputs(&item.sig).next(), output) {
            (1, Some((_, input)), Some(output)) if is_at_own_level(input) && is_at_own_level(output) => {
                Ok(Origin { holes: BTreeSet::new(), ..self.expr(&call.args[0], scope)? })
            }
            // A function that only counts may look at a tail.
            (1, _, Some(output)) if words(output) == "usize" => {
                self.expr(&call.args[0], scope).map(|_| Origin::default())
            }
            // No function returns a hole.
            _ => self.plain(&call.args, scope).map(|_| Origin::default()),
        }
    }

    fn expr(&mut self, expr: &Expr, scope: &Scope) -> Result<Origin> {
        match expr {
            Expr::Path(_) => Ok(bare_name(expr).and_then(|name| scope.get(&name).cloned()).unwrap_or_default()),
            Expr::Paren(inner) => self.expr(&inner.expr, scope),
            Expr::Try(inner) => self.expr(&inner.expr, scope),
            Expr::Block(inner) => self.block(&inner.block, scope),
            Expr::Loop(repeat) => self.block(&repeat.body, scope),
            Expr::Reference(inner) => self.plain([&*inner.expr], scope),
            Expr::Unary(inner) => self.plain([&*inner.expr], scope),
            Expr::Tuple(tuple) => self.plain(&tuple.elems, scope),
            Expr::Array(array) => self.plain(&array.elems, scope),
            Expr::Binary(binary) => self.plain([&*binary.left, &*binary.right], scope),
            Expr::Return(exit) => self.plain(exit.expr.as_deref(), scope).map(|_| Origin::default()),
            Expr::Macro(call) => self.plain(&mirror_arguments(&call.mac, Expr::parse)?.1, scope),
            Expr::Assign(assignment) => match self.plain([&*assignment.left, &*assignment.right], scope)? {
                origin if origin.holes.is_empty() => Ok(origin),
                _ => Err(Error::new_spanned(
                    expr,
                    "a part of a body cannot be assigned, since its tail would not follow",
                )),
            },
            Expr::Call(call)
                if bare_name(&call.func).is_some_and(|name| name == "Threaded") && call.args.len() == 2 =>
            {
                self.reunite(expr, &call.args[0], &call.args[1], scope)
            }
            Expr::Call(call) => self.call(call, scope),
            Expr::MethodCall(call) if (call.method == "fill" || call.method == "fill_mut") && call.args.len() == 1 => {
                self.reunite(expr, &call.receiver, &call.args[0], scope)
            }
            Expr::MethodCall(call) => self.plain([&*call.receiver].into_iter().chain(&call.args), scope),
            Expr::Closure(closure) => {
                // What it is given may have a hole, of a tail that it cannot see.
                let (mut scope, holes): (Scope, BTreeSet<usize>) = (scope.clone(), [self.fresh()].into());
                let origin: Origin = Origin { holes, ..Origin::default() };
                closure.inputs.iter().try_for_each(|input| self.bind(input, &origin, &mut scope))?;
                self.plain([&*closure.body], &scope)
            }
            Expr::If(choice) => {
                let mut inner: Scope = scope.clone();
                if let Expr::Let(test) = &*choice.cond {
                    let origin: Origin = self.expr(&test.expr, scope)?;
                    self.bind(&test.pat, &origin, &mut inner)?;
                } else {
                    self.plain([&*choice.cond], scope)?;
                }
                let otherwise: Option<Result<Origin>> =
                    choice.else_branch.as_ref().map(|(_, otherwise)| self.expr(otherwise, scope));
                Ok(self.block(&choice.then_branch, &inner)?.with(otherwise.transpose()?.unwrap_or_default()))
            }
            Expr::Match(selection) => {
                let origin: Origin = self.expr(&selection.expr, scope)?;
                selection.arms.iter().try_fold(Origin::default(), |all, arm| {
                    let mut scope: Scope = scope.clone();
                    self.bind(&arm.pat, &origin, &mut scope)?;
                    Ok(all.with(self.expr(&arm.body, &scope)?))
                })
            }
            _ => Ok(Origin::default()),
        }
    }
}

//! Trusted: refuses a `Fallible` that is not passed on. In the model memory never runs out, so a lost error would not show.
//!
//! One is passed on if it goes to a `?` or to a `Fallible` parameter, or is the result. To spare flash, the arms of a match may
//! share one `?`: the value may wait in a variable or a parameter, if the very next statement passes that on.
//!
//! A trace ends at a refusal. So in a function that may leave changes, nothing at all may run while a `Fallible` waits.

use std::ptr;

use kt_compiler::model::helpers::{Cost, cost};
use kt_compiler::model::syntax::words;
use syn::visit::{self, Visit};
use syn::{Block, Expr, Pat, Result, Stmt};

use super::body::Translator;
use super::signature::{Signature, callee, is_fallible};
use super::state::refuse;

/// These allocate, and yet give no `Fallible`.
const INFALLIBLE: [&str; 1] = ["Shared::new"];

struct Search<'a> {
    translator: &'a Translator<'a>,
    /// Whether nothing may run between a call and its `?`.
    is_strict: bool,
    passed_on: Vec<&'a Expr>,
    lost: Option<&'a Expr>,
}

pub fn check<'a>(translator: &'a Translator<'a>, signature: &'a Signature<'a>) -> Result<()> {
    let (is_strict, body): (bool, &Block) = (signature.may_leave_changes(), &signature.function.item.block);
    let mut search: Search<'a> = Search { translator, is_strict, passed_on: Vec::new(), lost: None };
    let mut fallible = signature.arguments.iter().filter(|one| is_fallible(one.ty));
    if let Some(late) = fallible.find(|one| !search.takes_up(body.stmts.first(), &one.name)) {
        return refuse(late.ty, "such a parameter must be passed on in the first statement");
    }
    if signature.is_fallible() {
        search.passed_on.extend(results_of_block(body));
    }
    search.visit_block(body);
    search.lost.map_or(Ok(()), |call| refuse(call, "its `Fallible` must be passed on, by `?` or as the result"))
}

/// The expressions that give `expr` its value, one for each path.
fn results(expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Paren(inner) => results(&inner.expr),
        Expr::Block(inner) => results_of_block(&inner.block),
        Expr::Match(selection) => selection.arms.iter().flat_map(|arm| results(&arm.body)).collect(),
        Expr::If(choice) => {
            let otherwise = choice.else_branch.iter().flat_map(|(_, otherwise)| results(otherwise));
            results_of_block(&choice.then_branch).into_iter().chain(otherwise).collect()
        }
        _ => vec![expr],
    }
}

fn results_of_block(block: &Block) -> Vec<&Expr> {
    if let Some(Stmt::Expr(last, None)) = block.stmts.last() { results(last) } else { Vec::new() }
}

impl<'a> Search<'a> {
    fn may_fail(&self, expr: &Expr) -> bool {
        let Some(name) = callee(expr) else { return false };
        match self.translator.signatures.get(&name) {
            Some(signature) => signature.is_fallible(),
            None => cost(&name).is_some_and(|cost| cost != Cost::Nodes(0)) && !INFALLIBLE.contains(&&*name),
        }
    }

    /// Those of a call that go to `Fallible` parameters.
    fn fallible_arguments<'e>(&self, expr: &'e Expr) -> Vec<&'e Expr> {
        let signature: Option<&Signature<'_>> = callee(expr).and_then(|name| self.translator.signatures.get(&name));
        let (Expr::Call(call), Some(signature)) = (expr, signature.filter(|_| !self.is_strict)) else {
            return Vec::new();
        };
        let given = call.args.iter().zip(&signature.arguments);
        given.filter(|(_, parameter)| is_fallible(parameter.ty)).map(|(value, _)| value).collect()
    }

    /// Whether `statement` passes on the variable `name`, on every path.
    fn takes_up(&self, statement: Option<&Stmt>, name: &str) -> bool {
        match statement {
            Some(Stmt::Local(syn::Local { init: Some(init), .. })) => self.tries(&init.expr, name),
            Some(Stmt::Expr(expr, _)) => self.tries(expr, name),
            _ => false,
        }
    }

    fn tries(&self, expr: &Expr, name: &str) -> bool {
        let is_it = |expr: &Expr| matches!(expr, Expr::Path(variable) if variable.path.is_ident(name));
        match expr {
            Expr::If(choice) => self.tries(&choice.cond, name),
            Expr::Let(test) => self.tries(&test.expr, name),
            _ if words(expr).contains("return") => false,
            Expr::Try(inner) => is_it(&inner.expr) || self.tries(&inner.expr, name),
            _ if self.is_strict => false,
            Expr::Call(call) => {
                self.fallible_arguments(expr).into_iter().any(is_it)
                    || call.args.iter().any(|one| self.tries(one, name))
            }
            Expr::Tuple(tuple) => tuple.elems.iter().any(|one| self.tries(one, name)),
            _ => false,
        }
    }

    /// Notes the parts of `value` that `pattern` binds to variables which `next` passes on.
    fn bind(&mut self, pattern: &Pat, value: &'a Expr, next: &Stmt) {
        for result in results(value) {
            match (pattern, result) {
                (Pat::Ident(name), _) if self.takes_up(Some(next), &name.ident.to_string()) => {
                    self.passed_on.push(result)
                }
                (Pat::Tuple(patterns), Expr::Tuple(values)) if !self.is_strict => {
                    patterns
                        .elems
                        .iter()
                        .zip(&values.elems)
                        .for_each(|(pattern, value)| self.bind(pattern, value, next));
                }
                _ => (),
            }
        }
    }
}

impl<'a> Visit<'a> for Search<'a> {
    fn visit_block(&mut self, block: &'a Block) {
        for pair in block.stmts.windows(2) {
            if let Stmt::Local(syn::Local { pat, init: Some(init), .. }) = &pair[0] {
                self.bind(pat, &init.expr, &pair[1]);
            }
        }
        visit::visit_block(self, block);
    }

    fn visit_expr(&mut self, expr: &'a Expr) {
        let passed_on: Vec<&Expr> = match expr {
            Expr::Try(inner) => vec![&inner.expr],
            Expr::Return(exit) => exit.expr.as_deref().into_iter().collect(),
            Expr::MethodCall(call) if call.method == "edit" => match call.args.first() {
                Some(Expr::Closure(change)) => vec![&change.body],
                _ => Vec::new(),
            },
            _ => self.fallible_arguments(expr),
        };
        self.passed_on.extend(passed_on.into_iter().flat_map(results));
        if self.may_fail(expr) && !self.passed_on.iter().any(|&other| ptr::eq(other, expr)) {
            self.lost.get_or_insert(expr);
        }
        visit::visit_expr(self, expr);
    }
}

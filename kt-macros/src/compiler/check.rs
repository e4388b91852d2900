//! Refuses what rustc would accept but the guarantees do not: unbounded time, and ways around
//! exhaustive matching.

use std::collections::{BTreeMap, BTreeSet};

use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Error, Expr, ExprMatch, Ident, Item, Local, Macro, Pat, Result};

use super::Errors;
use super::model::{Function, Spec};
use super::rewrite::MIRROR_MACRO;

/// Methods that turn a case into a panic, or silently drop it.
const ESCAPES: [&str; 5] = ["unwrap", "expect", "unwrap_err", "expect_err", "unwrap_unchecked"];

/// Methods that start or drive an iterator: loops by another name.
const HIDDEN_LOOPS: [&str; 8] =
    ["iter", "iter_mut", "into_iter", "for_each", "try_for_each", "fold", "try_fold", "rfold"];

pub fn specification(spec: &Spec) -> Result<()> {
    let mut errors = Errors::default();
    let mut calls = BTreeMap::new();
    for (name, function) in &spec.functions {
        let mut checker = BodyChecker { spec, function, callees: Vec::new(), errors: &mut errors };
        checker.visit_block(&function.item.block);
        calls.insert(name.clone(), checker.callees);
    }
    let mut search = CycleSearch { spec, calls: &calls, path: Vec::new(), done: BTreeSet::new(), errors: &mut errors };
    for (name, _) in spec.functions.iter().filter(|(_, function)| !function.unbounded) {
        search.enter(name);
    }
    errors.finish()
}

struct BodyChecker<'a> {
    spec: &'a Spec,
    function: &'a Function,
    callees: Vec<Ident>,
    errors: &'a mut Errors,
}

impl BodyChecker<'_> {
    fn refuse(&mut self, tokens: impl ToTokens, message: &str) {
        self.errors.push(Error::new_spanned(tokens, message));
    }

    fn refuse_loop(&mut self, keyword: impl ToTokens) {
        if !self.function.unbounded {
            let name = &self.function.head.name;
            self.refuse(
                keyword,
                &format!("`{name}` must take constant time, so it cannot loop; if it need not, mark it `#[unbounded]`"),
            );
        }
    }

    fn is_constructor(&self, pattern: &Pat) -> bool {
        constructor_path(pattern).is_some_and(|path| self.spec.types.contains_key(&path.segments[0].ident.to_string()))
    }

    fn mentions_constructor(&self, pattern: &Pat) -> bool {
        self.is_constructor(pattern) || subpatterns(pattern).into_iter().any(|inner| self.mentions_constructor(inner))
    }

    /// Checks the patterns that the arms of one `match` have at one position.
    fn check_column(&mut self, column: &[&Pat]) {
        if !column.iter().any(|pattern| self.mentions_constructor(pattern)) {
            return;
        }
        let mut inner_columns: BTreeMap<(String, usize), Vec<&Pat>> = BTreeMap::new();
        for pattern in column {
            match pattern {
                Pat::Ident(binding) if binding.ident == "None" => {}
                Pat::Wild(_) | Pat::Ident(_) => {
                    self.refuse(pattern, "a catch-all arm would hide a missing case; name each variant")
                }
                Pat::Or(_) => self.refuse(pattern, "write one arm for each variant"),
                _ => {
                    let segments = constructor_path(pattern).into_iter().flat_map(|path| &path.segments);
                    let constructor: String = segments.map(|segment| format!("{}::", segment.ident)).collect();
                    for (position, inner) in subpatterns(pattern).into_iter().enumerate() {
                        inner_columns.entry((constructor.clone(), position)).or_default().push(inner);
                    }
                }
            }
        }
        for inner in inner_columns.values() {
            self.check_column(inner);
        }
    }

    fn refuse_partial_match(&mut self, pattern: &Pat) {
        if self.mentions_constructor(pattern) {
            self.refuse(pattern, "this has an implicit catch-all arm; use `match`, and name each variant");
        }
    }
}

impl<'ast> Visit<'ast> for BodyChecker<'_> {
    fn visit_expr(&mut self, expr: &'ast Expr) {
        match expr {
            Expr::Loop(repeat) => self.refuse_loop(repeat.loop_token),
            Expr::While(repeat) => self.refuse_loop(repeat.while_token),
            Expr::ForLoop(repeat) => self.refuse_loop(repeat.for_token),
            Expr::Let(test) => self.refuse_partial_match(&test.pat),
            Expr::MethodCall(call) if HIDDEN_LOOPS.iter().any(|name| call.method == name) => {
                self.refuse_loop(&call.method)
            }
            Expr::MethodCall(call) if ESCAPES.iter().any(|name| call.method == name) => {
                self.refuse(
                    &call.method,
                    "a run-time check cannot stand in for a type; handle the case, or rule it out by an index",
                );
            }
            Expr::Path(path) => {
                let first = path.path.segments.iter().find(|segment| segment.ident != "self");
                let callee =
                    first.filter(|segment| self.spec.function(segment).is_some_and(|callee| !counts_down(callee)));
                self.callees.extend(callee.map(|segment| segment.ident.clone()));
            }
            _ => {}
        }
        visit::visit_expr(self, expr);
    }

    fn visit_expr_match(&mut self, selection: &'ast ExprMatch) {
        self.check_column(&selection.arms.iter().map(|arm| &arm.pat).collect::<Vec<_>>());
        visit::visit_expr_match(self, selection);
    }

    fn visit_local(&mut self, local: &'ast Local) {
        if local.init.as_ref().is_some_and(|init| init.diverge.is_some()) {
            self.refuse_partial_match(&local.pat);
        }
        visit::visit_local(self, local);
    }

    fn visit_item(&mut self, item: &'ast Item) {
        self.refuse(item, "declare this at the top level, where its calls are checked");
    }

    fn visit_macro(&mut self, call: &'ast Macro) {
        if !call.path.is_ident(MIRROR_MACRO) {
            return self.refuse(
                &call.path,
                "a macro could hide a panic or a loop; handle the case, or rule it out by an index",
            );
        }
        let arguments = super::rewrite::mirror_arguments::<Expr>(call, <Expr as syn::parse::Parse>::parse);
        // Patterns need not parse as expressions, and hold no calls.
        for argument in arguments.into_iter().flat_map(|(_, arguments)| arguments) {
            self.visit_expr(&argument);
        }
    }
}

/// A function of a size may call itself at another size. The limit on instances ends that.
fn counts_down(function: &Function) -> bool {
    function.head.indices.iter().any(|index| index.sort == "usize")
}

fn constructor_path(pattern: &Pat) -> Option<&syn::Path> {
    match pattern {
        Pat::TupleStruct(case) => Some(&case.path),
        Pat::Path(case) => Some(&case.path),
        _ => None,
    }
}

fn subpatterns(pattern: &Pat) -> Vec<&Pat> {
    match pattern {
        Pat::TupleStruct(case) => case.elems.iter().collect(),
        Pat::Tuple(tuple) => tuple.elems.iter().collect(),
        Pat::Slice(slice) => slice.elems.iter().collect(),
        Pat::Or(either) => either.cases.iter().collect(),
        Pat::Reference(reference) => vec![&reference.pat],
        Pat::Paren(inner) => vec![&inner.pat],
        _ => Vec::new(),
    }
}

/// A depth-first search of the calls among constant-time functions.
struct CycleSearch<'a> {
    spec: &'a Spec,
    calls: &'a BTreeMap<String, Vec<Ident>>,
    path: Vec<String>,
    done: BTreeSet<String>,
    errors: &'a mut Errors,
}

impl CycleSearch<'_> {
    fn enter(&mut self, caller: &str) {
        if !self.done.insert(caller.to_owned()) {
            return;
        }
        self.path.push(caller.to_owned());
        for call in &self.calls[caller] {
            let callee = call.to_string();
            if self.spec.functions[&callee].unbounded {
                self.errors.push(Error::new_spanned(
                    call,
                    format!("`{caller}` must take constant time, but `{callee}` is `#[unbounded]`"),
                ));
            } else if let Some(start) = self.path.iter().position(|name| *name == callee) {
                let cycle = self.path[start..].join(" -> ");
                self.errors.push(Error::new_spanned(
                    call,
                    format!("constant-time functions cannot recurse: {cycle} -> {callee}"),
                ));
            } else {
                self.enter(&callee);
            }
        }
        self.path.pop();
    }
}

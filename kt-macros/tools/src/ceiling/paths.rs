//! Adds up the costliest path of each function that takes constant time. It takes every branch to be possible and every
//! node to be shared. It is not trusted: the proof checks each of its figures.

use std::collections::BTreeMap;
use std::mem;

use syn::visit::{self, Visit};
use syn::{Expr, ExprCall, ExprIf, ExprMatch, ExprMethodCall, Local};

use super::bound::Bound;
use kt_compiler::model::helpers::{self, Cost};
use kt_compiler::model::syntax::plain_path;
use kt_compiler::model::{PlainFunction, Program};

/// What is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// Nodes that are allocated.
    Allocations,
    /// Calls of a specification's functions, and of its helpers.
    Calls,
}

/// The ceilings of a structure's functions, by their names, in each measure.
#[derive(Default)]
pub struct Bounds([BTreeMap<String, Bound>; 2]);

impl Bounds {
    /// Those of `program`, whose helpers call the structure `below`.
    pub fn new(program: &Program, below: &Self) -> Self {
        Self([Measure::Allocations, Measure::Calls].map(|measure| Analysis::all(program, below, measure)))
    }

    /// Those of whatever spine lies within a layer.
    pub fn of_any_spine() -> Self {
        Self(
            [(); 2].map(|()| [("push".to_owned(), Bound::inner_push()), ("pop".to_owned(), Bound::inner_pop())].into()),
        )
    }

    pub(crate) fn of(&self, function: &str, measure: Measure) -> &Bound {
        &self.0[measure as usize][function]
    }
}

struct Analysis<'a> {
    measure: Measure,
    functions: BTreeMap<String, &'a PlainFunction>,
    known: BTreeMap<String, Bound>,
    below: &'a Bounds,
    /// Of the paths so far that have not returned.
    running: Bound,
    /// Of those that have.
    returned: Bound,
}

fn take(bound: &mut Bound) -> Bound {
    mem::replace(bound, Bound::UNREACHED)
}

impl<'a> Analysis<'a> {
    fn all(program: &'a Program, below: &'a Bounds, measure: Measure) -> BTreeMap<String, Bound> {
        let bounded = program.functions.iter().filter(|function| !function.is_unbounded);
        let functions: BTreeMap<String, &PlainFunction> =
            bounded.map(|function| (function.item.sig.ident.to_string(), function)).collect();
        let names: Vec<String> = functions.keys().cloned().collect();
        let (running, returned): (Bound, Bound) = (Bound::UNREACHED, Bound::UNREACHED);
        let mut analysis: Self = Self { measure, functions, known: BTreeMap::new(), below, running, returned };
        names.iter().for_each(|name| _ = analysis.function(name));
        analysis.known
    }

    /// Only for a bounded function, which has no cycle below it.
    fn function(&mut self, name: &str) -> Bound {
        if !self.known.contains_key(name) {
            let outer: (Bound, Bound) = (mem::replace(&mut self.running, Bound::of(0)), take(&mut self.returned));
            self.visit_block(&self.functions[name].item.block);
            self.known.insert(name.to_owned(), take(&mut self.returned).or(take(&mut self.running)));
            (self.running, self.returned) = outer;
        }
        self.known[name].clone()
    }

    fn call(&mut self, name: &str) {
        let counts_calls: bool = self.measure == Measure::Calls;
        let call = || Bound::of(counts_calls.into());
        let inside: Bound = match helpers::cost(name) {
            _ if self.functions.contains_key(name) => self.function(name),
            Some(Cost::Nodes(nodes)) => Bound::of(if counts_calls { 0 } else { nodes }),
            Some(Cost::Below(operations)) => operations
                .iter()
                .fold(Bound::of(0), |sum, operation| sum + call() + self.below.of(operation, self.measure).clone()),
            Some(Cost::Unbounded) => unreachable!("the checker keeps `{name}` out of bounded functions"),
            // The checker lets only constructors through.
            None => return,
        };
        self.running = take(&mut self.running) + call() + inside;
    }

    fn branches(&mut self, branches: impl Iterator<Item = impl FnOnce(&mut Self)>) {
        let before: Bound = self.running.clone();
        let after = branches.map(|branch| {
            self.running = before.clone();
            branch(self);
            take(&mut self.running)
        });
        self.running = after.fold(Bound::UNREACHED, Bound::or);
    }

    /// Runs one of `exprs`, where `None` does nothing.
    fn one_of(&mut self, exprs: impl IntoIterator<Item = Option<&'a Expr>>) {
        self.branches(
            exprs
                .into_iter()
                .map(|expr| move |this: &mut Self| expr.into_iter().for_each(|expr| this.visit_expr(expr))),
        );
    }
}

impl<'a> Visit<'a> for Analysis<'a> {
    fn visit_expr_call(&mut self, call: &'a ExprCall) {
        visit::visit_expr_call(self, call);
        if let Expr::Path(callee) = &*call.func {
            self.call(&plain_path(&callee.path));
        }
    }

    fn visit_expr_method_call(&mut self, call: &'a ExprMethodCall) {
        visit::visit_expr_method_call(self, call);
        self.call(&format!(".{}", call.method));
    }

    fn visit_expr_closure(&mut self, closure: &'a syn::ExprClosure) {
        // A `return` leaves only the closure.
        let outer: Bound = take(&mut self.returned);
        self.visit_expr(&closure.body);
        self.running = take(&mut self.running).or(mem::replace(&mut self.returned, outer));
    }

    fn visit_expr_return(&mut self, exit: &'a syn::ExprReturn) {
        visit::visit_expr_return(self, exit);
        self.returned = take(&mut self.returned).or(take(&mut self.running));
    }

    fn visit_expr_match(&mut self, selection: &'a ExprMatch) {
        self.visit_expr(&selection.expr);
        self.one_of(selection.arms.iter().map(|arm| Some(&*arm.body)));
    }

    fn visit_expr_if(&mut self, choice: &'a ExprIf) {
        self.visit_expr(&choice.cond);
        self.branches([true, false].into_iter().map(|holds| {
            move |this: &mut Self| match &choice.else_branch {
                _ if holds => this.visit_block(&choice.then_branch),
                Some((_, otherwise)) => this.visit_expr(otherwise),
                None => {}
            }
        }));
    }

    fn visit_local(&mut self, local: &'a Local) {
        if let Some(init) = &local.init {
            self.visit_expr(&init.expr);
            self.one_of([None, init.diverge.as_ref().map(|(_, otherwise)| &**otherwise)]);
        }
    }
}

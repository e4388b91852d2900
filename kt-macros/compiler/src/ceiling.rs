//! The most allocations that an operation can make: the sum along its costliest path.
//!
//! It assumes that every branch can be taken and that every node is shared, so it is loose.

use std::collections::BTreeMap;

use syn::visit::{self, Visit};
use syn::{Expr, ExprCall, ExprIf, ExprMatch, ExprMethodCall, Local};

use crate::model::helpers::{self, Cost};
use crate::model::syntax::plain_path;
use crate::model::{PlainFunction, Program};

/// The push that turns a full row into a deque. That always builds the same nodes, and a test counts them.
const SPILL: usize = 16;

/// The root of a long value.
const ROOT: usize = 1;

/// The most allocations in one operation on a `Cadeque`, at either end. The elements' own `Clone` is not counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ceilings {
    /// In a push.
    pub push: usize,
    /// In a pop.
    pub pop: usize,
    /// In a concatenation.
    pub concat: usize,
    /// In the push that turns a buffer's row into a deque.
    pub spill: usize,
}

impl Ceilings {
    /// From the three specifications.
    pub fn new(deque: &Program, layer: &Program, cadeque: &Program) -> Self {
        // A buffer copies the node that holds its deque, tries in place, and then rebuilds.
        let mut deque: Analysis<'_> = Analysis::new(deque, 0, 0);
        let push: usize = SPILL.max(1 + deque.function("push_in_place") + deque.function("push"));
        let pop: usize = 1 + deque.function("pop_in_place") + deque.function("pop");

        let mut spine: Analysis<'_> = Analysis::new(cadeque, push, pop);
        let (push, pop): (usize, usize) = (spine.function("push_chunk"), spine.function("pop_chunk"));
        let mut upper: Analysis<'_> = Analysis::new(layer, push, pop);
        let join: usize = 2 * upper.function("close_seam") + upper.function("push_seam") + spine.function("join");
        let mut lower: Analysis<'_> = Analysis::new(layer, upper.function("push_member"), upper.function("pop_member"));

        // The sequence copies the spine's top node for each step, and allocates chunks of its own.
        let (push, pop): (usize, usize) = (1 + lower.function("push_member"), 1 + lower.function("pop_member"));
        // A seam may take a neighbour out. It becomes two chunks, through up to four pieces that are cloned first.
        let seam: usize = pop + 2 + 4;
        // Those are pushed if an operand has no spine, or if there are no bundles.
        let join: usize = join.max(2 * push + spine.function("join"));
        // Each may need a root of its own. A concatenation may try in place first, and then make another.
        Self { push: ROOT + 2 + push, pop: ROOT + pop.max(2), concat: 2 * ROOT + seam + 1 + join, spill: SPILL }
    }
}

struct Analysis<'a> {
    functions: BTreeMap<String, &'a PlainFunction>,
    known: BTreeMap<String, usize>,
    /// What one push and one pop cost in the structure that this one is built on.
    inner_push: usize,
    inner_pop: usize,
    /// Along the costliest path so far that has not returned, if there is one.
    running: Option<usize>,
    /// Along the costliest that has.
    returned: usize,
}

impl<'a> Analysis<'a> {
    fn new(program: &'a Program, inner_push: usize, inner_pop: usize) -> Self {
        let functions =
            program.functions.iter().map(|function| (function.item.sig.ident.to_string(), function)).collect();
        Self { functions, known: BTreeMap::new(), inner_push, inner_pop, running: None, returned: 0 }
    }

    /// Only for a bounded function, which has no cycle below it.
    fn function(&mut self, name: &str) -> usize {
        if !self.known.contains_key(name) {
            let outer: (Option<usize>, usize) = (self.running.replace(0), std::mem::take(&mut self.returned));
            self.visit_block(&self.functions[name].item.block);
            self.known.insert(name.to_owned(), self.returned.max(self.running.unwrap_or(0)));
            (self.running, self.returned) = outer;
        }
        self.known[name]
    }

    fn call(&mut self, name: &str) {
        let cost: usize = match helpers::cost(name) {
            _ if self.functions.contains_key(name) => self.function(name),
            Some(Cost::Nodes(nodes)) => nodes,
            Some(Cost::Steps { pushes, pops }) => pushes * self.inner_push + pops * self.inner_pop,
            Some(Cost::Unbounded) => unreachable!("the checker keeps `{name}` out of bounded functions"),
            // The checker lets only constructors through.
            None => 0,
        };
        self.running = self.running.map(|so_far| so_far + cost);
    }

    fn branches(&mut self, branches: impl Iterator<Item = impl FnOnce(&mut Self)>) {
        let before: Option<usize> = self.running;
        let after = branches.map(|branch| {
            self.running = before;
            branch(self);
            self.running
        });
        self.running = after.max().flatten();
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
        let outer: usize = std::mem::take(&mut self.returned);
        self.visit_expr(&closure.body);
        self.running = self.running.max(Some(std::mem::replace(&mut self.returned, outer)));
    }

    fn visit_expr_return(&mut self, exit: &'a syn::ExprReturn) {
        visit::visit_expr_return(self, exit);
        self.returned = self.returned.max(self.running.take().unwrap_or(0));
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

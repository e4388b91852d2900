//! The most allocations that an operation can make: the sum along its costliest path.
//!
//! It assumes that every branch can be taken and that every node is shared, so it is loose.

use std::collections::BTreeMap;

use syn::visit::{self, Visit};
use syn::{Expr, ExprCall, ExprIf, ExprMatch, ExprMethodCall, Local};

use kt_compiler::model::helpers::{self, Cost};
use kt_compiler::model::syntax::plain_path;
use kt_compiler::model::{PlainFunction, Program};

/// The root of a long value.
const ROOT: usize = 1;

/// A figure for each operation, at either end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Costs {
    /// In a push.
    pub push: usize,
    /// In a pop.
    pub pop: usize,
    /// In a concatenation.
    pub concat: usize,
}

/// The most allocations in one operation. The elements' own `Clone` is not counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ceilings {
    /// Of any sort, in a `Cadeque`.
    pub allocations: Costs,
    /// Of nodes alone, in a `Cadeque` that has no bundles.
    pub cadeque_nodes: Costs,
    /// The same in a `Deque`.
    pub deque_nodes: Costs,
}

/// What an operation on a spine costs a sequence, which copies the spine's top node for each step.
fn with_top(Costs { push, pop, concat }: Costs) -> Costs {
    // A seam may take a neighbour out. Its two chunks are pushed if an operand has no spine.
    let (push, pop): (usize, usize) = (1 + push, 1 + pop);
    Costs { push, pop, concat: pop + 1 + concat.max(2 * push) }
}

impl Ceilings {
    /// From the four specifications.
    pub fn new(deque: &Program, buffer: &Program, cadeque: &Program, layer: &Program) -> Self {
        let deque: BTreeMap<String, usize> = Analysis::all(deque, &BTreeMap::new());
        let cadeque: BTreeMap<String, usize> = Analysis::all(cadeque, &Analysis::all(buffer, &deque));
        let core: Costs =
            Costs { push: cadeque["push_chunk"], pop: cadeque["pop_chunk"], concat: cadeque["join_around"] };
        let layered = |inner: Costs| {
            let below: BTreeMap<String, usize> =
                [("push".to_owned(), inner.push), ("pop".to_owned(), inner.pop)].into();
            let layer: BTreeMap<String, usize> = Analysis::all(layer, &below);
            Costs { push: layer["push_member"], pop: layer["pop_member"], concat: layer["close_seam"] + inner.concat }
        };
        let nodes: Costs = with_top(layered(layered(core)));
        // A push makes two chunks, and a pop a chunk and a ledger where it leaves the spine alone. A seam becomes two
        // chunks, through up to four pieces that are cloned first. A join may try in place, and then make another root.
        let allocations: Costs =
            Costs { push: ROOT + 2 + nodes.push, pop: ROOT + nodes.pop.max(2), concat: 2 * ROOT + 6 + nodes.concat };
        let in_place = |operation: &str| 1 + deque[&format!("{operation}_in_place")] + deque[operation];
        let deque_nodes: Costs = Costs { push: in_place("push"), pop: in_place("pop"), concat: 0 };
        Self { allocations, cadeque_nodes: with_top(core), deque_nodes }
    }
}

struct Analysis<'a> {
    functions: BTreeMap<String, &'a PlainFunction>,
    known: BTreeMap<String, usize>,
    /// What each operation costs in the structure that this one is built on.
    below: &'a BTreeMap<String, usize>,
    /// Along the costliest path so far that has not returned, if there is one.
    running: Option<usize>,
    /// Along the costliest that has.
    returned: usize,
}

impl<'a> Analysis<'a> {
    /// The cost of each bounded function.
    fn all(program: &'a Program, below: &'a BTreeMap<String, usize>) -> BTreeMap<String, usize> {
        let bounded = program.functions.iter().filter(|function| !function.is_unbounded);
        let functions: BTreeMap<String, &PlainFunction> =
            bounded.map(|function| (function.item.sig.ident.to_string(), function)).collect();
        let names: Vec<String> = functions.keys().cloned().collect();
        let mut analysis: Self = Self { functions, known: BTreeMap::new(), below, running: None, returned: 0 };
        names.iter().for_each(|name| _ = analysis.function(name));
        analysis.known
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
            Some(Cost::Below(operations)) => operations.iter().map(|&operation| self.below[operation]).sum(),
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

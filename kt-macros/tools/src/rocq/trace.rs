//! Trusted: the events of a trace, as `proof/rocq/Trace.v` defines them.
//!
//! A refusal ends the function at once, which `failures.rs` sees to. So what it leaves is what the `&mut` parameters hold
//! at that point, after the callee's own refusal has left its part of them.

use syn::Expr;

use super::signature::{Signature, callee};
use super::state::{Form, Passing, Place, Store};
use kt_compiler::model::helpers::{Cost, cost};

/// The places of a function's `&mut` parameters.
pub struct Tracing(Vec<Place>);

/// One call, with its arguments evaluated.
pub struct Site<'a> {
    /// Without its arguments, and with any size after its name.
    pub callee: &'a str,
    pub terms: &'a [String],
    /// The places that it may write.
    pub written: &'a [Place],
    /// `None` for a function of the specification.
    pub cost: Option<Cost>,
}

/// Whether `expr` calls a helper, or what `is_own` knows. Otherwise it is a constructor.
pub fn is_call(expr: &Expr, is_own: impl Fn(&str) -> bool) -> bool {
    callee(expr).is_some_and(|name| is_own(&name) || cost(&name).is_some())
}

impl Tracing {
    /// The parameters have the first places.
    pub fn of(signature: &Signature<'_>) -> Self {
        let written = signature.arguments.iter().enumerate().filter(|(_, one)| one.passing == Passing::Write);
        Self(written.map(|(place, _)| place).collect())
    }

    fn left(&self, store: &Store) -> String {
        Form::Tuple.write(&self.0.iter().map(|&place| store.read(place)).collect::<Vec<String>>())
    }

    /// A helper that is refused has changed nothing.
    pub fn allocating(&self, nodes: usize, store: &Store, rest: String) -> String {
        if nodes == 0 { rest } else { format!("(allocating {nodes} {} ({rest}))", self.left(store)) }
    }

    /// The events within a call that is made on `store`, and then `rest`.
    pub fn events(&self, site: &Site<'_>, store: &Store, rest: String) -> String {
        if let Some(Cost::Nodes(nodes)) = site.cost {
            return self.allocating(nodes, store, rest);
        }
        let (mut after, names): (Store, Vec<String>) =
            (store.clone(), (0..site.written.len()).map(|position| format!("left''{position}")).collect());
        site.written.iter().zip(&names).for_each(|(&place, name)| after.set(place, name.clone()));
        let seen: String = match self.left(&after) {
            same if same == self.left(store) => format!("fun _ => {same}"),
            left => format!("fun all'' => match all'' with {} => {left} end", Form::Tuple.write(&names)),
        };
        let (name, size): (&str, &str) = site.callee.split_at(site.callee.find(' ').unwrap_or(site.callee.len()));
        format!("(including {} ({seen}) ({rest}))", Form::Applied(format!("{name}'trace{size}")).write(site.terms))
    }
}

//! Trusted: translates calls.

use quote::ToTokens;
use syn::{Expr, ExprCall, ExprClosure, ExprMethodCall, GenericArgument, Lit, Result, Type};

use super::body::{Context, Next, Translator, unit};
use super::helpers::{self, Meaning};
use super::state::{Form, Passing, Place, Store, Value, Variable, refuse, unknown};
use super::trace::{Site, is_call};
use kt_compiler::model::helpers::{Cost, cost};
use kt_compiler::model::syntax::{arguments, plain_path, words};

/// The `N` of `::<Size<N>>`.
fn stated_size(call: &ExprMethodCall) -> Option<usize> {
    let GenericArgument::Type(Type::Path(size)) = call.turbofish.as_ref()?.args.first()? else { return None };
    words(arguments(&size.path.segments[0]).first()?).parse().ok().filter(|_| plain_path(&size.path) == "Size")
}

impl Translator<'_> {
    /// `text` is the translation of `expr`, and of all that follows it.
    pub fn counted(&self, expr: &Expr, context: &Context<'_>, text: String) -> String {
        let is_event: bool = context.tracing.is_some() && is_call(expr, |name| self.signatures.contains_key(name));
        if is_event { format!("(called ({text}))") } else { text }
    }

    pub fn call(&self, call: &ExprCall, context: &Context<'_>, store: Store, next: Next<'_>) -> Result<String> {
        let Expr::Path(callee) = &*call.func else { return unknown(call) };
        let (name, arguments): (String, Vec<&Expr>) = (plain_path(&callee.path), call.args.iter().collect());
        if context.scope.contains_key(&name) {
            return refuse(call, "its function is a variable here");
        }
        if let Some(form) = self.constructor(&callee.path) {
            return self.built(&form, &arguments, context, store, next);
        }
        if let Some(signature) = self.signatures.get(&name) {
            let passings = signature.arguments.iter().map(|one| one.passing);
            return self.bound((&name, None), &paired(call, &arguments, passings)?, context, store, next);
        }
        match (name.as_str(), &arguments[..]) {
            ("reached", [Expr::Lit(label)]) if matches!(label.lit, Lit::Str(_)) => next(unit(), store),
            ("replace_with", [place, Expr::Closure(change)]) => match self.variable(place, context, &store)? {
                Variable::Borrowing(place) => self.replace_with(place, change, context, store, next),
                Variable::Owned(_) => unknown(call),
            },
            _ => self.helper(call, (&name, ""), &arguments, context, store, next),
        }
    }

    pub fn method_call(
        &self,
        call: &ExprMethodCall,
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        let (name, arguments): (String, Vec<&Expr>) =
            (format!(".{}", call.method), [&*call.receiver].into_iter().chain(&call.args).collect());
        match (name.as_str(), &arguments[..]) {
            (".fill_mut", [hole, tail]) => {
                self.variable(hole, context, &store)?;
                self.expr(tail, context, store, next)
            }
            (".case_mut", [either]) => next(Value::Borrowed(self.variable(either, context, &store)?.place()), store),
            (".edit", [node, Expr::Closure(change)]) => {
                let node: Value = Value::Borrowed(self.variable(node, context, &store)?.place());
                let inside: Context<'_> = Context { exit: None, is_fallible: true, ..context.clone() };
                // It copies a shared node first.
                let edit: String = self.closure(change, &node, &inside, store.clone(), next)?;
                allocating(call, &name, context, &store, edit)
            }
            (".at_least" | ".pop_spare", _) => match stated_size(call) {
                Some(size) => self.helper(call, (&name, &format!(" {size}")), &arguments, context, store, next),
                None => refuse(call, "state the size, as `::<Size<N>>`"),
            },
            _ => self.helper(call, (&name, ""), &arguments, context, store, next),
        }
    }

    fn closure(
        &self,
        closure: &ExprClosure,
        given: &Value,
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        // A `move` closure would write to its own copy of a number.
        if closure.inputs.len() != 1 || closure.capture.is_some() || closure.asyncness.is_some() {
            return unknown(closure);
        }
        let body = |context: &Context<'_>, store: Store| self.expr(&closure.body, context, store, next);
        self.cases(given, &[(Some(&closure.inputs[0]), &body)], context, store)
    }

    fn replace_with(
        &self,
        place: Place,
        change: &ExprClosure,
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        let replace = |outcome: Value, mut store: Store| {
            let (result, new): (String, String) = (self.fresh("result"), self.fresh("new"));
            let outcome: String = store.passed(&outcome, Passing::Move, &change.body)?;
            store.set(place, new.clone());
            Ok(format!(
                "(match {outcome} with ({result}, {new}) =>\n{} end)",
                next(Value::Term(result.clone()), store)?
            ))
        };
        let context: Context<'_> = Context { exit: None, is_fallible: false, ..context.clone() };
        self.closure(change, &Value::Term(store.read(place)), &context, store, &replace)
    }

    /// The model's helper takes `size` before the arguments.
    fn helper(
        &self,
        call: &impl ToTokens,
        (name, size): (&str, &str),
        arguments: &[&Expr],
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        let Some((meaning, passings)) = helpers::meaning(name) else { return unknown(call) };
        let arguments: Vec<(&Expr, Passing)> = paired(call, arguments, passings.iter().copied())?;
        let rocq: String = format!("rt_{}{size}", name.rsplit(['.', ':']).next().unwrap_or(name));
        let form: Form = match meaning {
            Meaning::Same => Form::Tuple,
            Meaning::Term => Form::Applied(rocq),
            Meaning::Call => return self.bound((&rocq, cost(name)), &arguments, context, store, next),
        };
        self.term(&form, &arguments, context, store, &|value, store| {
            allocating(call, name, context, &store.clone(), next(value, store)?)
        })
    }

    /// A call that may be stuck. The arguments that it writes get new values.
    fn bound(
        &self,
        (callee, cost): (&str, Option<Cost>),
        arguments: &[(&Expr, Passing)],
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        self.all(arguments, &[], context, store, &|values, terms, mut store| {
            let (before, mut written): (Store, Vec<Place>) = (store.clone(), Vec::new());
            let mut results: Vec<String> = vec![self.fresh("result")];
            for (value, &(_, passing)) in values.iter().zip(arguments) {
                if let (&Value::Borrowed(place), Passing::Write) = (value, passing) {
                    results.push(self.fresh("new"));
                    written.push(place);
                    store.set(place, results[results.len() - 1].clone());
                }
            }
            let (call, rest): (String, String) =
                (Form::Applied(callee.to_owned()).write(terms), next(Value::Term(results[0].clone()), store)?);
            let then: String =
                format!("{call} (fun out => match out with {} =>\n{rest} end)", Form::Tuple.write(&results));
            let Some(tracing) = context.tracing else { return Ok(format!("bind {then}")) };
            Ok(tracing.events(&Site { callee, terms, written: &written, cost }, &before, format!("proceeding {then}")))
        })
    }
}

/// In a trace, puts the allocations of a helper that calls nothing before `rest`.
fn allocating(
    call: &impl ToTokens,
    helper: &str,
    context: &Context<'_>,
    store: &Store,
    rest: String,
) -> Result<String> {
    match (context.tracing, cost(helper)) {
        (None, _) => Ok(rest),
        (Some(tracing), Some(Cost::Nodes(nodes))) => Ok(tracing.allocating(nodes, store, rest)),
        (Some(_), None) if helper == "Ok" => Ok(rest),
        (Some(_), _) => refuse(call, "its cost is not a number"),
    }
}

fn paired<'e>(
    call: &impl ToTokens,
    arguments: &[&'e Expr],
    passings: impl ExactSizeIterator<Item = Passing>,
) -> Result<Vec<(&'e Expr, Passing)>> {
    if arguments.len() != passings.len() {
        return refuse(call, "it has the wrong number of arguments");
    }
    Ok(arguments.iter().copied().zip(passings).collect())
}

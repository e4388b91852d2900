//! Trusted: translates calls.

use quote::ToTokens;
use syn::{Expr, ExprCall, ExprClosure, ExprMethodCall, GenericArgument, Lit, Result, Type};

use super::body::{Context, Next, Translator, unit};
use super::helpers::{self, Meaning};
use super::state::{Form, Passing, Place, Store, Value, Variable, refuse, unknown};
use kt_compiler::model::syntax::{arguments, plain_path, words};

/// The `N` of `::<Size<N>>`.
fn stated_size(call: &ExprMethodCall) -> Option<usize> {
    let GenericArgument::Type(Type::Path(size)) = call.turbofish.as_ref()?.args.first()? else { return None };
    words(arguments(&size.path.segments[0]).first()?).parse().ok().filter(|_| plain_path(&size.path) == "Size")
}

impl Translator<'_> {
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
            return self.bound(&name, &paired(call, &arguments, passings)?, context, store, next);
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
                // Its closure is fallible.
                self.closure(change, &node, &Context { exit: None, is_fallible: true, ..context.clone() }, store, next)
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
        match meaning {
            Meaning::Same => self.term(&Form::Tuple, &arguments, context, store, next),
            Meaning::Term => self.term(&Form::Applied(rocq), &arguments, context, store, next),
            Meaning::Call => self.bound(&rocq, &arguments, context, store, next),
        }
    }

    /// A call that may be stuck. The arguments that it writes get new values.
    fn bound(
        &self,
        callee: &str,
        arguments: &[(&Expr, Passing)],
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        self.all(arguments, &[], context, store, &|values, terms, mut store| {
            let mut results: Vec<String> = vec![self.fresh("result")];
            for (value, &(_, passing)) in values.iter().zip(arguments) {
                if let (&Value::Borrowed(place), Passing::Write) = (value, passing) {
                    results.push(self.fresh("new"));
                    store.set(place, results[results.len() - 1].clone());
                }
            }
            let (call, rest): (String, String) =
                (Form::Applied(callee.to_owned()).write(terms), next(Value::Term(results[0].clone()), store)?);
            Ok(format!("bind {call} (fun out => match out with {} =>\n{rest} end)", Form::Tuple.write(&results)))
        })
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

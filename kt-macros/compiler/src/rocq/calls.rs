//! Trusted: translates calls. A helper of the runtime does nothing in the model, or is `rt_name` of the proof's files.

use syn::{Expr, ExprCall, ExprMethodCall, GenericArgument, Result, Type};

use super::body::{Context, Next, Translator, unknown};
use super::state::{Content, Form, Store, Value, Variable};
use crate::model::syntax::{arguments, plain_path, words};

/// These only change a type, a pointer or a count of owners.
const TRANSPARENT: [&str; 10] = [
    "Ok",
    "Ptr::new",
    "Segment::new",
    "Shared::new",
    "share",
    ".into_inner",
    ".clone",
    ".weaken",
    ".loosely",
    ".into_buffer",
];

/// These always give a result, so they are terms.
const TOTAL: [&str; 12] = [
    "rt::Few::empty",
    "dig",
    "weigh",
    ".weight",
    "outweighs",
    ".facing",
    ".opposite",
    "ground",
    "has_room",
    "is_narrower",
    "fits",
    "void",
];

/// These write through an argument. A method's receiver is its first.
const WRITING: [(&str, usize); 10] = [
    (".push_in_place", 0),
    (".pop_spare", 0),
    ("passes", 0),
    (".split", 1),
    ("add_member", 2),
    ("take_member", 1),
    ("split_members", 1),
    ("push_inner", 2),
    ("pop_inner", 1),
    ("split_inner", 1),
];

/// The `N` of `::<Size<N>>`.
fn stated_size(call: &ExprMethodCall) -> Option<String> {
    let GenericArgument::Type(Type::Path(size)) = call.turbofish.as_ref()?.args.first()? else { return None };
    arguments(&size.path.segments[0]).first().map(words)
}

impl Translator<'_> {
    pub fn call(&self, call: &ExprCall, context: &Context<'_>, store: Store, next: Next<'_>) -> Result<String> {
        let Expr::Path(callee) = &*call.func else { return unknown(call) };
        let (name, arguments): (String, Vec<&Expr>) = (plain_path(&callee.path), call.args.iter().collect());
        if let Some(form) = self.constructor(&callee.path) {
            return self.built(&form, &arguments, context, store, next);
        }
        if let Some(signature) = self.signatures.get(&name) {
            let written = signature.parameters.iter().enumerate().filter(|(_, parameter)| parameter.is_mutable);
            return self.bound(
                &name,
                &arguments,
                &written.map(|(position, _)| position).collect::<Vec<usize>>(),
                context,
                store,
                next,
            );
        }
        self.helper(&name, "", &arguments, context, store, next)
    }

    pub fn method_call(
        &self,
        call: &ExprMethodCall,
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        let arguments: Vec<&Expr> = [&*call.receiver].into_iter().chain(&call.args).collect();
        let size: String = match (call.method == "at_least" || call.method == "pop_spare", stated_size(call)) {
            (true, None) => return unknown(call),
            (true, Some(size)) => format!(" {size}"),
            (false, _) => String::new(),
        };
        self.helper(&format!(".{}", call.method), &size, &arguments, context, store, next)
    }

    fn helper(
        &self,
        name: &str,
        size: &str,
        arguments: &[&Expr],
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        let rocq: String = format!("rt_{}{size}", name.rsplit(['.', ':']).next().unwrap_or(name));
        match (name, arguments) {
            ("reached", _) => next(Value::Term("tt".to_owned()), store),
            (_, [only]) if TRANSPARENT.contains(&name) => self.built(&Form::Tuple, &[only], context, store, next),
            (".fill" | ".fill_mut", [_, tail]) => self.expr(tail, context, store, next),
            (".edit" | "replace_with", [place, Expr::Closure(closure)]) if closure.inputs.len() == 1 => {
                let (Variable::Owned(place) | Variable::Borrowing(place)) = self.place(place, context)?;
                let inner: Context<'_> = Context { scope: context.scope.clone(), exit: None };
                let replace = |outcome: Value, mut store: Store| {
                    let (result, new): (String, String) = (self.fresh("result"), self.fresh("new"));
                    let outcome: String = store.term(&outcome);
                    store.0[place] = Content::Term(new.clone());
                    Ok(format!(
                        "(match {outcome} with ({result}, {new}) =>\n{} end)",
                        next(Value::Term(result.clone()), store)?
                    ))
                };
                let (given, after): (Value, Next<'_>) = if name == ".edit" {
                    (Value::Borrowed(place), next)
                } else {
                    (Value::Term(store.read(place)), &replace)
                };
                let body = |inner: &Context<'_>, store: Store| self.expr(&closure.body, inner, store, after);
                self.cases(&given, &[(Some(&closure.inputs[0]), &body)], &inner, store)
            }
            _ if TOTAL.contains(&name) => self.built(&Form::Applied(rocq), arguments, context, store, next),
            _ => {
                let written: Vec<usize> =
                    WRITING.iter().filter(|(writer, _)| *writer == name).map(|&(_, position)| position).collect();
                self.bound(&rocq, arguments, &written, context, store, next)
            }
        }
    }

    /// A call that may be stuck. The arguments at the positions `written` get new values.
    fn bound(
        &self,
        callee: &str,
        arguments: &[&Expr],
        written: &[usize],
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        self.all(arguments, &[], context, store, &|values, mut store| {
            let call: String = Form::Applied(callee.to_owned()).write(&store.terms(values));
            let mut results: Vec<String> = vec![self.fresh("result")];
            for &position in written {
                let Some(&Value::Borrowed(place)) = values.get(position) else {
                    return unknown(&arguments.get(position));
                };
                results.push(self.fresh("new"));
                store.0[place] = Content::Term(results[results.len() - 1].clone());
            }
            let rest: String = next(Value::Term(results[0].clone()), store)?;
            Ok(format!("bind {call} (fun out => match out with {} =>\n{rest} end)", Form::Tuple.write(&results)))
        })
    }
}

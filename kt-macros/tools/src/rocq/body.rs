//! Trusted: translates the body of one function. It refuses every form that it does not know.
//!
//! It runs the function on symbols. Each method is given the rest of the function as `next`, so a `return` is just
//! not calling that. A function gives `Some` of its result and of the new values behind its `&mut` parameters. It gives
//! `None` where the Rust would panic, and in an arm that rustc rules out. Memory never runs out, so `Ok` and `?` do nothing.
//!
//! The same walk gives a function's trace, if its context has a [`Tracing`].

use std::cell::Cell;
use std::collections::BTreeMap;

use syn::{BinOp, Block, Expr, Lit, Pat, Path, Result, Stmt, UnOp};

use super::signature::Signature;
use super::sorts::Sorts;
use super::state::{Content, Form, Passing, Place, Scope, Store, Value, Variable, refuse, unknown};
use super::trace::Tracing;
use kt_compiler::model::syntax::{plain_path, words};

pub type Next<'a> = &'a dyn Fn(Value, Store) -> Result<String>;
type Bound<'a> = &'a dyn Fn(&Context<'_>, Store) -> Result<String>;

/// Is given the values of some arguments, and their terms.
type Given<'a> = &'a dyn Fn(&[Value], &[String], Store) -> Result<String>;

pub struct Translator<'a> {
    pub sorts: &'a Sorts<'a>,
    pub signatures: &'a BTreeMap<String, Signature<'a>>,
    pub names: Cell<usize>,
}

#[derive(Clone)]
pub struct Context<'a> {
    pub scope: Scope,
    /// What a `return` does. A closure has none.
    pub exit: Option<Next<'a>>,
    /// Whether the function, or the closure, gives a `Fallible`.
    pub is_fallible: bool,
    pub tracing: Option<&'a Tracing>,
}

pub fn unit() -> Value {
    Value::Term("tt".to_owned())
}

impl Translator<'_> {
    /// With `tracing`, its trace.
    pub fn function(&self, signature: &Signature<'_>, tracing: Option<&Tracing>) -> Result<String> {
        let (mut store, mut scope): (Store, Scope) = (Store::default(), Scope::new());
        self.names.set(0);
        for argument in &signature.arguments {
            let place: Place = store.add(Content::Term(argument.rocq()));
            let is_borrowing: bool = argument.passing == Passing::Write;
            scope.insert(
                argument.name.clone(),
                if is_borrowing { Variable::Borrowing(place) } else { Variable::Owned(place) },
            );
        }
        let exit = |value: Value, store: Store| {
            let written = signature.arguments.iter().enumerate().filter(|(_, one)| one.passing == Passing::Write);
            let mut results: Vec<String> =
                vec![store.passed(&value, Passing::Move, &signature.function.item.sig.output)?];
            results.extend(written.map(|(place, _)| store.read(place)));
            let output: String = format!("Some {}", Form::Tuple.write(&results));
            // A trace names the result only so that Rocq can infer the types that lead to it.
            Ok(if tracing.is_some() { format!("(let _ : {} := {output} in [])", signature.output()) } else { output })
        };
        let context: Context<'_> = Context { scope, exit: Some(&exit), is_fallible: signature.is_fallible(), tracing };
        let Some(body) = signature.loop_body() else {
            return self.block(&signature.function.item.block.stmts, &context, store, &exit);
        };
        // The state of the loop is the parameters, so going round again is a call.
        self.block(&body.stmts, &context, store, &|_, store| {
            let arguments: Vec<String> = (0..signature.arguments.len()).map(|place| store.read(place)).collect();
            Ok(Form::Applied(signature.name()).write(&arguments))
        })
    }

    pub fn fresh(&self, hint: &str) -> String {
        self.names.set(self.names.get() + 1);
        format!("{hint}'{}", self.names.get())
    }

    pub fn constructor(&self, path: &Path) -> Option<Form> {
        let name: String = plain_path(path);
        let own: Option<&str> = self.sorts.constructors.get(&name).map(String::as_str);
        let builtin: Option<&str> = match name.as_str() {
            "Some" | "None" | "Threaded" => Some(&name),
            "Side::Front" | "Side::Back" | "Measured::Long" | "Measured::Short" => name.split("::").nth(1),
            "Either::Row" => Some("inl"),
            "Either::Node" => Some("inr"),
            _ => None,
        };
        own.or(builtin).map(|constructor| Form::Applied(constructor.to_owned()))
    }

    /// The constructor of `pattern`, and its fields, unless it is a variable or a wildcard.
    pub fn destructured<'p>(&self, pattern: &'p Pat) -> Result<Option<(Form, Vec<&'p Pat>)>> {
        let known = |path: &Path| self.constructor(path).map_or_else(|| unknown(pattern), Ok);
        Ok(Some(match pattern {
            Pat::Ident(name) if name.ident == "None" => (Form::Applied("None".to_owned()), Vec::new()),
            Pat::Ident(name) if name.by_ref.is_some() || name.subpat.is_some() => return unknown(pattern),
            Pat::Wild(_) | Pat::Ident(_) => return Ok(None),
            Pat::Path(case) => (known(&case.path)?, Vec::new()),
            Pat::TupleStruct(case) => (known(&case.path)?, case.elems.iter().collect()),
            Pat::Tuple(tuple) => (Form::Tuple, tuple.elems.iter().collect()),
            Pat::Slice(array) => (Form::List, array.elems.iter().collect()),
            _ => return unknown(pattern),
        }))
    }

    /// Gives each field of `pattern` a place, and returns what the whole then holds.
    fn open(
        &self,
        pattern: &Pat,
        variable: fn(Place) -> Variable,
        scope: &mut Scope,
        store: &mut Store,
    ) -> Result<Place> {
        if let Some((form, fields)) = self.destructured(pattern)? {
            let places: Vec<Place> =
                fields.into_iter().map(|field| self.open(field, variable, scope, store)).collect::<Result<_>>()?;
            return Ok(store.add(Content::Opened(form, places)));
        }
        // Before edition 2024, that would bind a copy.
        if let (Pat::Ident(syn::PatIdent { mutability: Some(_), .. }), Variable::Borrowing(_)) = (pattern, variable(0))
        {
            return refuse(pattern, "it is matched through a `&mut`");
        }
        let name: String = if let Pat::Ident(name) = pattern { name.ident.to_string() } else { "other".to_owned() };
        let place: Place = store.add(Content::Term(self.fresh(&name)));
        scope.extend(matches!(pattern, Pat::Ident(_)).then(|| (name, variable(place))));
        Ok(place)
    }

    /// Matches `value` against each pattern in turn. An arm with no pattern takes what is left.
    pub fn cases(
        &self,
        value: &Value,
        arms: &[(Option<&Pat>, Bound<'_>)],
        context: &Context<'_>,
        store: Store,
    ) -> Result<String> {
        let binding: Option<(&Pat, &Bound<'_>)> = match arms {
            [(Some(pattern @ (Pat::Ident(_) | Pat::Wild(_))), rest)] if self.destructured(pattern)?.is_none() => {
                Some((pattern, rest))
            }
            _ => None,
        };
        if let Some((pattern, rest)) = binding {
            let (mut context, mut store): (Context<'_>, Store) = (context.clone(), store);
            let variable: Variable = match value {
                Value::Borrowed(place) => Variable::Borrowing(*place),
                Value::Term(term) => Variable::Owned(store.add(Content::Term(term.clone()))),
            };
            context.scope.extend(if let Pat::Ident(name) = pattern {
                Some((name.ident.to_string(), variable))
            } else {
                None
            });
            return rest(&context, store);
        }
        // The `Some` keeps the last arm from ever being redundant.
        let matched: String = store.passed(value, Passing::Read, &arms.first().map(|(pattern, _)| pattern))?;
        let stuck: &str = if context.tracing.is_some() { "[]" } else { "None" };
        let (mut text, mut otherwise): (String, String) = (format!("match Some {matched} with\n"), stuck.to_owned());
        for (pattern, rest) in arms {
            let (mut context, mut store): (Context<'_>, Store) = (context.clone(), store.clone());
            let Some(pattern) = pattern else {
                otherwise = rest(&context, store)?;
                break;
            };
            let variable: fn(Place) -> Variable =
                if matches!(value, Value::Borrowed(_)) { Variable::Borrowing } else { Variable::Owned };
            let whole: Place = self.open(pattern, variable, &mut context.scope, &mut store)?;
            text += &format!("| Some {} =>\n", store.read(whole));
            if let Value::Borrowed(place) = value {
                // Through an alias, so that a variable which stands for the whole is the same place.
                store.replace(*place, Content::Opened(Form::Tuple, vec![whole]));
            }
            text += &(rest(&context, store)? + "\n");
        }
        Ok(format!("({text}| _ => {otherwise} end)"))
    }

    fn block(&self, statements: &[Stmt], context: &Context<'_>, store: Store, next: Next<'_>) -> Result<String> {
        let Some((first, later)) = statements.split_first() else { return next(unit(), store) };
        let rest = |context: &Context<'_>, store: Store| self.block(later, context, store, next);
        match first {
            Stmt::Expr(last, None) if later.is_empty() => self.expr(last, context, store, next),
            Stmt::Expr(expr, _) => self.expr(expr, context, store, &|_, store| rest(context, store)),
            Stmt::Local(syn::Local { pat, .. }) if words(pat).starts_with('_') => {
                refuse(pat, "it could hide a lack of memory")
            }
            Stmt::Local(syn::Local { pat, init: Some(init), .. }) => {
                self.expr(&init.expr, context, store, &|value, store| {
                    let Some((_, otherwise)) = &init.diverge else {
                        return self.cases(&value, &[(Some(pat), &rest)], context, store);
                    };
                    let diverge = |_: &Context<'_>, store: Store| {
                        self.expr(otherwise, context, store, &|_, _| unknown(otherwise))
                    };
                    self.cases(&value, &[(Some(pat), &rest), (None, &diverge)], context, store)
                })
            }
            _ => unknown(first),
        }
    }

    /// From left to right.
    pub fn all(
        &self,
        arguments: &[(&Expr, Passing)],
        done: &[Value],
        context: &Context<'_>,
        store: Store,
        next: Given<'_>,
    ) -> Result<String> {
        let Some((expr, _)) = arguments.get(done.len()) else {
            let terms = done.iter().zip(arguments).map(|(value, (expr, passing))| store.passed(value, *passing, expr));
            return next(done, &terms.collect::<Result<Vec<String>>>()?, store);
        };
        self.expr(expr, context, store, &|value, store| {
            self.all(arguments, &[done, &[value]].concat(), context, store, next)
        })
    }

    /// Only for arguments that are not written.
    pub fn term(
        &self,
        form: &Form,
        arguments: &[(&Expr, Passing)],
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        self.all(arguments, &[], context, store, &|_, terms, store| next(Value::Term(form.write(terms)), store))
    }

    pub fn built(
        &self,
        form: &Form,
        fields: &[&Expr],
        context: &Context<'_>,
        store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        let fields: Vec<(&Expr, Passing)> = fields.iter().map(|&field| (field, Passing::Move)).collect();
        self.term(form, &fields, context, store, next)
    }

    pub fn variable(&self, expr: &Expr, context: &Context<'_>, store: &Store) -> Result<Variable> {
        let Expr::Path(name) = expr else { return refuse(expr, "it is not a variable") };
        let Some(&variable) = context.scope.get(&plain_path(&name.path)) else { return unknown(expr) };
        store.check(variable.place(), expr).map(|_| variable)
    }

    fn assign(
        &self,
        target: &Expr,
        term: String,
        context: &Context<'_>,
        mut store: Store,
        next: Next<'_>,
    ) -> Result<String> {
        let place = |target: &Expr, store: &Store| match target {
            Expr::Unary(inner) => match (inner.op, self.variable(&inner.expr, context, store)?) {
                (UnOp::Deref(_), Variable::Borrowing(place)) => Ok(place),
                _ => unknown(target),
            },
            _ => {
                if let Variable::Owned(place) = self.variable(target, context, store)? {
                    Ok(place)
                } else {
                    unknown(target)
                }
            }
        };
        let Expr::Tuple(targets) = target else {
            store.set(place(target, &store)?, term);
            return next(unit(), store);
        };
        let names: Vec<String> = targets.elems.iter().map(|_| self.fresh("new")).collect();
        for (target, name) in targets.elems.iter().zip(&names) {
            store.set(place(target, &store)?, name.clone());
        }
        Ok(format!("(match {term} with {} =>\n{} end)", Form::Tuple.write(&names), next(unit(), store)?))
    }

    fn choice(&self, choice: &syn::ExprIf, context: &Context<'_>, store: Store, next: Next<'_>) -> Result<String> {
        let Block { stmts, .. } = &choice.then_branch;
        let then = |context: &Context<'_>, store: Store| self.block(stmts, context, store, next);
        let otherwise = |_: &Context<'_>, store: Store| match &choice.else_branch {
            Some((_, otherwise)) => self.expr(otherwise, context, store, next),
            None => next(unit(), store),
        };
        match &*choice.cond {
            Expr::Let(test) => self.expr(&test.expr, context, store, &|value, store| {
                self.cases(&value, &[(Some(&test.pat), &then), (None, &otherwise)], context, store)
            }),
            test => self.expr(test, context, store, &|value, store| {
                Ok(format!(
                    "(if {} then\n{}\nelse\n{})",
                    store.passed(&value, Passing::Move, test)?,
                    then(context, store.clone())?,
                    otherwise(context, store)?
                ))
            }),
        }
    }

    pub fn expr(&self, expr: &Expr, context: &Context<'_>, store: Store, next: Next<'_>) -> Result<String> {
        let applied = |name: &str, fields: &[&Expr], store: Store| {
            self.built(&Form::Applied(name.to_owned()), fields, context, store, next)
        };
        match expr {
            Expr::Lit(literal) => match &literal.lit {
                Lit::Bool(truth) => next(Value::Term(truth.value.to_string()), store),
                Lit::Int(number) => next(Value::Term(number.base10_digits().to_owned()), store),
                _ => unknown(expr),
            },
            Expr::Path(name) => match self.constructor(&name.path) {
                Some(form) => next(Value::Term(form.write(&[])), store),
                None => match self.variable(expr, context, &store)? {
                    Variable::Owned(place) => next(Value::Term(store.read(place)), store),
                    Variable::Borrowing(place) => next(Value::Borrowed(place), store),
                },
            },
            Expr::Reference(borrow) if borrow.mutability.is_some() => {
                match self.variable(&borrow.expr, context, &store)? {
                    Variable::Owned(place) => next(Value::Borrowed(place), store),
                    Variable::Borrowing(_) => unknown(expr),
                }
            }
            Expr::Reference(syn::ExprReference { expr: inner, .. })
            | Expr::Unary(syn::ExprUnary { op: UnOp::Deref(_), expr: inner, .. }) => {
                self.term(&Form::Tuple, &[(inner, Passing::Read)], context, store, next)
            }
            Expr::Unary(inner) if matches!(inner.op, UnOp::Not(_)) => applied("negb", &[&inner.expr], store),
            Expr::Binary(test) if matches!(test.op, BinOp::Lt(_)) => {
                applied("Nat.ltb", &[&test.left, &test.right], store)
            }
            Expr::Tuple(tuple) => {
                self.built(&Form::Tuple, &tuple.elems.iter().collect::<Vec<&Expr>>(), context, store, next)
            }
            Expr::Array(array) => {
                self.built(&Form::List, &array.elems.iter().collect::<Vec<&Expr>>(), context, store, next)
            }
            Expr::Paren(inner) => self.expr(&inner.expr, context, store, next),
            Expr::Try(inner) if context.is_fallible => self.expr(&inner.expr, context, store, next),
            Expr::Try(_) => refuse(expr, "only a `Fallible` may be passed on; use `let .. else` for an `Option`"),
            Expr::Block(inner) => self.block(&inner.block.stmts, context, store, next),
            Expr::If(choice) => self.choice(choice, context, store, next),
            Expr::Return(exit) => match (&exit.expr, context.exit) {
                (Some(value), Some(exit)) => self.expr(value, context, store, exit),
                _ => unknown(expr),
            },
            Expr::Assign(assignment) => self.expr(&assignment.right, context, store, &|value, store| {
                let term: String = store.passed(&value, Passing::Move, &assignment.right)?;
                self.assign(&assignment.left, term, context, store, next)
            }),
            Expr::Match(selection) if selection.arms.iter().any(|arm| matches!(arm.pat, Pat::Guard(_))) => {
                unknown(expr)
            }
            Expr::Match(selection) => self.expr(&selection.expr, context, store, &|value, store| {
                let body = |arm: &'_ syn::Arm| {
                    let body: Expr = (*arm.body).clone();
                    move |context: &Context<'_>, store: Store| self.expr(&body, context, store, next)
                };
                let bodies: Vec<_> = selection.arms.iter().map(body).collect();
                let arms = selection.arms.iter().zip(&bodies).map(|(arm, body)| (Some(&arm.pat), body as Bound<'_>));
                self.cases(&value, &arms.collect::<Vec<_>>(), context, store)
            }),
            Expr::Call(call) => Ok(self.counted(expr, context, self.call(call, context, store, next)?)),
            Expr::MethodCall(call) => Ok(self.counted(expr, context, self.method_call(call, context, store, next)?)),
            _ => unknown(expr),
        }
    }
}

//! The forms and the callees that a function may use. Whatever is not listed here or among the helpers is refused.

use quote::ToTokens;
use syn::parse::Parse;
use syn::visit::Visit;
use syn::{
    Attribute, BinOp, Block, Error, Expr, FnArg, Lit, Pat, PatGuard, Result, ReturnType, Safety, Signature, Stmt, UnOp,
};

use super::names::Names;
use crate::model::helpers::{self, ALWAYS_BOUNDED, Cost, TAKE_CLOSURES};
use crate::model::index::is_variable;
use crate::model::syntax::{MIRROR_MACRO, bare_name, mirror_arguments, plain_path, words};
use crate::model::{Function, Spec};

struct Forms<'a> {
    names: Names<'a>,
    function: &'a Function,
    /// Every variable bound so far. rustc sees to their scopes.
    variables: Vec<String>,
}

/// `#[cfg]` on an arm would give the back ends different programs.
struct FirstAttribute<'ast>(Option<&'ast Attribute>);

impl<'ast> Visit<'ast> for FirstAttribute<'ast> {
    fn visit_attribute(&mut self, attribute: &'ast Attribute) {
        self.0.get_or_insert(attribute);
    }
}

pub fn function(spec: &Spec, function: &Function) -> Result<()> {
    let (name, signature): (String, &Signature) = (function.head.name.to_string(), &function.item.sig);
    if function.is_unbounded && ALWAYS_BOUNDED.contains(&name.as_str()) {
        let message = format!("the library promises that `{name}` takes constant time, so it cannot be `#[unbounded]`");
        return Err(Error::new_spanned(&signature.ident, message));
    }
    let mut attribute: FirstAttribute<'_> = FirstAttribute(None);
    attribute.visit_block(&function.item.block);
    attribute.visit_signature(signature);
    let mut forms: Forms<'_> = Forms { names: Names { spec, head: &function.head }, function, variables: Vec::new() };
    if let Some(attribute) = attribute.0 {
        return forms.refuse(attribute, "an attribute cannot stand inside a function");
    }
    if !matches!(signature.safety, Safety::Default)
        || signature.asyncness.is_some()
        || signature.generics.where_clause.is_some()
    {
        return forms.refuse(&signature.ident, "a function is a plain `fn`, with no `where`");
    }
    for input in &signature.inputs {
        let FnArg::Typed(input) = input else { return forms.refuse(input, "there are no methods") };
        forms.names.ty(&input.ty)?;
        forms.pattern(&input.pat)?;
    }
    if let ReturnType::Type(_, output) = &signature.output {
        forms.names.ty(output)?;
    }
    forms.block(&function.item.block)
}

impl Forms<'_> {
    fn refuse(&self, code: &impl ToTokens, why: &str) -> Result<()> {
        Err(Error::new_spanned(code, format!("`{}` is refused in `{}`: {why}", words(code), self.function.head.name)))
    }

    fn needs_unbounded(&self, code: &impl ToTokens, why: &str) -> Result<()> {
        if self.function.is_unbounded {
            Ok(())
        } else {
            self.refuse(code, &format!("{why}; only an `#[unbounded]` function may use it"))
        }
    }

    fn pattern(&mut self, pattern: &Pat) -> Result<()> {
        self.names.pattern(pattern, &mut self.variables)
    }

    fn block(&mut self, block: &Block) -> Result<()> {
        block.stmts.iter().try_for_each(|statement| match statement {
            Stmt::Expr(expr, _) => self.expr(expr),
            Stmt::Local(local) => {
                let Some(init) = &local.init else { return self.refuse(local, "give the variable its value") };
                self.expr(&init.expr)?;
                if let Some((_, otherwise)) = &init.diverge {
                    self.names.partial_match(&local.pat)?;
                    self.expr(otherwise)?;
                }
                self.pattern(&local.pat)
            }
            Stmt::Macro(call) => self.refuse(&call.mac.path, "a macro could hide a panic or a loop"),
            Stmt::Item(item) => self.refuse(item, "declare it at the top level, where it is checked"),
        })
    }

    fn all<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> Result<()> {
        exprs.into_iter().try_for_each(|expr| self.expr(expr))
    }

    /// Whether the compiler works `expr` out.
    fn is_static(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Call(call) => self.names.spec.tables.rows(call).is_some(),
            Expr::Binary(test) if matches!(test.op, BinOp::Eq(_) | BinOp::Ne(_) | BinOp::Lt(_) | BinOp::Gt(_)) => {
                bare_name(&test.left).is_some_and(|name| is_variable(&name))
            }
            _ => bare_name(expr).is_some_and(|name| is_variable(&name)),
        }
    }

    fn expr(&mut self, expr: &Expr) -> Result<()> {
        match expr {
            _ if self.is_static(expr) => self.names.term(expr),
            Expr::Lit(literal) if matches!(literal.lit, Lit::Bool(_) | Lit::Int(_) | Lit::Str(_)) => Ok(()),
            Expr::Path(name) if name.qself.is_none() => {
                let is_variable: bool = bare_name(expr).is_some_and(|name| self.variables.contains(&name));
                if is_variable || self.names.is_constructor(&name.path)? {
                    return Ok(());
                }
                self.refuse(expr, "it is not a variable or a constructor")
            }
            Expr::Tuple(tuple) => self.all(&tuple.elems),
            Expr::Array(array) => self.all(&array.elems),
            Expr::Paren(inner) => self.expr(&inner.expr),
            Expr::Try(inner) => self.expr(&inner.expr),
            Expr::Reference(inner) => self.expr(&inner.expr),
            Expr::Unary(inner) if matches!(inner.op, UnOp::Not(_) | UnOp::Deref(_)) => self.expr(&inner.expr),
            Expr::Return(exit) => self.all(exit.expr.as_deref()),
            Expr::Assign(assignment) => self.all([&*assignment.left, &*assignment.right]),
            Expr::Block(inner) if inner.label.is_none() => self.block(&inner.block),
            Expr::Binary(binary) => {
                if !matches!(binary.op, BinOp::Lt(_)) {
                    return self.refuse(expr, "this operator is not known to be total and to take constant time");
                }
                self.all([&*binary.left, &*binary.right])
            }
            Expr::If(choice) => {
                if let Expr::Let(test) = &*choice.cond {
                    self.names.partial_match(&test.pat)?;
                    self.expr(&test.expr)?;
                    self.pattern(&test.pat)?;
                } else {
                    self.expr(&choice.cond)?;
                }
                self.block(&choice.then_branch)?;
                self.all(choice.else_branch.as_ref().map(|(_, otherwise)| &**otherwise))
            }
            Expr::Match(selection) => {
                self.expr(&selection.expr)?;
                for arm in &selection.arms {
                    if let Pat::Guard(PatGuard { guard, .. }) = &arm.pat {
                        return self.refuse(guard, "a guard makes a later arm a catch-all");
                    }
                    self.pattern(&arm.pat)?;
                    self.expr(&arm.body)?;
                }
                self.names.column(&selection.arms.iter().map(|arm| &arm.pat).collect::<Vec<&Pat>>())
            }
            Expr::Loop(repeat) if repeat.label.is_none() => {
                self.needs_unbounded(&repeat.loop_token, "it does not take constant time")?;
                self.block(&repeat.body)
            }
            Expr::Macro(call) if call.mac.path.is_ident(MIRROR_MACRO) => {
                let (side, mirrored): (Expr, Vec<Expr>) = mirror_arguments(&call.mac, Expr::parse)?;
                self.names.term(&side).and_then(|()| self.all(&mirrored))
            }
            Expr::Macro(call) => self.refuse(&call.mac.path, "a macro could hide a panic or a loop"),
            Expr::Call(call) => {
                let Expr::Path(callee) = &*call.func else {
                    return self.refuse(&call.func, "call a function by its name");
                };
                let name: String = plain_path(&callee.path);
                if callee.qself.is_none()
                    && (self.names.is_constructor(&callee.path)? || self.names.spec.functions.contains_key(&name))
                {
                    return self.all(&call.args);
                }
                self.helper(callee, if callee.qself.is_none() { &name } else { "" }, call.args.iter())
            }
            Expr::MethodCall(call) => {
                let mut written = call.turbofish.iter().flat_map(|list| &list.args);
                written.try_for_each(|argument| self.names.generic_argument(argument))?;
                if call.method == "clone" && self.names.spec.ambient.is_some() {
                    return self.refuse(&call.method, "a user's method of that name would win; call `share`");
                }
                self.helper(&call.method, &format!(".{}", call.method), call.args.iter())?;
                self.expr(&call.receiver)
            }
            _ => self.refuse(expr, "this form is not known to be total and to take constant time"),
        }
    }

    fn helper<'e>(
        &mut self,
        callee: &impl ToTokens,
        name: &str,
        mut arguments: impl Iterator<Item = &'e Expr>,
    ) -> Result<()> {
        match helpers::cost(name) {
            None => {
                return self
                    .refuse(callee, "it is not a function of the specification, or a helper whose cost is known");
            }
            Some(Cost::Unbounded) => self.needs_unbounded(callee, "it does not take constant time")?,
            Some(_) => {}
        }
        arguments.try_for_each(|argument| match argument {
            Expr::Closure(closure) if TAKE_CLOSURES.contains(&name) => {
                closure.inputs.iter().try_for_each(|input| self.pattern(input))?;
                self.expr(&closure.body)
            }
            _ => self.expr(argument),
        })
    }
}

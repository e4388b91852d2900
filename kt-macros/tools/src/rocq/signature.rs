//! What the translator knows of a function from outside.

use syn::{Block, Error, Expr, FnArg, Pat, Result, ReturnType, Stmt, Type};

use super::sorts::{Sort, Sorts};
use super::state::{Passing, unknown};
use kt_compiler::model::PlainFunction;
use kt_compiler::model::syntax::plain_path;

pub struct Argument<'a> {
    pub name: String,
    /// Without its reference, if it is one.
    pub ty: &'a Type,
    pub sort: Sort,
    pub passing: Passing,
}

impl Argument<'_> {
    /// No name in Rust has a prime, so none can be captured.
    pub fn rocq(&self) -> String {
        format!("{}'0", self.name)
    }
}

pub struct Signature<'a> {
    pub function: &'a PlainFunction,
    pub arguments: Vec<Argument<'a>>,
    pub result: Sort,
}

pub fn is_fallible(ty: &Type) -> bool {
    matches!(ty, Type::Path(named) if plain_path(&named.path) == "Fallible")
}

/// The name of the function or the method that `expr` calls, as the list of helpers has it.
pub fn callee(expr: &Expr) -> Option<String> {
    match expr {
        Expr::MethodCall(call) => Some(format!(".{}", call.method)),
        Expr::Call(call) => {
            if let Expr::Path(name) = &*call.func {
                Some(plain_path(&name.path))
            } else {
                None
            }
        }
        _ => None,
    }
}

/// A function with such a name would take the place of what the model means by it.
fn is_reserved(name: &str) -> bool {
    ["rt_", "of_", "wf_"].iter().any(|prefix| name.starts_with(prefix))
        || ["bind", "negb", "tt", "fuel", "out", "sure", "given", "one", "total", "cut", "missed", "faced", "length"]
            .contains(&name)
        || ["called", "allocating", "including", "proceeding", "trace", "within", "price", "m"].contains(&name)
}

impl<'a> Signature<'a> {
    pub fn new(function: &'a PlainFunction, sorts: &Sorts<'_>) -> Result<Self> {
        let argument = |input: &'a FnArg| {
            let FnArg::Typed(syn::PatType { pat, ty, .. }) = input else { return unknown(input) };
            let Pat::Ident(name) = &**pat else { return unknown(pat) };
            let (ty, passing): (&Type, Passing) = match &**ty {
                Type::Reference(to) => (&to.elem, if to.mutability.is_some() { Passing::Write } else { Passing::Read }),
                owned => (owned, Passing::Move),
            };
            Ok(Argument { name: name.ident.to_string(), ty, sort: sorts.of(ty)?, passing })
        };
        let mut signature: Self = Self {
            function,
            arguments: function.item.sig.inputs.iter().map(argument).collect::<Result<_>>()?,
            result: Sort::Scalar("unit"),
        };
        if let Some(ty) = signature.result_type() {
            signature.result = sorts.of(ty)?;
        }
        if is_reserved(&signature.name()) {
            return Err(Error::new(function.span, format!("`{}` is a name of the proof's", signature.name())));
        }
        Ok(signature)
    }

    pub fn name(&self) -> String {
        self.function.item.sig.ident.to_string()
    }

    pub fn result_type(&self) -> Option<&'a Type> {
        if let ReturnType::Type(_, ty) = &self.function.item.sig.output { Some(ty) } else { None }
    }

    /// If so, rustc lets a `?` in it pass on nothing but a lack of memory.
    pub fn is_fallible(&self) -> bool {
        self.result_type().is_some_and(is_fallible)
    }

    /// If the function is one `loop`. No other loop can be translated.
    pub fn loop_body(&self) -> Option<&'a Block> {
        if let [Stmt::Expr(Expr::Loop(repeat), None)] = &self.function.item.block.stmts[..] {
            Some(&repeat.body)
        } else {
            None
        }
    }

    /// Those that are `&mut`.
    pub fn written(&self) -> impl Iterator<Item = &Argument<'a>> {
        self.arguments.iter().filter(|one| one.passing == Passing::Write)
    }

    pub fn binders(&self) -> String {
        self.arguments.iter().map(|one| format!(" ({} : {})", one.rocq(), one.sort.rocq())).collect()
    }

    pub fn applied(&self, callee: &str) -> String {
        format!("({callee}{})", self.arguments.iter().map(|one| format!(" {}", one.rocq())).collect::<String>())
    }

    /// The type of its trace.
    pub fn trace(&self) -> String {
        let parts: Vec<Sort> = self.written().map(|one| one.sort.clone()).collect();
        format!("trace {}", if parts.is_empty() { "unit".to_owned() } else { Sort::Tuple(parts).rocq() })
    }

    /// Whether it takes constant time, and can write to its caller's values.
    pub fn may_leave_changes(&self) -> bool {
        !self.function.is_unbounded && self.written().next().is_some()
    }

    pub fn output(&self) -> String {
        let parts = [self.result.clone()].into_iter().chain(self.written().map(|one| one.sort.clone()));
        format!("option {}", Sort::Tuple(parts.collect()).rocq())
    }
}

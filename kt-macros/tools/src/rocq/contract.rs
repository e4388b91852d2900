//! Translates a function's contract. The language is described in the project's `docs/specification.md`.

use std::collections::BTreeMap;

use syn::{BinOp, Error, Expr, Lit, Pat, Result, Stmt};

use super::body::Translator;
use super::signature::{Argument, Signature};
use super::sorts::Sort;
use super::state::{Form, unknown};
use super::types::faced;
use super::validity::Validity;
use kt_compiler::model::PlainFunction;
use kt_compiler::model::syntax::{bare_name, words};

/// The term and the sort of each name.
type Names = BTreeMap<String, (String, Sort)>;

struct Contract<'a> {
    translator: &'a Translator<'a>,
    signature: &'a Signature<'a>,
    side: String,
}

/// The proposition that `callee`, on valid arguments, gives a valid result that meets the contract of `signature`. With
/// `fuel`, that holds only while the variant is below it.
pub fn statement(
    translator: &Translator<'_>,
    signature: &Signature<'_>,
    callee: &str,
    fuel: Option<&str>,
) -> Result<String> {
    let (contract, function): (Contract<'_>, &PlainFunction) =
        (Contract::new(translator, signature), signature.function);
    let mut names: Names = contract.names();
    let validity: Validity = translator.sorts.validity(signature);
    let fuel: String = match fuel {
        Some(fuel) => format!(" given ({} < {fuel}) ->", variant(translator, signature)?),
        None => String::new(),
    };

    names.insert("result".to_owned(), ("result".to_owned(), signature.result.clone()));
    let claim: String = match &function.claims.contract {
        Some(stated) => contract.claim(stated, &names)?,
        None => contract.ordered().ok_or_else(|| {
            let why: &str = "the default one speaks of elements that come in and go out";
            Error::new(function.span, format!("`{}` needs a `#[contract(..)]`: {why}", function.instance.name))
        })?,
    };
    let outputs: Vec<String> = contract.outputs().into_iter().map(|(name, _)| name).collect();
    Ok(format!(
        "{}{fuel}\n  sure {} (fun out => {} out /\\ match out with {} =>\n  {} end)",
        contract.premises(&validity)?,
        signature.applied(callee),
        validity.outputs,
        Form::Tuple.write(&outputs),
        contract.for_any_hole(claim)
    ))
}

/// The proposition that, on valid arguments, each refusal leaves valid values behind the `&mut` parameters, and that
/// together they hold what they held.
pub fn refusals(translator: &Translator<'_>, signature: &Signature<'_>) -> Result<String> {
    let (contract, validity): (Contract<'_>, Validity) =
        (Contract::new(translator, signature), translator.sorts.validity(signature));
    let before: Vec<(String, &Sort)> = signature.written().map(|one| (one.rocq(), &one.sort)).collect();
    let after: &[(String, &Sort)] = &contract.outputs()[1..];
    Ok(format!(
        "{}\n  each_refusal {} (fun out => {} out /\\ match out with {} =>\n  {} end)",
        contract.premises(&validity)?,
        signature.applied(&(signature.name() + "'trace")),
        validity.written,
        Form::Tuple.write(&after.iter().map(|(name, _)| name.clone()).collect::<Vec<String>>()),
        contract.for_any_hole(format!("{} = {}", contract.elements(&before), contract.elements(after)))
    ))
}

/// For a function that may lead back to itself.
pub fn variant(translator: &Translator<'_>, signature: &Signature<'_>) -> Result<String> {
    let (contract, function): (Contract<'_>, &PlainFunction) =
        (Contract::new(translator, signature), signature.function);
    let Some(variant) = &function.claims.variant else {
        let message: String = format!("`{}` may never end: it needs a `#[variant(..)]`", function.instance.name);
        return Err(Error::new(function.span, message));
    };
    contract.claim(variant, &contract.names())
}

impl<'a> Contract<'a> {
    fn new(translator: &'a Translator<'a>, signature: &'a Signature<'a>) -> Self {
        let at_run_time: Option<String> =
            signature.arguments.iter().find(|one| one.sort == Sort::Scalar("side")).map(Argument::rocq);
        let side: Option<String> = signature.function.side.as_ref().map(ToString::to_string).or(at_run_time);
        Self { translator, signature, side: side.unwrap_or("Front".to_owned()) }
    }

    fn names(&self) -> Names {
        self.signature.arguments.iter().map(|one| (one.name.clone(), (one.rocq(), one.sort.clone()))).collect()
    }

    /// For any arguments that are valid, and as the function requires them.
    fn premises(&self, Validity { levels, given, .. }: &Validity) -> Result<String> {
        let required: Option<&Expr> = self.signature.function.claims.requires.as_ref();
        let required: Option<String> = required.map(|needed| self.claim(needed, &self.names())).transpose()?;
        let all: String = given.iter().chain(&required).map(|one| format!("{one} /\\ ")).collect();
        Ok(format!("forall{levels}{}, given ({all}True) ->", self.signature.binders()))
    }

    fn for_any_hole(&self, claim: String) -> String {
        let has_hole: bool =
            self.signature.arguments.iter().any(|one| self.translator.sorts.holds(&one.sort, &Sort::Hole));
        if has_hole && claim.contains(" hole)") { format!("forall hole, {claim}") } else { claim }
    }

    fn inputs(&self) -> Vec<(String, &Sort)> {
        self.signature.arguments.iter().map(|one| (one.rocq(), &one.sort)).collect()
    }

    fn outputs(&self) -> Vec<(String, &Sort)> {
        let changed = self.signature.written().map(|one| (format!("{}'new", one.name), &one.sort));
        [("result".to_owned(), &self.signature.result)].into_iter().chain(changed).collect()
    }

    fn elements(&self, parts: &[(String, &Sort)]) -> String {
        faced(
            &self.side,
            parts.iter().map(|(term, sort)| self.translator.sorts.elements(sort, term, &self.side, "hole")).collect(),
        )
    }

    /// The results hold what the arguments held.
    fn ordered(&self) -> Option<String> {
        let (before, after): (String, String) = (self.elements(&self.inputs()), self.elements(&self.outputs()));
        (before != "[]" && after != "[]").then(|| format!("{before} = {after}"))
    }

    /// The result's last three parts are the arguments, cut at `index`; or else they end before it. With a parameter
    /// `kept`, only that side need be right.
    fn cuts(&self) -> Option<String> {
        let Sort::Option(cut) = &self.signature.result else { return None };
        let parts: Vec<(String, &Sort)> =
            cut.parts().into_iter().enumerate().map(|(index, sort)| (format!("p{index}"), sort)).collect();
        let [before, hit, after] =
            parts.last_chunk::<3>()?.each_ref().map(|part| self.elements(std::slice::from_ref(part)));
        let (whole, names): (String, Vec<String>) =
            (self.elements(&self.inputs()), parts.into_iter().map(|(name, _)| name).collect());
        let cut: &str = if self.names().contains_key("kept") { "cut_keeping kept'0" } else { "cut" };
        Some(format!(
            "match result with\n  | Some {} => {cut} {whole} index'0 {before} {hit} index'new {after}\n  | None => missed {whole} index'0 index'new end",
            Form::Tuple.write(&names)
        ))
    }

    fn pattern(&self, pattern: &Pat, sort: &Sort, names: &mut Names) -> Result<String> {
        let Some((form, fields)) = self.translator.destructured(pattern).or_else(|_| self.own_variant(pattern))? else {
            let Pat::Ident(name) = pattern else { return Ok("_".to_owned()) };
            names.insert(name.ident.to_string(), (format!("{}'part", name.ident), sort.clone()));
            return Ok(format!("{}'part", name.ident));
        };
        let sorts: Vec<&Sort> = match (sort, &form) {
            (Sort::Named(name), Form::Applied(case)) => {
                self.translator.sorts.families[name].constructors.get(case).into_iter().flatten().collect()
            }
            _ => sort.parts(),
        };
        if sorts.len() < fields.len() {
            return unknown(pattern);
        }
        let fields = fields.into_iter().zip(sorts).map(|(field, sort)| self.pattern(field, sort, names));
        Ok(form.write(&fields.collect::<Result<Vec<String>>>()?))
    }

    /// A contract is not specialised, so it names a variant without indices.
    fn own_variant<'p>(&self, pattern: &'p Pat) -> Result<Option<(Form, Vec<&'p Pat>)>> {
        let Pat::TupleStruct(case) = pattern else { return unknown(pattern) };
        Ok(Some((Form::Applied(words(&case.path).replace("::", "_")), case.elems.iter().collect())))
    }

    /// A proposition, a number or a list. A name stands for its elements, if it has any.
    fn claim(&self, expr: &Expr, names: &Names) -> Result<String> {
        let named = |term: String, sort: &Sort| {
            if self.translator.sorts.holds(sort, &Sort::Element) { self.elements(&[(term, sort)]) } else { term }
        };
        let each =
            |exprs: Vec<&Expr>| exprs.into_iter().map(|expr| self.claim(expr, names)).collect::<Result<Vec<String>>>();
        let known: Option<String> = match expr {
            Expr::Lit(syn::ExprLit { lit: Lit::Bool(truth), .. }) => truth.value.then(|| "True".to_owned()),
            Expr::Lit(syn::ExprLit { lit: Lit::Int(number), .. }) => Some(number.base10_digits().to_owned()),
            Expr::Path(_) => match bare_name(expr).unwrap_or_default().as_str() {
                "ordered" => self.ordered(),
                "cuts" => self.cuts(),
                name => names.get(name).map(|(term, sort)| named(term.clone(), sort)),
            },
            Expr::Array(parts) => Some(faced("Front", each(parts.elems.iter().collect())?)),
            Expr::Paren(inner) => Some(self.claim(&inner.expr, names)?),
            Expr::Block(inner) => {
                if let [Stmt::Expr(only, None)] = &inner.block.stmts[..] {
                    Some(self.claim(only, names)?)
                } else {
                    None
                }
            }
            Expr::If(syn::ExprIf { cond, then_branch, else_branch: None, .. }) => match &then_branch.stmts[..] {
                [Stmt::Expr(then, None)] => Some(each(vec![cond, then])?.join(" -> ")),
                _ => None,
            },
            Expr::Binary(binary) => {
                let operator: &str = match binary.op {
                    BinOp::Eq(_) => " = ",
                    BinOp::Lt(_) => " < ",
                    BinOp::Le(_) => " <= ",
                    BinOp::Add(_) => " + ",
                    BinOp::Mul(_) => " * ",
                    BinOp::And(_) => " /\\ ",
                    _ => return unknown(expr),
                };
                Some(each(vec![&binary.left, &binary.right])?.join(operator))
            }
            Expr::Call(call) => match (bare_name(&call.func).as_deref(), call.args.first().and_then(bare_name)) {
                (Some("new"), Some(name)) => names.get(&name).map(|(_, sort)| named(format!("{name}'new"), sort)),
                (Some(name), _) => Some(format!(
                    "{} {}",
                    match name {
                        "len" => "length",
                        "weight" => "total",
                        other => other,
                    },
                    each(call.args.iter().collect())?.join(" ")
                )),
                _ => None,
            },
            Expr::Match(selection) => {
                let Some((term, sort)) = bare_name(&selection.expr).and_then(|name| names.get(&name)) else {
                    return unknown(expr);
                };
                let arms = selection.arms.iter().map(|arm| {
                    let mut names: Names = names.clone();
                    Ok(format!(
                        "\n  | {} => {}",
                        self.pattern(&arm.pat, sort, &mut names)?,
                        self.claim(&arm.body, &names)?
                    ))
                });
                Some(format!("match {term} with{} end", arms.collect::<Result<String>>()?))
            }
            _ => None,
        };
        known.map_or_else(|| unknown(expr), |text| Ok(if text == "[]" { text } else { format!("({text})") }))
    }
}

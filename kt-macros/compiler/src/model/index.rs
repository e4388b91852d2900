//! Index values, and the evaluation of terms and conditions over them.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::fmt;

use syn::{BinOp, Error, Expr, ExprCall, Lit, Result, Stmt, UnOp};

use super::syntax::{bare_name, words};

/// The sort of sizes, which needs no declaration.
pub const NUMBER_SORT: &str = "usize";

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Name(String),
    Number(usize),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(name) => name.fmt(f),
            Self::Number(number) => number.fmt(f),
        }
    }
}

/// Index variables with their values, in the order they were bound.
#[derive(Clone, Default)]
pub struct Bindings(pub Vec<(String, Value)>);

impl Bindings {
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.iter().find(|(bound, _)| bound == name).map(|(_, value)| value)
    }
}

/// The sorts and relations. A sort is also a relation, of one column.
#[derive(Default)]
pub struct Tables {
    pub sorts: BTreeMap<String, Vec<Value>>,
    pub relations: BTreeMap<String, Vec<Vec<Value>>>,
}

/// Variables are upper case, so that a misspelt value is not taken for one.
pub fn is_variable(name: &str) -> bool {
    name.chars().all(|letter| letter.is_ascii_uppercase())
}

impl Tables {
    pub fn sort_of(&self, value: &Value) -> Option<&str> {
        match value {
            Value::Number(_) => Some(NUMBER_SORT),
            Value::Name(_) => {
                self.sorts.iter().find(|(_, values)| values.contains(value)).map(|(sort, _)| sort.as_str())
            }
        }
    }

    pub fn is_value(&self, name: &str) -> bool {
        self.sort_of(&Value::Name(name.to_owned())).is_some()
    }

    pub fn has_sort(&self, value: &Value, sort: &str) -> bool {
        match value {
            Value::Number(_) => sort == NUMBER_SORT,
            Value::Name(_) => self.sorts.get(sort).is_some_and(|values| values.contains(value)),
        }
    }

    /// The rows of the relation that `call` applies, if it applies one.
    pub fn rows(&self, call: &ExprCall) -> Option<&[Vec<Value>]> {
        self.relations.get(&bare_name(&call.func)?).map(Vec::as_slice)
    }

    /// Evaluates a value, a variable, a sum, a difference, or a lookup such as `relation(A, _)`.
    pub fn evaluate(&self, term: &Expr, bindings: &Bindings) -> Result<Value> {
        let unknown =
            || Error::new_spanned(term, format!("`{}` is not an index value, or a variable in scope", words(term)));
        match term {
            Expr::Lit(literal) => match &literal.lit {
                Lit::Int(number) => number.base10_parse().map(Value::Number),
                _ => Err(unknown()),
            },
            Expr::Block(block) => match block.block.stmts.as_slice() {
                [Stmt::Expr(inner, None)] => self.evaluate(inner, bindings),
                _ => Err(unknown()),
            },
            Expr::Binary(binary) => {
                let left = self.number(&binary.left, bindings)?;
                let right = self.number(&binary.right, bindings)?;
                let result = match binary.op {
                    BinOp::Add(_) => left.checked_add(right),
                    BinOp::Sub(_) => left.checked_sub(right),
                    _ => None,
                };
                result
                    .map(Value::Number)
                    .ok_or_else(|| Error::new_spanned(term, format!("this gives no size for {left} and {right}")))
            }
            Expr::Call(call) => self.look_up(call, bindings),
            _ => {
                let name = bare_name(term).ok_or_else(unknown)?;
                let value = bindings.get(&name).cloned().unwrap_or(Value::Name(name));
                self.sort_of(&value).ok_or_else(unknown)?;
                Ok(value)
            }
        }
    }

    fn number(&self, term: &Expr, bindings: &Bindings) -> Result<usize> {
        match self.evaluate(term, bindings)? {
            Value::Number(number) => Ok(number),
            Value::Name(name) => Err(Error::new_spanned(term, format!("`{name}` is not a size"))),
        }
    }

    /// The one value that the matching rows have in the column marked `_`.
    fn look_up(&self, call: &ExprCall, bindings: &Bindings) -> Result<Value> {
        let wanted = call.args.iter().position(|term| matches!(term, Expr::Infer(_)));
        let (Some(rows), Some(wanted)) = (self.rows(call), wanted) else {
            return Err(Error::new_spanned(call, "expected a relation, with `_` for the column to look up"));
        };
        let mut found = Vec::new();
        for row in rows {
            if self.unify(call.args.iter(), row, bindings)?.is_some() && !found.contains(&&row[wanted]) {
                found.push(&row[wanted]);
            }
        }
        match found.as_slice() {
            [value] => Ok((*value).clone()),
            _ => Err(Error::new_spanned(call, format!("`{}` has {} answers, not one", words(call), found.len()))),
        }
    }

    /// Refuses values of two sorts, which would make a condition that never holds.
    fn order(&self, place: &Expr, left: &Value, right: &Value) -> Result<Ordering> {
        let mut sorts = self.sorts.keys().map(String::as_str).chain([NUMBER_SORT]);
        if sorts.any(|sort| self.has_sort(left, sort) && self.has_sort(right, sort)) {
            return Ok(left.cmp(right));
        }
        Err(Error::new_spanned(place, format!("`{}` compares `{left}` with `{right}`, of another sort", words(place))))
    }

    /// Extends `bindings` so that `terms` equal `values`, if that can be done.
    pub fn unify<'a>(
        &self,
        terms: impl ExactSizeIterator<Item = &'a Expr>,
        values: &[Value],
        bindings: &Bindings,
    ) -> Result<Option<Bindings>> {
        let terms: Vec<&Expr> = terms.collect();
        if terms.len() != values.len() {
            let message = format!("expected {} indices, found {}", values.len(), terms.len());
            return Err(Error::new_spanned(quote::quote!(#(#terms)*), message));
        }
        let mut extended = bindings.clone();
        for (term, value) in terms.into_iter().zip(values) {
            match bare_name(term) {
                Some(name) if is_variable(&name) && extended.get(&name).is_none() => {
                    extended.0.push((name, value.clone()))
                }
                _ if matches!(term, Expr::Infer(_) | Expr::Range(_)) => {}
                _ if self.order(term, &self.evaluate(term, &extended)?, value)?.is_eq() => {}
                _ => return Ok(None),
            }
        }
        Ok(Some(extended))
    }

    /// Whether `expr` is about indices alone, so that the compiler decides it.
    pub fn is_condition(&self, expr: &Expr, bindings: &Bindings) -> bool {
        match expr {
            Expr::Call(call) => self.rows(call).is_some(),
            Expr::Binary(binary) => bare_name(&binary.left).is_some_and(|name| bindings.get(&name).is_some()),
            _ => false,
        }
    }

    /// Every way to extend `bindings` so that all `conditions` hold.
    pub fn solve_all(&self, conditions: &[Expr], bindings: &Bindings) -> Result<Vec<Bindings>> {
        let mut solutions = vec![bindings.clone()];
        for condition in conditions {
            let mut next: Vec<Bindings> = Vec::new();
            for partial in &solutions {
                for solution in self.solve(condition, partial)? {
                    if !next.iter().any(|seen| seen.0 == solution.0) {
                        next.push(solution);
                    }
                }
            }
            solutions = next;
        }
        Ok(solutions)
    }

    pub fn holds(&self, condition: &Expr, bindings: &Bindings) -> Result<bool> {
        Ok(!self.solve(condition, bindings)?.is_empty())
    }

    fn solve(&self, condition: &Expr, bindings: &Bindings) -> Result<Vec<Bindings>> {
        let unknown = || Error::new_spanned(condition, "expected a relation, `!`, `==`, `!=`, `<` or `>`");
        let holds = match condition {
            Expr::Call(call) => {
                let rows: &[Vec<Value>] = self.rows(call).ok_or_else(unknown)?;
                let solutions = rows.iter().map(|row| self.unify(call.args.iter(), row, bindings));
                return solutions.filter_map(Result::transpose).collect();
            }
            Expr::Unary(unary) if matches!(unary.op, UnOp::Not(_)) => !self.holds(&unary.expr, bindings)?,
            Expr::Binary(binary) => {
                let (left, right) = (self.evaluate(&binary.left, bindings)?, self.evaluate(&binary.right, bindings)?);
                let order: Ordering = self.order(condition, &left, &right)?;
                match binary.op {
                    BinOp::Eq(_) => order.is_eq(),
                    BinOp::Ne(_) => order.is_ne(),
                    BinOp::Lt(_) => order.is_lt(),
                    BinOp::Gt(_) => order.is_gt(),
                    _ => return Err(unknown()),
                }
            }
            _ => return Err(unknown()),
        };
        Ok(holds.then(|| bindings.clone()).into_iter().collect())
    }
}

//! A constant-time function reaches no unbounded one, and never itself.

use std::collections::{BTreeMap, BTreeSet};

use syn::{Error, Result};

use crate::model::{Instance, PlainFunction, Program};

/// A depth-first search. A function may call itself at other indices, since there are only finitely many.
struct Search<'a> {
    functions: BTreeMap<&'a Instance, &'a PlainFunction>,
    path: Vec<&'a Instance>,
    done: BTreeSet<&'a Instance>,
}

pub fn check(program: &Program) -> Result<()> {
    let functions = program.functions.iter().map(|function| (&function.instance, function)).collect();
    let mut search: Search<'_> = Search { functions, path: Vec::new(), done: BTreeSet::new() };
    program.functions.iter().filter(|function| !function.is_unbounded).try_for_each(|function| search.enter(function))
}

impl<'a> Search<'a> {
    fn enter(&mut self, caller: &'a PlainFunction) -> Result<()> {
        if !self.done.insert(&caller.instance) {
            return Ok(());
        }
        self.path.push(&caller.instance);
        for (callee, span) in &caller.calls {
            if self.functions[callee].is_unbounded {
                let message =
                    format!("`{}` must take constant time, but `{callee}` is `#[unbounded]`", caller.instance);
                return Err(Error::new(*span, message));
            }
            if let Some(start) = self.path.iter().position(|instance| *instance == callee) {
                let cycle: String = self.path[start..].iter().map(|instance| format!("{instance} -> ")).collect();
                return Err(Error::new(*span, format!("constant-time functions cannot recurse: {cycle}{callee}")));
            }
            self.enter(self.functions[callee])?;
        }
        self.path.pop();
        Ok(())
    }
}

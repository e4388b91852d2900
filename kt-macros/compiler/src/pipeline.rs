//! Runs the stages in turn.

use syn::{Item, Result};

use crate::check;
use crate::model::{Program, Spec};
use crate::parse;
use crate::specialise;

/// Checks a specification, and specialises it. Every back end reads the result.
pub fn compile(items: Vec<Item>) -> Result<Program> {
    let spec: Spec = parse::specification(items)?;
    check::specification(&spec)?;
    let program: Program = specialise::program(&spec)?;
    check::program(&program)?;
    Ok(program)
}

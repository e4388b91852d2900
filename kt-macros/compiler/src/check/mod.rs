//! Refuses what rustc would accept but the guarantees do not: unbounded time, panics, ways around exhaustive matching,
//! and a tail in the wrong hole.

mod calls;
mod forms;
mod holes;
mod names;
mod patterns;

use syn::Result;

use crate::errors::Errors;
use crate::model::{Program, Spec};

/// Checks the text, so that an arm which no instance reaches is checked too.
pub fn specification(spec: &Spec) -> Result<()> {
    let mut errors: Errors = Errors::default();
    names::declarations(spec, &mut errors);
    for function in spec.functions.values() {
        // The second check knows only the forms that the first allows.
        errors.keep(forms::function(spec, function).and_then(|()| holes::function(spec, function)));
    }
    errors.finish()
}

/// Checks what depends on the indices.
pub fn program(program: &Program) -> Result<()> {
    calls::check(program)
}

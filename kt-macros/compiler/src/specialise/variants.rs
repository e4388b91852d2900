//! The names of instances, and the variants that the relations allow in each.

use quote::format_ident;
use syn::{Ident, Result};

use crate::model::index::{Bindings, Value};
use crate::model::{Head, IndexedType, Instance, Spec, Variant};

/// A variant that the relations allow in some instance of its type.
pub struct LiveVariant<'spec> {
    pub variant: &'spec Variant,
    /// The values of the variables that its conditions introduce.
    pub indices: Vec<Value>,
    pub bindings: Bindings,
}

impl Instance {
    pub(super) fn bindings(&self, head: &Head) -> Bindings {
        Bindings(head.indices.iter().map(|index| index.name.clone()).zip(self.indices.iter().cloned()).collect())
    }

    /// `Chain` at `Left` and `Green` is `ChainLeftGreen`.
    pub(super) fn type_name(&self) -> Ident {
        format_ident!("{}{}", self.name, joined(&self.indices, ""))
    }

    /// `push` at `Front` and `Only` is `push_front_only`.
    pub(super) fn function_name(&self) -> Ident {
        format_ident!("{}{}", self.name, joined(&self.indices, "_").to_lowercase())
    }
}

impl LiveVariant<'_> {
    pub fn name(&self) -> Option<Ident> {
        self.variant.name.as_ref().map(|name| format_ident!("{}{}", name.to_string(), joined(&self.indices, "")))
    }
}

pub fn joined(values: &[Value], lead: &str) -> String {
    values.iter().map(|value| format!("{lead}{value}")).collect()
}

pub fn live_variants<'spec>(
    spec: &Spec,
    indexed: &'spec IndexedType,
    instance: &Instance,
) -> Result<Vec<LiveVariant<'spec>>> {
    let outer = instance.bindings(&indexed.head);
    let mut live = Vec::new();
    for variant in &indexed.variants {
        for bindings in spec.tables.solve_all(&variant.conditions, &outer)? {
            let indices = bindings.0[outer.0.len()..].iter().map(|(_, value)| value.clone()).collect();
            live.push(LiveVariant { variant, indices, bindings });
        }
    }
    Ok(live)
}

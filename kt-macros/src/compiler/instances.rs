//! Finds the combinations of indices that the public items reach, and specialises each once.

use std::collections::{BTreeSet, VecDeque};

use quote::format_ident;
use syn::visit_mut::VisitMut;
use syn::{Error, Generics, Ident, Result, Type};

use super::Errors;
use super::index::{Bindings, Value};
use super::model::{Head, IndexedType, PlainAlias, PlainType, PlainVariant, Program, Spec, Variant};
use super::rewrite::Rewriter;

/// Far more than any structure needs; reached only by an index that grows without end.
const MOST_INSTANCES: usize = 4096;

/// A type or a function at one combination of its indices.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Instance {
    pub name: String,
    pub indices: Vec<Value>,
}

/// A variant that the relations allow in some instance of its type.
pub struct LiveVariant<'spec> {
    pub variant: &'spec Variant,
    /// The values of the variables that its conditions introduce.
    pub indices: Vec<Value>,
    bindings: Bindings,
}

impl Instance {
    pub fn bindings(&self, head: &Head) -> Bindings {
        Bindings(head.indices.iter().map(|index| index.name.clone()).zip(self.indices.iter().cloned()).collect())
    }

    /// `Chain` at `Left` and `Green` is `ChainLeftGreen`.
    pub fn type_name(&self) -> Ident {
        format_ident!("{}{}", self.name, joined(&self.indices, ""))
    }

    /// `push` at `Front` and `Only` is `push_front_only`.
    pub fn function_name(&self) -> Ident {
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

/// The instances that are wanted, and those among them not yet specialised.
#[derive(Default)]
pub struct Worklist {
    seen: BTreeSet<Instance>,
    pending: VecDeque<Instance>,
}

impl Worklist {
    pub fn want(&mut self, instance: &Instance) {
        if self.seen.insert(instance.clone()) {
            self.pending.push_back(instance.clone());
        }
    }
}

pub fn specialise(spec: &Spec) -> Result<Program<'_>> {
    let mut program = Program {
        imports: &spec.imports,
        ambient: spec.ambient.as_ref(),
        aliases: Vec::new(),
        types: Vec::new(),
        functions: Vec::new(),
    };
    let mut worklist = Worklist::default();
    let mut errors = Errors::default();
    let heads =
        spec.types.values().map(|indexed| &indexed.head).chain(spec.functions.values().map(|function| &function.head));
    for head in heads.clone().filter(|head| head.public) {
        if head.indices.is_empty() {
            worklist.want(&Instance { name: head.name.to_string(), indices: Vec::new() });
        } else {
            errors.push(Error::new_spanned(&head.name, "a public item cannot have indices"));
        }
    }
    for alias in spec.aliases.values().flatten().filter(|alias| alias.head.indices.is_empty()) {
        let mut target = alias.target.clone();
        Rewriter::new(spec, Bindings::default(), &mut worklist, &mut errors).visit_type_mut(&mut target);
        program.aliases.push(PlainAlias {
            name: alias.head.name.clone(),
            generics: all_generics(spec, &alias.head),
            target,
        });
    }
    errors.finish()?;

    // Stops at the first faulty instance: its siblings would repeat the error.
    while let Some(instance) = worklist.pending.pop_front() {
        let mut errors = Errors::default();
        let head = if let Some(indexed) = spec.types.get(&instance.name) {
            program.types.push(plain_type(spec, indexed, &instance, &mut worklist, &mut errors)?);
            &indexed.head
        } else {
            let function = &spec.functions[&instance.name];
            let mut item = function.item.clone();
            item.sig.ident = instance.function_name();
            item.sig.generics = all_generics(spec, &function.head);
            Rewriter::new(spec, instance.bindings(&function.head), &mut worklist, &mut errors)
                .visit_item_fn_mut(&mut item);
            program.functions.push(item);
            &function.head
        };
        errors.finish()?;
        if worklist.seen.len() > MOST_INSTANCES {
            return Err(Error::new_spanned(
                &head.name,
                format!("this reaches more than {MOST_INSTANCES} instances; does an index grow without end?"),
            ));
        }
    }

    let mut errors = Errors::default();
    for head in heads.filter(|head| !worklist.seen.iter().any(|instance| head.name == instance.name)) {
        errors.push(Error::new_spanned(
            &head.name,
            format!("no public item reaches `{}`, so nothing would check it", head.name),
        ));
    }
    program.types.sort_by_key(|plain| plain.name.to_string());
    errors.finish().map(|()| program)
}

fn plain_type(
    spec: &Spec,
    indexed: &IndexedType,
    instance: &Instance,
    worklist: &mut Worklist,
    errors: &mut Errors,
) -> Result<PlainType> {
    let live = live_variants(spec, indexed, instance)?;
    if live.is_empty() {
        return Err(Error::new_spanned(
            &indexed.head.name,
            format!("the relations allow no value of `{}`", instance.type_name()),
        ));
    }
    let mut variants = Vec::new();
    for case in &live {
        let mut fields: Vec<Type> = case.variant.fields.clone();
        let mut rewriter = Rewriter::new(spec, case.bindings.clone(), worklist, errors);
        fields.iter_mut().for_each(|field| rewriter.visit_type_mut(field));
        let mut label = format!("{}{}", instance.name, joined(&instance.indices, " "));
        if let Some(name) = &case.variant.name {
            label += &format!(": {name}{}", joined(&case.indices, " "));
        }
        variants.push(PlainVariant { name: case.name().filter(|_| live.len() > 1), label, fields });
    }
    Ok(PlainType {
        name: instance.type_name(),
        generics: all_generics(spec, &indexed.head),
        variants,
        traits: indexed.traits,
    })
}

/// The ambient parameters, then the item's own.
fn all_generics(spec: &Spec, head: &Head) -> Generics {
    let ambient = spec.ambient.iter().flat_map(|ambient| &ambient.generics.params);
    Generics { params: ambient.chain(&head.generics.params).cloned().collect(), ..head.generics.clone() }
}

//! Finds the combinations of indices that the public items reach, and specialises each once.

mod arms;
mod rewrite;
mod variants;
mod worklist;

use syn::visit_mut::VisitMut;
use syn::{Error, Generics, Result, Type};

use self::rewrite::Rewriter;
use self::variants::{joined, live_variants};
use self::worklist::Worklist;
use crate::errors::Errors;
use crate::model::index::Bindings;
use crate::model::{
    Function, Head, IndexedType, Instance, PlainAlias, PlainFunction, PlainType, PlainVariant, Program, Spec,
};

/// Far more than any structure needs; reached only by an index that grows without end.
const MOST_INSTANCES: usize = 4096;

pub fn program(spec: &Spec) -> Result<Program> {
    let mut program =
        Program { ambient: spec.ambient.clone(), aliases: Vec::new(), types: Vec::new(), functions: Vec::new() };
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
            origin: alias.head.origin.clone(),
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
            let plain = plain_type(spec, indexed, &instance, &mut worklist, &mut errors);
            program.types.extend(errors.keep(plain));
            &indexed.head
        } else {
            let function = &spec.functions[&instance.name];
            program.functions.push(plain_function(spec, function, &instance, &mut worklist, &mut errors));
            &function.head
        };
        errors.with_context(&format!("in `{instance}`")).finish()?;
        if worklist.seen.len() > MOST_INSTANCES {
            return Err(Error::new_spanned(
                &head.name,
                format!("`{instance}` is past {MOST_INSTANCES} instances; does an index grow without end?"),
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

fn plain_function(
    spec: &Spec,
    function: &Function,
    instance: &Instance,
    worklist: &mut Worklist,
    errors: &mut Errors,
) -> PlainFunction {
    let mut item: syn::ItemFn = function.item.clone();
    item.sig.ident = instance.function_name();
    item.sig.generics = all_generics(spec, &function.head);
    Rewriter::new(spec, instance.bindings(&function.head), worklist, errors).visit_item_fn_mut(&mut item);
    let side: Option<usize> = function.head.indices.iter().position(|index| index.sort == "Side");
    PlainFunction {
        origin: function.head.origin.clone(),
        instance: instance.clone(),
        span: function.head.name.span(),
        item,
        is_unbounded: function.is_unbounded,
        claims: function.claims.clone(),
        side: side.map(|position| instance.indices[position].clone()),
        calls: std::mem::take(&mut worklist.calls),
    }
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
        variants.push(PlainVariant {
            docs: case.variant.docs.clone(),
            name: case.name().filter(|_| live.len() > 1),
            label,
            fields,
        });
    }
    Ok(PlainType {
        origin: indexed.head.origin.clone(),
        instance: instance.clone(),
        name: instance.type_name(),
        generics: all_generics(spec, &indexed.head),
        variants,
        marks: indexed.marks,
    })
}

/// The ambient parameters, then the item's own.
fn all_generics(spec: &Spec, head: &Head) -> Generics {
    let ambient = spec.ambient.iter().flat_map(|ambient| &ambient.generics.params);
    Generics { params: ambient.chain(&head.generics.params).cloned().collect(), ..head.generics.clone() }
}

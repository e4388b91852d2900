//! Sorts the items of a specification into a [`Spec`].

use std::collections::BTreeMap;

use syn::punctuated::Punctuated;
use syn::{
    Attribute, BinOp, Error, Expr, Fields, GenericArgument, GenericParam, Generics, Ident, Item, ItemConst,
    PathArguments, Result, Token, Type, Visibility,
};

use crate::errors::Errors;
use crate::model::helpers::{self, CONSTRUCTORS, TYPES};
use crate::model::index::{Bindings, Tables, Value};
use crate::model::syntax::words;
use crate::model::{Alias, Claims, Function, Head, IndexParameter, IndexedType, Marks, Origin, Spec, Variant};

pub fn specification(items: Vec<Item>) -> Result<Spec> {
    let mut spec = Spec::default();
    let mut errors = Errors::default();
    // Relations name the values of sorts, wherever those are declared.
    let (sorts, others): (Vec<Item>, Vec<Item>) =
        items.into_iter().partition(|item| matches!(item, Item::Enum(sort) if is_marked(&sort.attrs, "index")));
    for (position, item) in sorts.into_iter().chain(others).enumerate() {
        errors.keep(add_item(&mut spec, item, position));
    }
    errors.finish().map(|()| spec)
}

fn is_marked(attributes: &[Attribute], name: &str) -> bool {
    attributes.iter().any(|attribute| attribute.path().is_ident(name))
}

fn docs(attributes: &[Attribute]) -> Vec<Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("doc")).cloned().collect()
}

fn only_attributes(attributes: &[Attribute], allowed: &[&str]) -> Result<()> {
    let is_allowed = |attribute: &&Attribute| ["doc"].iter().chain(allowed).any(|name| attribute.path().is_ident(name));
    let Some(unknown) = attributes.iter().find(|attribute| !is_allowed(attribute)) else { return Ok(()) };
    let known: Vec<String> = allowed.iter().map(|name| format!("`{name}`")).collect();
    let known: String = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
    Err(Error::new_spanned(
        unknown.path(),
        format!("unknown attribute `{}`; here there are: {known}", words(unknown.path())),
    ))
}

/// Refuses unknown attributes, and a name that another item or the runtime has.
fn check_heading(spec: &Spec, item: &Item) -> Result<()> {
    const OF_TYPES: &[&str] = &["transient", "leveled", "faced"];
    let (attributes, allowed, name): (&[Attribute], &[&str], &Ident) = match item {
        Item::Impl(ambient) => return only_attributes(&ambient.attrs, &["ambient"]),
        Item::Enum(sort) if is_marked(&sort.attrs, "index") => return only_attributes(&sort.attrs, &["index"]),
        Item::Const(item) => (&item.attrs, &[], &item.ident),
        Item::Enum(item) => (&item.attrs, OF_TYPES, &item.ident),
        Item::Struct(item) => (&item.attrs, OF_TYPES, &item.ident),
        Item::Type(item) => (&item.attrs, &["when"], &item.ident),
        Item::Fn(item) => {
            (&item.attrs, &["unbounded", "contract", "requires", "variant", "hot", "apart"], &item.sig.ident)
        }
        _ => return Ok(()),
    };
    let word: String = name.to_string();
    let is_taken: bool = spec.types.contains_key(&word)
        || spec.functions.contains_key(&word)
        || spec.tables.relations.contains_key(&word)
        || (spec.aliases.contains_key(&word) && !matches!(item, Item::Type(_)));
    if is_taken {
        return Err(Error::new_spanned(name, format!("`{name}` is defined twice")));
    }
    if helpers::cost(&word).is_some() || TYPES.contains(&word.as_str()) || CONSTRUCTORS.contains(&word.as_str()) {
        return Err(Error::new_spanned(name, format!("`{name}` is a name of the runtime's")));
    }
    only_attributes(attributes, allowed)
}

fn add_item(spec: &mut Spec, item: Item, position: usize) -> Result<()> {
    check_heading(spec, &item)?;
    let origin = |attributes: &[Attribute]| Origin { position, docs: docs(attributes) };
    match item {
        Item::Impl(ambient) if is_marked(&ambient.attrs, "ambient") => spec.ambient = Some(ambient),
        Item::Enum(sort) if is_marked(&sort.attrs, "index") => {
            let values: Vec<Value> = sort.variants.iter().map(|value| Value::Name(value.ident.to_string())).collect();
            let rows = values.iter().map(|value| vec![value.clone()]).collect();
            define(&mut spec.tables.relations, &sort.ident, rows)?;
            define(&mut spec.tables.sorts, &sort.ident, values)?;
        }
        Item::Const(relation) => {
            let rows = relation_rows(&spec.tables, &relation)?;
            define(&mut spec.tables.relations, &relation.ident, rows)?;
        }
        Item::Enum(item) => {
            item.variants.iter().try_for_each(|case| only_attributes(&case.attrs, &["when"]))?;
            let variants = item.variants.iter().map(|case| variant(Some(&case.ident), &case.attrs, &case.fields));
            let indexed = IndexedType {
                head: head(origin(&item.attrs), &item.ident, &item.generics, &item.vis)?,
                variants: variants.collect::<Result<_>>()?,
                marks: marks(&item.attrs),
            };
            define(&mut spec.types, &item.ident, indexed)?;
        }
        Item::Struct(item) => {
            let indexed = IndexedType {
                head: head(origin(&item.attrs), &item.ident, &item.generics, &item.vis)?,
                variants: vec![variant(None, &item.attrs, &item.fields)?],
                marks: marks(&item.attrs),
            };
            define(&mut spec.types, &item.ident, indexed)?;
        }
        Item::Type(item) => {
            let alias = Alias {
                head: head(origin(&item.attrs), &item.ident, &item.generics, &item.vis)?,
                conditions: conditions(&item.attrs)?,
                target: *item.ty,
            };
            spec.aliases.entry(item.ident.to_string()).or_default().push(alias);
        }
        Item::Fn(mut item) => {
            let name = item.sig.ident.clone();
            let head: Head = head(origin(&item.attrs), &name, &item.sig.generics, &item.vis)?;
            let is_unbounded: bool = is_marked(&item.attrs, "unbounded");
            let claim = |name: &str| {
                let mut stated = item.attrs.iter().filter(|attribute| attribute.path().is_ident(name));
                let claim: Option<Expr> = stated.next().map(Attribute::parse_args).transpose()?;
                let twice =
                    |second: &Attribute| Error::new_spanned(second.path(), format!("a function has one `{name}`"));
                stated.next().map_or(Ok(claim), |second| Err(twice(second)))
            };
            let claims: Claims =
                Claims { contract: claim("contract")?, requires: claim("requires")?, variant: claim("variant")? };
            let hot: Attribute = syn::parse_quote!(#[cfg_attr(not(target_os = "none"), inline(always))]);
            let hints = [("hot", hot), ("apart", syn::parse_quote!(#[inline(never)]))].into_iter();
            item.attrs = hints.filter(|(mark, _)| is_marked(&item.attrs, mark)).map(|(_, hint)| hint).collect();
            define(&mut spec.functions, &name, Function { head, is_unbounded, claims, item })?;
        }
        other => {
            return Err(Error::new_spanned(
                other,
                "a specification holds only sorts, relations, types, aliases and functions",
            ));
        }
    }
    Ok(())
}

fn define<T>(names: &mut BTreeMap<String, T>, name: &Ident, definition: T) -> Result<()> {
    match names.insert(name.to_string(), definition) {
        Some(_) => Err(Error::new_spanned(name, format!("`{name}` is defined twice"))),
        None => Ok(()),
    }
}

fn marks(attributes: &[Attribute]) -> Marks {
    let [is_transient, is_leveled, is_faced] =
        ["transient", "leveled", "faced"].map(|name| is_marked(attributes, name));
    Marks { is_transient, is_leveled, is_faced }
}

fn head(origin: Origin, name: &Ident, generics: &Generics, visibility: &Visibility) -> Result<Head> {
    let mut ordinary = Generics { params: Punctuated::new(), ..generics.clone() };
    let mut indices = Vec::new();
    for parameter in &generics.params {
        match parameter {
            GenericParam::Const(index) => {
                indices.push(IndexParameter { name: index.ident.to_string(), sort: sort_name(&index.ty)? })
            }
            GenericParam::Type(level) if !["Level", "Top", ""].contains(&words(&level.bounds).as_str()) => {
                return Err(Error::new_spanned(
                    level,
                    "a type parameter is a `Level`, a `Top`, or a size with no bound",
                ));
            }
            other => ordinary.params.push(other.clone()),
        }
    }
    Ok(Head {
        origin,
        name: name.clone(),
        generics: ordinary,
        indices,
        public: matches!(visibility, Visibility::Public(_)),
    })
}

fn sort_name(sort: &Type) -> Result<Ident> {
    match sort {
        Type::Path(path) => path.path.require_ident().cloned(),
        _ => Err(Error::new_spanned(sort, "expected the name of a sort")),
    }
}

fn variant(name: Option<&Ident>, attributes: &[Attribute], fields: &Fields) -> Result<Variant> {
    if matches!(fields, Fields::Named(_)) {
        return Err(Error::new_spanned(fields, "write the fields in order, without names"));
    }
    fields.iter().try_for_each(|field| only_attributes(&field.attrs, &[]))?;
    Ok(Variant {
        docs: if name.is_some() { docs(attributes) } else { Vec::new() },
        name: name.cloned(),
        conditions: conditions(attributes)?,
        fields: fields.iter().map(|field| field.ty.clone()).collect(),
    })
}

fn conditions(attributes: &[Attribute]) -> Result<Vec<Expr>> {
    let mut all = Vec::new();
    for when in attributes.iter().filter(|attribute| attribute.path().is_ident("when")) {
        all.extend(when.parse_args_with(Punctuated::<Expr, Token![,]>::parse_terminated)?);
    }
    Ok(all)
}

/// Reads `const name: Relation<Sort, ..> = [(value | value, ..), ..];`.
fn relation_rows(tables: &Tables, relation: &ItemConst) -> Result<Vec<Vec<Value>>> {
    let sorts = column_sorts(&relation.ty)?;
    let Expr::Array(table) = &*relation.expr else {
        return Err(Error::new_spanned(&relation.expr, "expected an array of rows"));
    };
    let mut rows = Vec::new();
    for row in &table.elems {
        let cells: Vec<&Expr> = match row {
            Expr::Tuple(tuple) => tuple.elems.iter().collect(),
            single => vec![single],
        };
        if cells.len() != sorts.len() {
            return Err(Error::new_spanned(row, format!("expected {} columns", sorts.len())));
        }
        let mut partial_rows = vec![Vec::new()];
        for (cell, sort) in cells.into_iter().zip(&sorts) {
            let values = alternatives(tables, cell, sort)?;
            partial_rows = partial_rows
                .iter()
                .flat_map(|start| {
                    values.iter().map(move |value| [start.as_slice(), std::slice::from_ref(value)].concat())
                })
                .collect();
        }
        for new in partial_rows {
            if rows.contains(&new) {
                return Err(Error::new_spanned(row, format!("`{}` repeats a row of `{}`", words(row), relation.ident)));
            }
            rows.push(new);
        }
    }
    Ok(rows)
}

fn column_sorts(relation: &Type) -> Result<Vec<Ident>> {
    let malformed = || Error::new_spanned(relation, "expected `Relation<Sort, ..>`");
    let Type::Path(path) = relation else { return Err(malformed()) };
    let PathArguments::AngleBracketed(columns) = &path.path.segments[0].arguments else { return Err(malformed()) };
    let sort = |column: &GenericArgument| match column {
        GenericArgument::Type(sort) => sort_name(sort),
        _ => Err(malformed()),
    };
    columns.args.iter().map(sort).collect()
}

fn alternatives(tables: &Tables, cell: &Expr, sort: &Ident) -> Result<Vec<Value>> {
    if let Expr::Binary(syn::ExprBinary { left, op: BinOp::BitOr(_), right, .. }) = cell {
        return Ok([alternatives(tables, left, sort)?, alternatives(tables, right, sort)?].concat());
    }
    let value = tables.evaluate(cell, &Bindings::default())?;
    if !tables.has_sort(&value, &sort.to_string()) {
        return Err(Error::new_spanned(cell, format!("`{value}` is not a `{sort}`")));
    }
    Ok(vec![value])
}

//! Sorts the items of a specification into a [`Spec`].

use std::collections::BTreeMap;

use syn::punctuated::Punctuated;
use syn::{
    Attribute, BinOp, Error, Expr, Fields, GenericArgument, GenericParam, Generics, Ident, Item, ItemConst,
    PathArguments, Result, Token, Type, Visibility,
};

use super::Errors;
use super::index::{Bindings, Tables, Value};
use super::model::{Alias, Function, Head, IndexParameter, IndexedType, Spec, Traits, Variant, is_marked};

pub fn specification(items: Vec<Item>) -> Result<Spec> {
    let mut spec = Spec::default();
    let mut errors = Errors::default();
    // Relations name the values of sorts, wherever those are declared.
    let (sorts, others): (Vec<Item>, Vec<Item>) =
        items.into_iter().partition(|item| matches!(item, Item::Enum(sort) if is_marked(&sort.attrs, "index")));
    for item in sorts.into_iter().chain(others) {
        errors.keep(add_item(&mut spec, item));
    }
    errors.finish().map(|()| spec)
}

fn add_item(spec: &mut Spec, item: Item) -> Result<()> {
    match item {
        Item::Use(import) => spec.imports.push(import),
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
            let variants = item.variants.iter().map(|case| variant(Some(&case.ident), &case.attrs, &case.fields));
            let indexed = IndexedType {
                head: head(&item.ident, &item.generics, &item.vis)?,
                variants: variants.collect::<Result<_>>()?,
                traits: traits(&item.attrs),
            };
            define(&mut spec.types, &item.ident, indexed)?;
        }
        Item::Struct(item) => {
            let indexed = IndexedType {
                head: head(&item.ident, &item.generics, &item.vis)?,
                variants: vec![variant(None, &item.attrs, &item.fields)?],
                traits: traits(&item.attrs),
            };
            define(&mut spec.types, &item.ident, indexed)?;
        }
        Item::Type(item) => {
            let alias = Alias {
                head: head(&item.ident, &item.generics, &item.vis)?,
                conditions: conditions(&item.attrs)?,
                target: *item.ty,
            };
            spec.aliases.entry(item.ident.to_string()).or_default().push(alias);
        }
        Item::Fn(mut item) => {
            let name = item.sig.ident.clone();
            let unbounded = is_marked(&item.attrs, "unbounded");
            item.attrs.retain(|attribute| ["inline", "cfg_attr"].iter().any(|name| attribute.path().is_ident(name)));
            let head = head(&name, &item.sig.generics, &item.vis)?;
            define(&mut spec.functions, &name, Function { head, unbounded, item })?;
        }
        other => {
            return Err(Error::new_spanned(
                other,
                "a specification holds only imports, sorts, relations, types, aliases and functions",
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

fn traits(attributes: &[Attribute]) -> Traits {
    Traits { stored: !is_marked(attributes, "transient"), leveled: is_marked(attributes, "leveled") }
}

fn head(name: &Ident, generics: &Generics, visibility: &Visibility) -> Result<Head> {
    let mut ordinary = Generics { params: Punctuated::new(), ..generics.clone() };
    let mut indices = Vec::new();
    for parameter in &generics.params {
        match parameter {
            GenericParam::Const(index) => {
                indices.push(IndexParameter { name: index.ident.to_string(), sort: sort_name(&index.ty)? })
            }
            other => ordinary.params.push(other.clone()),
        }
    }
    Ok(Head { name: name.clone(), generics: ordinary, indices, public: matches!(visibility, Visibility::Public(_)) })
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
    Ok(Variant {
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
        rows.append(&mut partial_rows);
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
    if let Expr::Binary(either) = cell
        && matches!(either.op, BinOp::BitOr(_))
    {
        return Ok([alternatives(tables, &either.left, sort)?, alternatives(tables, &either.right, sort)?].concat());
    }
    let value = tables.evaluate(cell, &Bindings::default())?;
    if !tables.has_sort(&value, &sort.to_string()) {
        return Err(Error::new_spanned(cell, format!("`{value}` is not a `{sort}`")));
    }
    Ok(vec![value])
}

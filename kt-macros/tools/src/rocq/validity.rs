//! Trusted: for each type of the Rust, the predicate `wf_Type` of the values that it can hold. The types come from the
//! relations, so these do too.
//!
//! A predicate takes the level `l` of the value, and the level `t` of the hole in it.

use std::collections::BTreeMap;

use syn::{GenericArgument, Generics, Type};

use super::signature::Signature;
use super::sorts::{Sort, Sorts, rust_path};
use kt_compiler::model::PlainType;
use kt_compiler::model::syntax::{arguments, plain_path, type_arguments, words};

/// The term for each level or size in scope. `Erased` is the level of the nearest hole, or else the top.
type Scope = BTreeMap<String, String>;

/// What the types in a signature say.
pub struct Validity {
    /// The binders of the levels that it is about.
    pub levels: String,
    /// What holds of each argument.
    pub given: Vec<String>,
    /// The predicate of the result, together with what lies behind the `&mut` parameters.
    pub outputs: String,
    /// That of the latter alone.
    pub written: String,
}

fn at_level(level: &str) -> Scope {
    [("L".to_owned(), level.to_owned()), ("Erased".to_owned(), "0".to_owned())].into()
}

/// A level or a size.
fn number(ty: &Type, scope: &Scope) -> String {
    let Type::Path(named) = ty else { return "_".to_owned() };
    let first: Option<GenericArgument> = arguments(&named.path.segments[0]).into_iter().next();
    match (plain_path(&named.path).as_str(), first) {
        ("Next", Some(GenericArgument::Type(level))) => format!("(S {})", number(&level, scope)),
        ("Size", Some(size)) => words(&size),
        (name, _) => scope.get(name).cloned().unwrap_or("_".to_owned()),
    }
}

fn both(parts: impl Iterator<Item = String>) -> String {
    parts.reduce(|first, second| format!("(Both {first} {second})")).unwrap_or("Any".to_owned())
}

impl Sorts<'_> {
    /// Only for a type that has a sort.
    fn predicate(&self, ty: &Type, scope: &Scope) -> String {
        let path: &syn::Path = match ty {
            Type::Reference(to) => return self.predicate(&to.elem, scope),
            Type::Tuple(tuple) => return both(tuple.elems.iter().map(|part| self.predicate(part, scope))),
            Type::Array(all) => {
                return format!("(Sized {} (fun n => n = {}))", self.predicate(&all.elem, scope), words(&all.len));
            }
            Type::Path(named) => &named.path,
            _ => unreachable!("it has no sort"),
        };
        let given: Vec<&Type> = path.segments.last().map(type_arguments).unwrap_or_default();
        let part = |position: usize| self.predicate(given[position], scope);
        let at = |position: usize| given.get(position).map_or("_".to_owned(), |ty| number(ty, scope));
        let bound = |generics: &Generics| {
            let terms =
                generics.type_params().zip(&given).map(|(name, ty)| (name.ident.to_string(), number(ty, scope)));
            scope.clone().into_iter().chain(terms).collect::<Scope>()
        };
        let stored: String = format!("(wf_Stored {} 0)", at(2));
        match plain_path(path).as_str() {
            "Fallible" | "Ptr" | "Segment" | "Shared" => part(0),
            "OnTop" => part(1),
            "Option" => format!("(Opt {})", part(0)),
            "Threaded" => {
                let below: Scope = scope.clone().into_iter().chain([("Erased".to_owned(), "t".to_owned())]).collect();
                format!("(Thread (fun t => {}) (fun t => {}))", part(0), self.predicate(given[1], &below))
            }
            "Hole" => format!("(At t {})", at(1)),
            "AnyItem" => format!("(wf_Item {} 0)", at(2)),
            "Row" | "AnyLoad" => "(Sized Any (fun n => n <= 12))".to_owned(),
            "Rows" => "wf_rows".to_owned(),
            "RowOr" => format!("(Either (Sized Any (fun n => n <= 12)) {})", part(1)),
            "rt::Stored" => stored,
            "rt::Buffer" => format!("(Holding {stored} (fun n => {} <= n))", at(3)),
            "rt::Few" => format!("(Sized {stored} (fun n => {} <= n <= {}))", at(3), at(4)),
            "rt::Load" => format!("(Sized {stored} (fun n => n <= 12))"),
            "Bundle" => "wf_bundle".to_owned(),
            "Open" => "(Opt wf_bundle)".to_owned(),
            "Three" => both(["(Opt Any)"; 3].into_iter().map(str::to_owned)),
            "Bundles" => both(["(Opt wf_bundle)"; 3].into_iter().map(str::to_owned)),
            "I" => "wf_inner".to_owned(),
            name => {
                if let Some(alias) = self.program.aliases.iter().find(|alias| alias.name == name) {
                    return self.predicate(&alias.target, &bound(&alias.generics));
                }
                let Some(plain) = self.program.types.iter().find(|plain| plain.name == name) else {
                    return "Any".to_owned();
                };
                let has_hole: bool = self.holds(&Sort::Named(plain.instance.name.clone()), &Sort::Hole);
                let level: String =
                    if has_level(&plain.generics) { bound(&plain.generics)["L"].clone() } else { "0".into() };
                format!("(wf_{name} {level} {})", if has_hole { "t" } else { "0" })
            }
        }
    }

    fn definition(&self, plain: &PlainType) -> String {
        let (name, level): (String, Scope) =
            (format!("wf_{}", plain.name), at_level(if has_level(&plain.generics) { "l" } else { "0" }));
        let cases = plain.variants.iter().map(|variant| {
            let (case, fields) = (&self.constructors[&rust_path(plain, variant)], variant.fields.iter().enumerate());
            let names: String = (0..fields.len()).map(|index| format!(" f{index}")).collect();
            let needs: String =
                fields.map(|(index, ty)| format!("{} f{index} -> ", self.predicate(ty, &level))).collect();
            format!("\n  | {name}_{case}{names} : {needs}{name} l t ({case}{names})")
        });
        format!("{name} (l t : nat) : {} -> Prop :={}", plain.instance.name, cases.collect::<String>())
    }

    pub fn predicates(&self) -> String {
        let (transient, stored): (Vec<&PlainType>, Vec<&PlainType>) =
            self.program.types.iter().partition(|plain| plain.marks.is_transient);
        let mut group: Vec<String> = stored.iter().map(|plain| self.definition(plain)).collect();
        for (slot, fields, needs) in
            [("Stored", "x", "wf_StoredTriple k 0 x"), ("Item", "x y", "wf_Item k 0 x -> wf_Item k 0 y")]
        {
            group.extend(self.families.contains_key(slot).then(|| {
                format!(
                    "wf_{slot} (l t : nat) : {slot} -> Prop :=\n  \
                     | wf_{slot}_Ground x : l = 0 -> wf_{slot} l t ({slot}_Ground x)\n  \
                     | wf_{slot}_Inner k {fields} : l = S k -> {needs} -> wf_{slot} l t ({slot}_Inner {fields})"
                )
            }));
        }
        let groups = [group, transient.iter().map(|plain| self.definition(plain)).collect()];
        groups
            .iter()
            .filter(|group| !group.is_empty())
            .map(|all| format!("Inductive {}.\n\n", all.join("\nwith ")))
            .collect()
    }

    pub fn validity(&self, signature: &Signature<'_>) -> Validity {
        let generics: &Generics = &signature.function.item.sig.generics;
        let is_free: bool = generics.type_params().any(|one| one.ident == "L" && words(&one.bounds) != "Top");
        let has_hole: bool = signature.arguments.iter().any(|one| self.holds(&one.sort, &Sort::Hole));
        let scope: Scope = at_level(if is_free { "l" } else { "0" });
        let given = signature.arguments.iter().map(|one| format!("{} {}", self.predicate(one.ty, &scope), one.rocq()));
        let result: String = signature.result_type().map_or("Any".to_owned(), |ty| self.predicate(ty, &scope));
        let written = || signature.written().map(|one| self.predicate(one.ty, &scope));
        let levels = [(is_free, " (l : nat)"), (has_hole, " (t : nat)")].map(|(is, name)| if is { name } else { "" });
        Validity {
            levels: levels.concat(),
            given: given.collect(),
            outputs: both([result].into_iter().chain(written())),
            written: both(written()),
        }
    }
}

fn has_level(generics: &Generics) -> bool {
    generics.type_params().any(|one| one.ident == "L")
}

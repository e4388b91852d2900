//! The inductive types, and the list of elements that a value stands for: its fields' lists, in their order.

use std::collections::BTreeSet;

use super::sorts::{Family, Sort, Sorts};

/// How lists are put together: from the front, from the back, or from the side that a variable names.
pub fn faced(side: &str, mut lists: Vec<String>) -> String {
    lists.retain(|list| list != "[]");
    if side == "Back" {
        lists.reverse();
    }
    let join = |later: String, first: String| match side {
        "Front" | "Back" => format!("({first} ++ {later})"),
        _ => format!("(faced {side} {first} {later})"),
    };
    lists.into_iter().rev().reduce(join).unwrap_or("[]".to_owned())
}

/// What a constructor adds to the digest of a shape.
pub fn constructor_digest(name: &str) -> u32 {
    name.bytes().fold(0, |digest: u32, byte| digest.wrapping_mul(31).wrapping_add(byte.into()))
}

fn fields(count: usize, prefix: &str) -> Vec<String> {
    (0..count).map(|index| format!("{prefix}{index}")).collect()
}

impl Sorts<'_> {
    /// The elements of `term`, with `hole` in its hole. Tuples and faced types are read from `side`.
    pub fn elements(&self, sort: &Sort, term: &str, side: &str, hole: &str) -> String {
        let each = |item: &Sort| match item {
            Sort::Named(name) if !self.families[name].is_faced => format!("of_{name}"),
            Sort::Below(name) => format!("of_{name}"),
            Sort::Element => "one".to_owned(),
            _ => format!("(fun x => {})", self.elements(item, "x", side, hole)),
        };
        match sort {
            Sort::Hole => hole.to_owned(),
            Sort::Element => format!("(one {term})"),
            Sort::List(item) if **item == Sort::Element => term.to_owned(),
            Sort::Below(name) => format!("(of_{name} {term})"),
            _ if !self.holds(sort, &Sort::Element) => "[]".to_owned(),
            Sort::Named(name) if self.holds(sort, &Sort::Hole) => format!("(of_{name} {term} {hole})"),
            Sort::Named(name) if self.families[name].is_faced => format!("(of_{name} {term} {side})"),
            Sort::Named(name) => format!("(of_{name} {term})"),
            Sort::List(item) => format!("(flat_map {} {term})", each(item)),
            Sort::Held(item) => format!("(of_held {} {term})", each(item)),
            Sort::Either(row, node) => format!("(of_either {} {} {term})", each(row), each(node)),
            Sort::Option(inner) => format!("(of_option {} {term})", each(inner)),
            Sort::Threaded(body, tail) => {
                let inside: String = self.elements(body, "body", side, &self.elements(tail, "tail", side, "[]"));
                format!("(match {term} with Threaded body tail => {inside} end)")
            }
            Sort::Tuple(parts) => {
                let names: Vec<String> = fields(parts.len(), "p");
                let lists = parts.iter().zip(&names).map(|(part, name)| self.elements(part, name, side, hole));
                format!("(match {term} with ({}) => {} end)", names.join(", "), faced(side, lists.collect()))
            }
            Sort::Scalar(_) => "[]".to_owned(),
        }
    }

    /// The types in nodes as one recursive group, and then each transient one after those that it holds.
    fn groups(&self) -> Vec<Vec<(&String, &Family)>> {
        let (mut transient, stored): (Vec<_>, Vec<_>) =
            self.families.iter().partition(|(_, family)| family.is_transient);
        let held = |name: &String| {
            let holds = |other: &&String| self.holds(&Sort::Named(name.clone()), &Sort::Named((*other).clone()));
            self.families.keys().filter(holds).collect::<BTreeSet<&String>>().len()
        };
        transient.sort_by_cached_key(|(name, _)| held(name));
        [stored]
            .into_iter()
            .chain(transient.into_iter().map(|one| vec![one]))
            .filter(|group| !group.is_empty())
            .collect()
    }

    /// One function for each type, by cases. `heading` gives all before the `:=`, with `#` for the place of `struct`; `case` one result.
    fn by_cases(
        &self,
        heading: impl Fn(&str) -> String,
        case: impl Fn(&Family, &str, &[(&Sort, String)]) -> String,
    ) -> String {
        let define = |&(name, family): &(&String, &Family)| {
            let arms = family.constructors.iter().map(|(constructor, sorts)| {
                let names: Vec<String> = fields(sorts.len(), "f");
                let fields: Vec<(&Sort, String)> = sorts.iter().zip(names.clone()).collect();
                format!("  | {constructor} {} => {}\n", names.join(" "), case(family, constructor, &fields))
            });
            let order: &str = if family.is_transient { "" } else { " {struct v}" };
            let start: String = heading(name).replace('#', order);
            format!("{start} :=\n  match v with\n{}  end", arms.collect::<String>())
        };
        let groups = self.groups().into_iter().map(|group| {
            let keyword: &str = if group[0].1.is_transient { "Definition" } else { "Fixpoint" };
            format!("{keyword} {}.\n\n", group.iter().map(define).collect::<Vec<String>>().join("\nwith "))
        });
        groups.collect()
    }

    pub fn has_elements(&self) -> bool {
        self.families.keys().any(|name| self.holds(&Sort::Named(name.clone()), &Sort::Element))
    }

    pub fn inductives(&self) -> String {
        let define = |&(name, family): &(&String, &Family)| {
            let cases = family.constructors.iter().map(|(constructor, sorts)| {
                format!(
                    "\n  | {constructor}{}",
                    sorts.iter().map(|sort| format!(" (_ : {})", sort.rocq())).collect::<String>()
                )
            });
            format!("{name} : Type :={}", cases.collect::<String>())
        };
        let groups =
            self.groups().into_iter().map(|group| group.iter().map(define).collect::<Vec<String>>().join("\nwith "));
        groups.map(|group| format!("Inductive {group}.\n\n")).collect()
    }

    /// The functions `of_Type`. Rocq folds them back properly only if they are defined outside a section.
    pub fn lists(&self) -> String {
        let heading = |name: &str| {
            let hole: &str =
                if self.holds(&Sort::Named(name.to_owned()), &Sort::Hole) { " (hole : list E)" } else { "" };
            let side: &str = if self.families[name].is_faced { " (from : side)" } else { "" };
            let has_inner: bool = self.holds(&Sort::Named(name.to_owned()), &Sort::Below("inner"));
            let within: &str = if has_inner { " {Within : Spine (list E)}" } else { "" };
            format!("of_{name} {{E : Type}}{within} (v : {name} (E := E)){hole}{side}# : list E")
        };
        self.by_cases(heading, |family, _, fields| {
            let side: &str = if family.is_faced { "from" } else { "Front" };
            faced(side, fields.iter().map(|(sort, name)| self.elements(sort, name, side, "hole")).collect())
        })
    }

    /// The functions `digest_Type`, which stir each constructor and each element into a number.
    pub fn digests(&self) -> String {
        fn stirred(sort: &Sort, term: &str, digest: String) -> String {
            match sort {
                Sort::Element => format!("(digest_element {term} {digest})"),
                Sort::Below(name) => format!("(digest_{name} {term} {digest})"),
                Sort::Held(item) => {
                    format!("(stir_held digest_buffer (fun x d => {}) {term} {digest})", stirred(item, "x", "d".into()))
                }
                Sort::Either(row, node) => {
                    let [row, node]: [String; 2] = [row, node].map(|sort| stirred(sort, "x", digest.clone()));
                    format!("(match {term} with inl x => {row} | inr x => {node} end)")
                }
                Sort::Named(name) => format!("(digest_{name} {term} {digest})"),
                Sort::List(item) => {
                    format!("(stir_list (fun x d => {}) {term} {digest})", stirred(item, "x", "d".into()))
                }
                Sort::Option(item) => {
                    format!("(stir_option (fun x d => {}) {term} {digest})", stirred(item, "x", "d".into()))
                }
                Sort::Threaded(body, tail) => {
                    format!(
                        "(match {term} with Threaded b t => {} end)",
                        stirred(tail, "t", stirred(body, "b", digest))
                    )
                }
                Sort::Scalar(_) | Sort::Hole | Sort::Tuple(_) => digest,
            }
        }
        self.by_cases(
            |name| format!("digest_{name} (v : {name}) (d : int)# : int"),
            |_, constructor, fields| {
                let start: String =
                    format!("(stir {}%uint63 d)", constructor_digest(constructor.trim_end_matches('\'')));
                fields.iter().fold(start, |digest, (sort, name)| stirred(sort, name, digest))
            },
        )
    }
}

//! Faults that no rule finds, and that leave the order of the elements alone, or seem to. They are always planted.

use kt_spec::Source;

use crate::plant::Fault;

pub struct Kind {
    pub name: &'static str,
    function: &'static str,
    old: &'static str,
    new: &'static str,
    /// What the translator says. With none, the function's contract must fail.
    pub refusal: Option<&'static str>,
}

impl Kind {
    pub fn fault(&self, sources: &[Source]) -> Option<Fault> {
        Fault::of_text(sources, self.function, self.name, self.old, self.new)
    }
}

const RECUT: &str =
    "pub fn recut<L: Top>(forest: &Forest<L, Regular>, index: &mut usize) -> Fallible<Forest<L, Regular>> {";

pub const ALL: [Kind; 8] = [
    Kind {
        name: "a write by `replace_with` to a borrow from `facing`",
        function: "push_in_place",
        old: "Side::Front => Ok(grow_in_place::<C>(side, item, prefix)),",
        new: "Side::Front => {
            let (near, _) = side.facing(prefix, suffix);
            Ok(replace_with(near, |digit| try_grow::<C>(side, item, digit)))
        }",
        refusal: Some("a write through this `&mut` would be lost"),
    },
    Kind {
        name: "a write by `edit` to a borrow in a tuple",
        function: "push_link",
        old: "    link.edit(|link| match link {\n        Link::<K, TK>::Node::<C>(facing!(S, near, _, _)) => near.push_in_place",
        new: "    let (link, _) = (link, 0);
            link.edit(|link| match link { Link::<K, TK>::Node::<C>(facing!(S, near, _, _)) => near.push_in_place",
        refusal: Some("a write through this `&mut` would be lost"),
    },
    Kind {
        name: "a `?` on an `Option`",
        function: "relax_forest",
        old: "if let Some(roots) = forest { Some(relax_roots::<Regular, Semi>(roots)) } else { None }",
        new: "Some(relax_roots::<Regular, Semi>(forest?))",
        refusal: Some("only a `Fallible` may be passed on"),
    },
    Kind {
        name: "a lack of memory that is not passed on",
        function: "push_between",
        old: "push::<S, Regular>(inner, &mut forest)?;",
        new: "let pushed = push::<S, Regular>(inner, &mut forest);",
        refusal: Some("must be passed on"),
    },
    Kind {
        name: "a wrong count in the deque's split",
        function: "split_level",
        old: "passes(index, weigh(&below))",
        new: "passes(index, 2)",
        refusal: None,
    },
    Kind {
        name: "a regrouping that asks `fits` about the wrong parts",
        function: "regroup",
        old: "fits(&None, &between, &right, height)",
        new: "fits(&None, &between, &None, height)",
        refusal: None,
    },
    Kind {
        name: "a `recut` that calls itself for ever",
        function: "recut",
        old: RECUT,
        new: "pub fn recut<L: Top>(forest: &Forest<L, Regular>, index: &mut usize) -> Fallible<Forest<L, Regular>> {
            if passes(index, 0) { return recut(forest, index); }",
        refusal: Some("`recut` may never end"),
    },
    Kind {
        name: "the same `recut`, with a variant",
        function: "recut",
        old: RECUT,
        new: "#[variant(len(forest))]
            pub fn recut<L: Top>(forest: &Forest<L, Regular>, index: &mut usize) -> Fallible<Forest<L, Regular>> {
            if passes(index, 0) { return recut(forest, index); }",
        refusal: None,
    },
];

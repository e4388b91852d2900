//! Faults that no rule finds, and that leave the order of the elements alone, or seem to. They are always planted.

use kt_spec::Source;

use crate::plant::Fault;

pub struct Kind {
    pub name: &'static str,
    function: &'static str,
    old: &'static str,
    new: &'static str,
    pub refuser: Refuser,
}

#[derive(Clone, Copy)]
pub enum Refuser {
    /// In these words.
    Translator(&'static str),
    /// The lemma about the function's contract.
    Contract,
    /// The lemma about what a refusal in the function leaves. That about its contract must hold.
    Refusals,
}

impl Kind {
    pub fn fault(&self, sources: &[Source]) -> Option<Fault> {
        Fault::of_text(sources, self.function, self.name, self.old, self.new)
    }
}

const RECUT: &str =
    "pub fn recut<L: Top>(forest: &Forest<L, Regular>, index: &mut usize) -> Fallible<Forest<L, Regular>> {";

pub const ALL: [Kind; 10] = [
    Kind {
        name: "a write by `replace_with` to a borrow from `facing`",
        function: "push_in_place",
        old: "Side::Front => Ok(grow_in_place::<C>(side, item, prefix)),",
        new: "Side::Front => {
            let (near, _) = side.facing(prefix, suffix);
            Ok(replace_with(near, |digit| try_grow::<C>(side, item, digit)))
        }",
        refuser: Refuser::Translator("a write through this `&mut` would be lost"),
    },
    Kind {
        name: "a write by `edit` to a borrow in a tuple",
        function: "push_link",
        old: "    link.edit(|link| match link {\n        Link::<K, TK>::Node::<C>(facing!(S, near, _, _)) => near.push_in_place",
        new: "    let (link, _) = (link, 0);
            link.edit(|link| match link { Link::<K, TK>::Node::<C>(facing!(S, near, _, _)) => near.push_in_place",
        refuser: Refuser::Translator("a write through this `&mut` would be lost"),
    },
    Kind {
        name: "a `?` on an `Option`",
        function: "relax_forest",
        old: "if let Some(roots) = forest { Some(relax_roots::<Regular, Semi>(roots)) } else { None }",
        new: "Some(relax_roots::<Regular, Semi>(forest?))",
        refuser: Refuser::Translator("only a `Fallible` may be passed on"),
    },
    Kind {
        name: "a lack of memory that is not passed on",
        function: "push_between",
        old: "push::<S, Regular>(inner, &mut forest)?;",
        new: "let pushed = push::<S, Regular>(inner, &mut forest);",
        refuser: Refuser::Translator("must be passed on"),
    },
    Kind {
        name: "an end that is emptied before a step that can fail",
        function: "push_member",
        old: "        send_inwards(side, share(open), inner, far)?;",
        new: "let full = share(open); *near = None; send_inwards(side, full, inner, far)?;",
        refuser: Refuser::Refusals,
    },
    Kind {
        name: "a core that is taken away before its repair",
        function: "pop",
        old: "let (stored, rest) = take_and_repair::<S, { outer_kind(S, _) }>(share(roots))?;",
        new: "let taken = share(roots);
            *forest = None;
            let (stored, rest) = take_and_repair::<S, { outer_kind(S, _) }>(taken)?;",
        refuser: Refuser::Refusals,
    },
    Kind {
        name: "a wrong count in the deque's split",
        function: "split_level",
        old: "passes(index, weigh(&below))",
        new: "passes(index, 2)",
        refuser: Refuser::Contract,
    },
    Kind {
        name: "a regrouping that asks `fits` about the wrong parts",
        function: "regroup",
        old: "fits(&None, &between, &right, height)",
        new: "fits(&None, &between, &None, height)",
        refuser: Refuser::Contract,
    },
    Kind {
        name: "a `recut` that calls itself for ever",
        function: "recut",
        old: RECUT,
        new: "pub fn recut<L: Top>(forest: &Forest<L, Regular>, index: &mut usize) -> Fallible<Forest<L, Regular>> {
            if passes(index, 0) { return recut(forest, index); }",
        refuser: Refuser::Translator("`recut` may never end"),
    },
    Kind {
        name: "the same `recut`, with a variant",
        function: "recut",
        old: RECUT,
        new: "#[variant(len(forest))]
            pub fn recut<L: Top>(forest: &Forest<L, Regular>, index: &mut usize) -> Fallible<Forest<L, Regular>> {
            if passes(index, 0) { return recut(forest, index); }",
        refuser: Refuser::Contract,
    },
];

//! One node at a time as plain data, for drawing a value and for checking its invariants.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::slice;

use crate::chunks::Run;
use crate::handle::{Form, Handle};
use crate::memory::Storage;
use crate::nodes::Owner;
use crate::parts::{Child, Part, Visitor};
use crate::side::Side;

/// A field of a node.
pub enum Shape<'a, M: Storage> {
    /// A label such as `Packet Only Green: Node Yellow`, and the fields.
    Variant(&'static str, Vec<Self>),
    Chunk(Run<'a, M>),
    /// The stated position of each member, and the node that holds them.
    Bundle(&'a [i32], Node<'a, M>),
    /// The stated weight of the first half, and the pair.
    Pair(usize, Node<'a, M>),
    Row(Node<'a, M>),
    Node(Node<'a, M>),
    /// The rest of a body, and how many of its elements come before the hole.
    Segment(usize, Node<'a, M>),
    Hole,
    /// A body and its tail.
    Threaded(Vec<Self>),
}

/// An allocation that has not been opened yet.
pub struct Node<'a, M: Storage> {
    pub address: usize,
    pub weight: usize,
    pub nesting: u8,
    fields: Box<dyn Fn() -> Vec<Shape<'a, M>> + 'a>,
}

impl<'a, M: Storage> Node<'a, M> {
    fn new<P: Part<Storage = M>>(owner: &'a Owner<M>, parts: &'a [P]) -> Self {
        let fields: Box<dyn Fn() -> Vec<Shape<'a, M>> + 'a> = Box::new(|| shapes(parts));
        Self { address: owner.address(), weight: owner.weight(), nesting: owner.nesting(), fields }
    }

    pub fn open(&self) -> Vec<Shape<'a, M>> {
        (self.fields)()
    }
}

/// The shapes of `parts`, one level deep.
pub fn shapes<P: Part>(parts: &[P]) -> Vec<Shape<'_, P::Storage>> {
    let mut recorder: Recorder<'_, P::Storage> = Recorder { shapes: Vec::new(), open: Vec::new() };
    parts.iter().for_each(|part| part.visit(&mut recorder));
    recorder.shapes
}

struct Recorder<'a, M: Storage> {
    shapes: Vec<Shape<'a, M>>,
    /// Each variant that is open, and where its shapes start.
    open: Vec<(&'static str, usize)>,
}

impl<'a, M: Storage> Visitor<'a, M> for Recorder<'a, M> {
    const LOOKS_INSIDE: bool = true;

    fn owner(&mut self, chunk: &'a Owner<M>) {
        self.shapes.extend(chunk.as_chunk().map(|chunk| Shape::Chunk(chunk.run())));
    }

    fn open(&mut self, label: &'static str) {
        self.open.push((label, self.shapes.len()));
    }

    fn close(&mut self) {
        let (label, start): (&'static str, usize) = self.open.pop().expect("a variant is open");
        let fields: Vec<Shape<'a, M>> = self.shapes.split_off(start);
        self.shapes.push(Shape::Variant(label, fields));
    }

    fn child<P: Part<Storage = M>>(&mut self, owner: &'a Owner<M>, sort: Child<'a>, contents: &'a [P]) {
        let node: Node<'a, M> = Node::new(owner, contents);
        self.shapes.push(match sort {
            Child::Node => Shape::Node(node),
            Child::Row => Shape::Row(node),
            Child::Pair(border) => Shape::Pair(border, node),
            Child::Bundle(starts) => Shape::Bundle(starts, node),
        });
    }

    fn segment<P: Part<Storage = M>>(&mut self, owner: &'a Owner<M>, border: usize, contents: &'a P) {
        self.shapes.push(Shape::Segment(border, Node::new(owner, slice::from_ref(contents))));
    }

    fn hole(&mut self) {
        self.shapes.push(Shape::Hole);
    }

    fn threaded(&mut self, body: &'a impl Part<Storage = M>, tail: &'a impl Part<Storage = M>) {
        let start: usize = self.shapes.len();
        body.visit(self);
        tail.visit(self);
        let both: Vec<Shape<'a, M>> = self.shapes.split_off(start);
        self.shapes.push(Shape::Threaded(both));
    }
}

/// The chunk at one end of a sequence.
pub struct End<'a, M: Storage> {
    pub elements: Run<'a, M>,
    /// How many of them this version sees.
    pub visible: usize,
}

/// A whole value. The elements of a short one are all in the front end.
pub struct Outline<'a, M: Storage> {
    pub is_short: bool,
    pub ends: [End<'a, M>; 2],
    pub spine: Option<Node<'a, M>>,
}

impl<'a, M: Storage> Outline<'a, M> {
    pub(super) fn of<S: Part<Storage = M>>(value: &'a Handle<S, M>) -> Self {
        let visible = |side: Side| value.contents().ends[side].len();
        let (stored, spine): ([Run<'a, M>; 2], Option<Node<'a, M>>) = match value.form() {
            Form::Short(_) => ([value.stored_run(), Run::EMPTY], None),
            Form::Long(long, _) => (
                Side::BOTH.map(|side| long.ends[side].stored_run()),
                long.spine.0.as_ref().map(|top| Node::new(top.owner(), slice::from_ref(&**top))),
            ),
        };
        let ends: [End<'a, M>; 2] = Side::BOTH.map(|side| End { elements: stored[side], visible: visible(side) });
        Self { is_short: value.is_short(), ends, spine }
    }
}

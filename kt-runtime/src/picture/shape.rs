//! One node at a time as plain data, for drawing a value and for checking its invariants.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::memory::{Borrowed, Bundle, Group, NodeRef, Owner, Part, Ptr, Row, Run, Segment, Slot, Storage, Visitor};
use crate::policy::Policy;
use crate::spine::Spine;
use crate::untyped::Untyped;

/// A field of a node.
pub enum Shape<'a, M: Storage> {
    /// A label such as `Packet Only Green: Node Yellow`, and the fields.
    Variant(&'static str, Vec<Self>),
    Chunk(Run<'a, M>),
    /// The stated position of each member, and the node that holds them.
    Bundle(&'a [i32], Node<'a, M>),
    /// The stated count of the first half, and the pair.
    Pair(usize, Node<'a, M>),
    Node(Node<'a, M>),
    /// The rest of a body, and how many of its elements come before the hole.
    Segment(usize, Node<'a, M>),
    Hole,
    /// A body and its tail.
    Threaded(Vec<Self>),
    /// The stated number of stored values, and the row or the deque.
    Buffer(usize, Vec<Self>),
}

/// An allocation that has not been opened yet.
pub struct Node<'a, M: Storage> {
    pub address: usize,
    pub weight: usize,
    pub nesting: u8,
    fields: Box<dyn Fn() -> Vec<Shape<'a, M>> + 'a>,
}

impl<'a, M: Storage> Node<'a, M> {
    fn new<P: Part<Storage = M>>(node: NodeRef<'a, M>, parts: &'a [P]) -> Self {
        let fields: Box<dyn Fn() -> Vec<Shape<'a, M>> + 'a> = Box::new(|| shapes(parts));
        Self { address: node.address(), weight: node.weight(), nesting: node.nesting(), fields }
    }

    fn of<N: Part<Storage = M>>(node: &'a Ptr<N, M>) -> Self {
        Self::new(node.node_ref(), core::slice::from_ref(&**node))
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
    /// Each group that is open, and where its shapes start.
    open: Vec<(Group, usize)>,
}

impl<'a, M: Storage> Visitor<'a, M> for Recorder<'a, M> {
    /// Not called: every method that would lead here is overridden.
    fn owner(&mut self, _: &'a Owner<M>) {}

    fn open(&mut self, group: Group) {
        self.open.push((group, self.shapes.len()));
    }

    fn close(&mut self) {
        let (group, start): (Group, usize) = self.open.pop().expect("a group is open");
        let fields: Vec<Shape<'a, M>> = self.shapes.split_off(start);
        self.shapes.push(match group {
            Group::Variant(label) => Shape::Variant(label, fields),
            Group::Buffer(len) => Shape::Buffer(len, fields),
        });
    }

    fn node<N: Part<Storage = M>>(&mut self, node: &'a Ptr<N, M>) {
        self.shapes.push(Shape::Node(Node::of(node)));
    }

    fn slot<B: Part<Storage = M>>(&mut self, slot: &'a Slot<B, M>) {
        let shape: Shape<'a, M> = match slot.content() {
            Borrowed::Bundle(bundle) => return self.bundle(bundle),
            Borrowed::Pair(pair) => Shape::Pair(pair.border(), Node::of(pair)),
            Borrowed::Triple(triple) => Shape::Node(Node::of(triple)),
        };
        self.shapes.push(shape);
    }

    fn bundle(&mut self, bundle: &'a Bundle<M>) {
        let node: NodeRef<'a, M> = bundle.node_ref();
        self.shapes.push(match node.as_run() {
            Some(elements) => Shape::Chunk(elements),
            None => Shape::Bundle(bundle.starts(), Node::new(node, bundle.members(node.nesting()))),
        });
    }

    fn row<B: Part<Storage = M>>(&mut self, row: &'a Row<B, M>) {
        let node: Node<'a, M> = Node::new(row.node_ref(), row.as_slice());
        self.shapes.push(Shape::Buffer(row.len(), Vec::from([Shape::Node(node)])));
    }

    fn segment<N: Part<Storage = M>>(&mut self, segment: &'a Segment<N, M>) {
        self.shapes.push(Shape::Segment(segment.before_hole(), Node::of(&segment.0)));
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

/// A whole sequence.
pub struct Outline<'a, M: Storage> {
    pub ends: [End<'a, M>; 2],
    pub spine: Option<Node<'a, M>>,
}

impl<'a, M: Policy> Outline<'a, M> {
    pub(crate) fn of<S: Spine<M>>(value: &'a Untyped<S, M>) -> Self {
        let ends: [End<'a, M>; 2] =
            value.ends.each_ref().map(|end| End { elements: end.stored_run(), visible: end.len() });
        Self { ends, spine: value.middle.0.as_ref().map(Node::of) }
    }
}

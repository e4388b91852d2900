//! One node at a time as plain data, for drawing a value and for checking its invariants.

use alloc::vec::Vec;
use core::convert::Infallible;
use core::mem;

use super::part::Fields;
use super::{Flow, Part, Visitor};
use crate::memory::{Content, Link, Ptr, Slot};
use crate::policy::Policy;

/// A field of a node.
pub enum Shape<'a, T> {
    /// A label such as `Packet Only Green: Node Yellow`, and the fields.
    Variant(&'static str, Vec<Self>),
    /// A chunk's address and elements.
    Chunk(usize, &'a [T]),
    /// The stated count of the first half, and the pair.
    Pair(usize, Node<'a, T>),
    Node(Node<'a, T>),
    /// The rest of a body, and how many of its elements come before the hole.
    Segment(usize, Node<'a, T>),
    Hole,
    /// A body and its tail.
    Threaded(Vec<Self>),
    /// The stated number of stored values, and the deque.
    Buffer(usize, Vec<Self>),
}

/// An allocation that has not been opened yet.
pub struct Node<'a, T> {
    pub address: usize,
    pub weight: usize,
    content: &'a dyn Open<T>,
}

impl<'a, T> Node<'a, T> {
    pub(crate) fn of<N: Part<Element = T, Memory = M>, M: Policy>(node: &'a Ptr<N, M>) -> Self {
        Self { address: node.address(), weight: node.weight(), content: &**node }
    }

    pub fn open(&self) -> Vec<Shape<'a, T>> {
        self.content.open()
    }
}

trait Open<T> {
    fn open(&self) -> Vec<Shape<'_, T>>;
}

impl<P: Part> Open<P::Element> for P {
    fn open(&self) -> Vec<Shape<'_, P::Element>> {
        Recorder(Vec::new()).nested(|recorder| self.visit(recorder))
    }
}

struct Recorder<'a, T>(Vec<Shape<'a, T>>);

impl<'a, T> Recorder<'a, T> {
    fn nested(&mut self, visit: impl FnOnce(&mut Self) -> Flow<Infallible>) -> Vec<Shape<'a, T>> {
        let outer = mem::take(&mut self.0);
        let Flow::Continue(()) = visit(self);
        mem::replace(&mut self.0, outer)
    }

    fn add(&mut self, shape: Shape<'a, T>) -> Flow<Infallible> {
        self.0.push(shape);
        Flow::Continue(())
    }
}

impl<'a, T, M: Policy> Visitor<'a, T, M> for Recorder<'a, T> {
    type Found = Infallible;

    /// Not called: every method that would lead here is overridden.
    fn link(&mut self, _: Link<'a, T, M>) -> Flow<Infallible> {
        Flow::Continue(())
    }

    fn variant(&mut self, label: &'static str, fields: impl Fields<'a, T, M>) -> Flow<Infallible> {
        let fields = self.nested(|recorder| fields.visit(recorder));
        self.add(Shape::Variant(label, fields))
    }

    fn node<N: Part<Element = T, Memory = M>>(&mut self, node: &'a Ptr<N, M>) -> Flow<Infallible> {
        self.add(Shape::Node(Node::of(node)))
    }

    fn slot<B: Part<Element = T, Memory = M>>(&mut self, slot: &'a Slot<T, B, M>) -> Flow<Infallible> {
        self.add(match slot.content() {
            Content::Chunk(elements) => Shape::Chunk(slot.link().address(), elements),
            Content::Pair(pair) => Shape::Pair(pair.border, Node::of(pair)),
            Content::Triple(triple) => Shape::Node(Node::of(triple)),
        })
    }

    fn segment<N: Part<Element = T, Memory = M>>(&mut self, before: usize, node: &'a Ptr<N, M>) -> Flow<Infallible> {
        self.add(Shape::Segment(before, Node::of(node)))
    }

    fn hole(&mut self) -> Flow<Infallible> {
        self.add(Shape::Hole)
    }

    fn threaded(
        &mut self,
        body: &'a impl Part<Element = T, Memory = M>,
        tail: &'a impl Part<Element = T, Memory = M>,
    ) -> Flow<Infallible> {
        let both = self.nested(|recorder| (body, tail).visit(recorder));
        self.add(Shape::Threaded(both))
    }

    fn buffer(&mut self, len: usize, deque: &'a impl Part<Element = T, Memory = M>) -> Flow<Infallible> {
        let deque = self.nested(|recorder| deque.visit(recorder));
        self.add(Shape::Buffer(len, deque))
    }
}

/// The chunk at one end of a sequence.
pub struct End<'a, T> {
    pub address: usize,
    pub elements: &'a [T],
    /// How many of them this version sees.
    pub visible: usize,
}

/// A whole sequence.
pub struct Outline<'a, T> {
    pub ends: [End<'a, T>; 2],
    pub spine: Option<Node<'a, T>>,
    pub chunk_limit: usize,
}

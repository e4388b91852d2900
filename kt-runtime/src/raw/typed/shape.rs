//! One node at a time as plain data, for drawing a value and for checking its invariants.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Debug;
use core::ops::Range;
use core::slice;

use super::value::Typed;
use crate::raw::chunks::Run;
use crate::raw::memory::Storage;
use crate::raw::nodes::Owner;
use crate::raw::parts::{Child, Part, Visitor};
use crate::raw::policy::Policy;

/// A field of a node.
pub enum Shape<'a, M: Storage> {
    /// A label such as `Packet Only Green: Node Yellow`, and the fields.
    Variant(&'static str, Vec<Self>),
    Chunk(Leaf<'a, M>),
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

/// Words the element at an index of a run.
///
/// # Safety
/// The run holds the type that the function was made for.
type Show<M> = unsafe fn(Run<'_, 'static, M>, usize) -> String;

/// Elements of one chunk.
pub struct Leaf<'a, M: Storage> {
    run: Run<'a, 'static, M>,
    /// For the type of those elements.
    show: Option<Show<M>>,
}

impl<M: Storage> Leaf<'_, M> {
    pub fn len(&self) -> usize {
        self.run.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Of the chunk, or zero.
    pub fn address(&self) -> usize {
        self.run.address()
    }

    /// Where in the chunk these elements lie.
    pub fn slots(&self) -> Range<usize> {
        self.run.first_slot()..self.run.first_slot() + self.len()
    }

    /// The element at `index` as `Debug` words it, or nothing if the outline was made without that.
    pub fn show(&self, index: usize) -> String {
        // SAFETY: that is the invariant.
        self.show.map_or(String::new(), |show| unsafe { show(self.run, index) })
    }
}

/// An allocation that has not been opened yet.
pub struct Node<'a, M: Storage> {
    pub address: usize,
    pub weight: usize,
    pub nesting: u8,
    fields: Box<dyn Fn() -> Vec<Shape<'a, M>> + 'a>,
}

impl<'a, M: Storage> Node<'a, M> {
    /// # Safety
    /// `show` is for the elements of `parts`.
    unsafe fn new<P: Part<Storage = M>>(owner: &'a Owner<M>, parts: &'a [P], show: Option<Show<M>>) -> Self {
        let fields = Box::new(move || Recorder { shapes: Vec::new(), open: Vec::new(), show }.record(parts));
        Self { address: owner.address(), weight: owner.weight(), nesting: owner.nesting(), fields }
    }

    pub fn open(&self) -> Vec<Shape<'a, M>> {
        (self.fields)()
    }
}

/// The shapes of `parts`, one level deep.
pub fn shapes<P: Part>(parts: &[P]) -> Vec<Shape<'_, P::Storage>> {
    Recorder { shapes: Vec::new(), open: Vec::new(), show: None }.record(parts)
}

struct Recorder<'a, M: Storage> {
    shapes: Vec<Shape<'a, M>>,
    /// Each variant that is open, and where its shapes start.
    open: Vec<(&'static str, usize)>,
    /// For the elements of the parts that it visits.
    show: Option<Show<M>>,
}

impl<'a, M: Storage> Recorder<'a, M> {
    fn record<P: Part<Storage = M>>(mut self, parts: &'a [P]) -> Vec<Shape<'a, M>> {
        parts.iter().for_each(|part| part.visit(&mut self));
        self.shapes
    }
}

impl<'a, M: Storage> Visitor<'a, M> for Recorder<'a, M> {
    const LOOKS_INSIDE: bool = true;

    fn owner(&mut self, chunk: &'a Owner<M>) {
        self.shapes.extend(chunk.run().map(|run| Shape::Chunk(Leaf { run, show: self.show })));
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
        // SAFETY: it holds the same elements.
        let node: Node<'a, M> = unsafe { Node::new(owner, contents, self.show) };
        self.shapes.push(match sort {
            Child::Node => Shape::Node(node),
            Child::Row => Shape::Row(node),
            Child::Pair(border) => Shape::Pair(border, node),
            Child::Bundle(starts) => Shape::Bundle(starts, node),
        });
    }

    fn segment<P: Part<Storage = M>>(&mut self, owner: &'a Owner<M>, border: usize, contents: &'a P) {
        // SAFETY: it holds the same elements.
        self.shapes.push(Shape::Segment(border, unsafe { Node::new(owner, slice::from_ref(contents), self.show) }));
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

/// A whole value. The elements of a short one are all in the front end.
pub struct Outline<'a, M: Storage> {
    pub is_short: bool,
    /// What this version sees of each.
    pub ends: [Leaf<'a, M>; 2],
    pub spine: Option<Node<'a, M>>,
}

impl<T, S: Part<Storage = M>, M: Policy> Typed<T, S, M> {
    /// With no way to show the elements.
    #[cfg(feature = "test-hooks")]
    pub fn bare_outline(&self) -> Outline<'_, M> {
        // SAFETY: there is nothing to vouch for.
        unsafe { self.outline_with(None) }
    }

    pub fn outline(&self) -> Outline<'_, M>
    where
        T: Debug,
    {
        /// # Safety
        /// `run` holds `T`.
        unsafe fn show<T: Debug, M: Policy>(run: Run<'_, 'static, M>, index: usize) -> String {
            // SAFETY: the caller vouches for it.
            format!("{:?}", unsafe { Typed::<T, (), M>::elements(run) }[index])
        }
        // SAFETY: it is for `T`.
        unsafe { self.outline_with(Some(show::<T, M>)) }
    }

    /// # Safety
    /// `show` is for `T`.
    unsafe fn outline_with(&self, show: Option<Show<M>>) -> Outline<'_, M> {
        // SAFETY: shapes make no owner, and give none out.
        unsafe {
            let (ends, spine) = self.contents();
            let ends: [Leaf<'_, M>; 2] = ends.map(|run| Leaf { run, show });
            let top = spine.and_then(|spine| spine.unbranded());
            let spine = top.map(|top| Node::new(top.owner(), slice::from_ref(&**top), show));
            Outline { is_short: self.is_short(), ends, spine }
        }
    }
}

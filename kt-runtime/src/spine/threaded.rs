//! A packet's body, and the tail that belongs in the hole at its bottom.

use crate::error::Fallible;
use crate::memory::{Graveyard, Ptr};
use crate::policy::Policy;
use crate::side::Side;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor, before_hole};

/// A body, and its tail. The body's counts leave the tail out, so a new tail needs no new body.
#[derive(Clone)]
pub struct Threaded<Body, Tail>(pub Body, pub Tail);

impl<Body: Part, Tail: Part<Element = Body::Element, Memory = Body::Memory>> Part for Threaded<Body, Tail> {
    type Element = Body::Element;
    type Memory = Body::Memory;

    fn visit<'a, V: Visitor<'a, Body::Element, Body::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        visitor.threaded(&self.0, &self.1)
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        let before = before_hole(&self.0);
        if editor.passes(before) {
            if let Some(spot) = self.1.visit_mut(editor) {
                return Some(spot);
            }
            editor.index += before;
        }
        self.0.visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<Body::Memory>) {
        graveyard.fields((self.0, self.1));
    }
}

/// A pointer to a node of a body.
pub struct Segment<N, M: Policy>(Ptr<Holed<N>, M>);

#[derive(Clone)]
struct Holed<N> {
    /// How many of its elements come before the hole.
    before: usize,
    node: N,
}

impl<N: Part<Memory = M>, M: Policy> Segment<N, M> {
    pub fn new(node: N) -> Fallible<Self> {
        // Measured in place, so that a compact source needs the traversal of one type only.
        let mut holed = Holed { before: 0, node };
        holed.before = before_hole(&holed);
        Ptr::new(holed).map(Self)
    }

    pub fn node(&self) -> &N {
        &self.0.node
    }

    pub fn take(self) -> N {
        self.0.take().node
    }

    pub fn unshare(&mut self) -> Fallible<&mut N> {
        Ok(&mut self.0.unshare()?.node)
    }

    /// Records elements added at `side` after `unshare`. Wraps, so that a negative change can be given.
    pub fn gain(&mut self, side: Side, elements: usize) {
        let holed = self.0.gain(elements);
        if side == Side::Front {
            holed.before = holed.before.wrapping_add(elements);
        }
    }
}

impl<N, M: Policy> Clone for Segment<N, M> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<N: Part<Memory = M>, M: Policy> Part for Segment<N, M> {
    type Element = N::Element;
    type Memory = M;

    fn visit<'a, V: Visitor<'a, N::Element, M>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        visitor.segment(self.0.before, &self.0)
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        self.0.visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<M>) {
        self.0.dismantle(graveyard);
    }
}

impl<N: Part> Part for Holed<N> {
    type Element = N::Element;
    type Memory = N::Memory;
    const IS_CONTIGUOUS: bool = false;

    fn visit<'a, V: Visitor<'a, N::Element, N::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        self.node.visit(visitor)
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        if editor.index < self.before {
            self.before = self.before.wrapping_add(editor.change);
        }
        self.node.visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<N::Memory>) {
        self.node.dismantle(graveyard);
    }
}

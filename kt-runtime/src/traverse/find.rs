//! Counting the elements under one node, and finding the child that holds a position.

use core::convert::Infallible;

use super::{Flow, Part, Visitor};
use crate::memory::{Census, Link, Ptr, Source};
use crate::policy::Policy;

/// Whether `index` lies beyond the next `weight` elements. If so, they are taken off it.
#[inline]
pub fn passes(index: &mut usize, weight: usize) -> bool {
    let beyond = *index >= weight;
    if beyond {
        *index -= weight;
    }
    beyond
}

struct Total(usize);

impl<'a, T: 'a, M: Policy> Visitor<'a, T, M> for Total {
    type Found = Infallible;

    fn link(&mut self, link: Link<'a, T, M>) -> Flow<Infallible> {
        self.0 += link.weight();
        Flow::Continue(())
    }
}

/// How many of the user's elements `part` holds.
pub fn weigh(part: &impl Part) -> usize {
    let mut total = Total(0);
    let Flow::Continue(()) = part.visit(&mut total);
    total.0
}

struct BeforeHole(usize);

impl<'a, T: 'a, M: Policy> Visitor<'a, T, M> for BeforeHole {
    type Found = ();

    fn link(&mut self, link: Link<'a, T, M>) -> Flow<()> {
        self.0 += link.weight();
        Flow::Continue(())
    }

    fn segment<N>(&mut self, before: usize, _: &'a Ptr<N, M>) -> Flow<()> {
        self.0 += before;
        Flow::Break(())
    }

    fn hole(&mut self) -> Flow<()> {
        Flow::Break(())
    }

    /// Another packet: its hole is not ours.
    fn threaded(&mut self, body: &'a impl Part, tail: &'a impl Part) -> Flow<()> {
        self.0 += weigh(body) + weigh(tail);
        Flow::Continue(())
    }
}

/// How many elements of `body` come before its hole. It has exactly one, or one segment that leads to it.
pub fn before_hole<P: Part>(body: &P) -> usize {
    if <P::Memory as Policy>::Source::IS_COMPACT {
        return Census::of(body).before_hole;
    }
    let mut total = BeforeHole(0);
    let _ = body.visit(&mut total);
    total.0
}

struct Finder(usize);

impl<'a, T: 'a, M: Policy> Visitor<'a, T, M> for Finder {
    type Found = Link<'a, T, M>;

    fn link(&mut self, link: Link<'a, T, M>) -> Flow<Self::Found> {
        if passes(&mut self.0, link.weight()) { Flow::Continue(()) } else { Flow::Break(link) }
    }

    #[inline]
    fn threaded(
        &mut self,
        body: &'a impl Part<Element = T, Memory = M>,
        tail: &'a impl Part<Element = T, Memory = M>,
    ) -> Flow<Self::Found> {
        // A position in the tail skips the whole body.
        let before = before_hole(body);
        if passes(&mut self.0, before) {
            tail.visit(self)?;
            self.0 += before;
        }
        body.visit(self)
    }
}

/// The child of `node` that holds `index`, which becomes relative to that child.
#[inline]
pub fn find_child<'a, N: Part>(node: &'a N, index: &mut usize) -> Option<Link<'a, N::Element, N::Memory>> {
    let mut finder = Finder(*index);
    let child = node.visit(&mut finder).break_value();
    *index = finder.0;
    child
}

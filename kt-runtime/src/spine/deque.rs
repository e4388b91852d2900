//! The non-catenable deque: its compiled specification, and that with a length.

use core::mem;

use self::indexed::Root;
use super::level::{Erased, Item, Pairing, Stored, ground, unground};
use super::{Cut, Spine};
use crate::chunk::Chunk;
use crate::error::Fallible;
use crate::memory::{Graveyard, Slot};
use crate::policy::Policy;
use crate::side::Side;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor};

/// The indexed types of the deque, and their operations.
#[expect(clippy::type_complexity, reason = "aliases are inlined")]
pub mod indexed {
    use crate::__private::prelude::*;
    use crate::memory::replace_with;
    use crate::spine::array::{Grow, Shrink};
    use crate::spine::level::{Item, Pairing};
    use crate::traverse::{passes, weigh};

    kt_macros::indexed! {
        include!("spec/deque/types.rs");
        include!("spec/deque/digits.rs");
        include!("spec/deque/ends.rs");
        include!("spec/deque/repair.rs");
        include!("spec/deque/split.rs");
    }
}

/// A deque of slots. `push` and `pop` may leave it empty if they fail; the `or_keep` forms change nothing.
pub struct Deque<S: Pairing<Memory = M>, M: Policy> {
    root: Root<S, M, Erased>,
    len: usize,
}

type Parts<S, M> = (Deque<S, M>, Item<S, Erased>, Deque<S, M>);

impl<S: Pairing<Memory = M>, M: Policy> Deque<S, M> {
    pub const EMPTY: Self = Self { root: Root::Empty, len: 0 };

    pub fn len(&self) -> usize {
        self.len
    }

    /// `three`, perhaps with one more at `side`.
    pub fn of_seam(side: Side, more: Option<Item<S, Erased>>, three: [Item<S, Erased>; 3]) -> Fallible<Self> {
        Ok(Self { len: 3 + usize::from(more.is_some()), root: indexed::of_seam(side, more, three)? })
    }

    pub fn push(&mut self, side: Side, item: Item<S, Erased>) -> Fallible<()> {
        self.push_on(side, item, |root| mem::replace(root, Root::Empty))
    }

    pub fn push_or_keep(&mut self, side: Side, item: Item<S, Erased>) -> Fallible<()> {
        self.push_on(side, item, |root| root.clone())
    }

    pub fn pop(&mut self, side: Side) -> Fallible<Option<Item<S, Erased>>> {
        self.pop_from(side, |root| mem::replace(root, Root::Empty))
    }

    pub fn pop_or_keep(&mut self, side: Side) -> Fallible<Option<Item<S, Erased>>> {
        self.pop_from(side, |root| root.clone())
    }

    /// `obtain` gives the root to rebuild, if the change does not fit in place.
    #[inline(never)]
    fn push_on(&mut self, side: Side, item: Item<S, Erased>, obtain: Obtain<S, M>) -> Fallible<()> {
        if let Some(item) = indexed::push_in_place(&mut self.root, side, item)? {
            self.root = indexed::push(obtain(&mut self.root), side, item)?;
        }
        self.len += 1;
        Ok(())
    }

    #[inline(never)]
    fn pop_from(&mut self, side: Side, obtain: Obtain<S, M>) -> Fallible<Option<Item<S, Erased>>> {
        let mut item = indexed::pop_in_place(&mut self.root, side)?;
        if item.is_none() {
            (item, self.root) = indexed::pop(obtain(&mut self.root), side)?;
        }
        self.len -= usize::from(item.is_some());
        Ok(item)
    }

    /// Adds the nearest `count` of `source`, which lies at `side`.
    pub fn take_from(&mut self, side: Side, count: usize, source: &mut Self) -> Fallible<()> {
        for _ in 0..count {
            if let Some(item) = source.pop(side.opposite())? {
                self.push(side, item)?;
            }
        }
        Ok(())
    }

    pub fn split(&self, index: &mut usize) -> Fallible<Option<Parts<S, M>>> {
        let Some((len, before, hit, after)) = indexed::split_root(&self.root, index)? else { return Ok(None) };
        Ok(Some((Self { root: before, len }, hit, Self { root: after, len: self.len - len - 1 })))
    }
}

type Obtain<S, M> = fn(&mut Root<S, M, Erased>) -> Root<S, M, Erased>;

impl<S: Pairing<Memory = M>, M: Policy> Clone for Deque<S, M> {
    fn clone(&self) -> Self {
        Self { root: self.root.clone(), len: self.len }
    }
}

impl<S: Pairing<Memory = M>, M: Policy> Part for Deque<S, M> {
    type Element = S::Element;
    type Memory = M;

    fn visit<'a, V: Visitor<'a, S::Element, M>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        visitor.buffer(self.len, &self.root)
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        self.root.visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<M>) {
        self.root.dismantle(graveyard);
    }
}

/// The spine of a `Deque`. Its slots never hold a triple, so any part will do for that type.
pub type DequeSpine<T, M> = Deque<Slot<T, NoTriple<T, M>, M>, M>;

pub struct NoTriple<T, M>(core::convert::Infallible, core::marker::PhantomData<fn() -> (T, M)>);

impl<T, M> Clone for NoTriple<T, M> {
    fn clone(&self) -> Self {
        match self.0 {}
    }
}

impl<T, M: Policy> Part for NoTriple<T, M> {
    type Element = T;
    type Memory = M;

    fn visit<'a, V: Visitor<'a, T, M>>(&'a self, _: &mut V) -> Flow<V::Found> {
        match self.0 {}
    }

    fn visit_mut(&mut self, _: &mut Editor) -> Edit<'_, Self> {
        match self.0 {}
    }

    fn dismantle(self, _: &mut Graveyard<M>) {}
}

impl<T, M: Policy> Spine for DequeSpine<T, M> {
    const EMPTY: Self = Self::EMPTY;

    fn push(&mut self, side: Side, chunk: Chunk<T, M>) -> Fallible<()> {
        self.push_or_keep(side, ground::<_, _, _, Erased>(chunk).into_item())
    }

    fn pop(&mut self, side: Side) -> Fallible<Option<Chunk<T, M>>> {
        Ok(self.pop_or_keep(side)?.map(chunk_of))
    }

    fn split(&self, index: &mut usize) -> Fallible<Option<Cut<Self>>> {
        Ok(self.split(index)?.map(|(before, hit, after)| (before, chunk_of(hit), after)))
    }
}

fn chunk_of<T, M: Policy>(item: Item<Slot<T, NoTriple<T, M>, M>, Erased>) -> Chunk<T, M> {
    unground(Stored::<_, Erased>::from_item(item))
}

//! The non-catenable deque: its compiled specification, and that with a length.

use core::mem;

use self::indexed::Root;
use super::level::{Erased, Item, Pairing};
use crate::error::Fallible;
use crate::memory::Graveyard;
use crate::policy::Policy;
use crate::side::Side;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor};

/// The indexed types of the deque, and their operations.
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

/// Whether a step that fails must leave its operand as it was. That costs a copy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnFailure {
    Keep,
    Discard,
}

/// A deque of slots.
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

    #[inline(never)]
    pub fn push(&mut self, side: Side, item: Item<S, Erased>, on_failure: OnFailure) -> Fallible<()> {
        if let Some(item) = indexed::push_in_place(&mut self.root, side, item)? {
            self.root = indexed::push(self.root_to_rebuild(on_failure), side, item)?;
        }
        self.len += 1;
        Ok(())
    }

    #[inline(never)]
    pub fn pop(&mut self, side: Side, on_failure: OnFailure) -> Fallible<Option<Item<S, Erased>>> {
        let mut item = indexed::pop_in_place(&mut self.root, side)?;
        if item.is_none() {
            (item, self.root) = indexed::pop(self.root_to_rebuild(on_failure), side)?;
        }
        self.len -= usize::from(item.is_some());
        Ok(item)
    }

    fn root_to_rebuild(&mut self, on_failure: OnFailure) -> Root<S, M, Erased> {
        match on_failure {
            OnFailure::Keep => self.root.clone(),
            OnFailure::Discard => mem::replace(&mut self.root, Root::Empty),
        }
    }

    pub fn split(&self, index: &mut usize) -> Fallible<Option<Parts<S, M>>> {
        let Some((len, before, hit, after)) = indexed::split_root(&self.root, index)? else { return Ok(None) };
        Ok(Some((Self { root: before, len }, hit, Self { root: after, len: self.len - len - 1 })))
    }
}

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

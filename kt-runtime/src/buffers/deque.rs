//! The non-catenable deque: its compiled specification, and that with a length.

use core::mem;

use self::indexed::Root;
use crate::kit::{Erased, Item};
use crate::memory::Fallible;
use crate::parts::{Part, Slot, Tagged, WithLen, share};
use crate::policy::Policy;
use crate::side::Side;

/// The indexed types of the deque, and their operations.
pub mod indexed {
    use crate::kit::basics::*;
    use crate::kit::{Grow, Item as AnyItem, Shrink, pair, unpair};
    use crate::parts::replace_with;

    kt_macros::indexed! {
        include!("spec/colors.rs");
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
pub type Deque<B, M> = WithLen<Root<B, M, Erased>>;

/// What lies before a slot, the slot, and what lies after it.
pub type Cut<X, B, M> = Fallible<Option<(X, Slot<B, M>, X)>>;

impl<B: Part<Storage = M>, M: Policy> Deque<B, M> {
    pub(crate) const EMPTY: Self = Self { content: Root::Empty, len: 0 };

    #[inline(never)]
    pub(crate) fn push(&mut self, side: Side, slot: Slot<B, M>, on_failure: OnFailure) -> Fallible<()> {
        if let Some(item) = indexed::push_in_place(side, Tagged::new(slot), &mut self.content)? {
            self.content = indexed::push(side, item, self.root_to_rebuild(on_failure))?;
        }
        self.len += 1;
        Ok(())
    }

    #[inline(never)]
    pub(crate) fn pop(&mut self, side: Side, on_failure: OnFailure) -> Fallible<Option<Slot<B, M>>> {
        let mut item: Option<Item<B, M, Erased>> = indexed::pop_in_place(side, &mut self.content)?;
        if item.is_none() {
            (item, self.content) = indexed::pop(side, self.root_to_rebuild(on_failure))?;
        }
        self.len -= usize::from(item.is_some());
        Ok(item.map(Tagged::untagged))
    }

    fn root_to_rebuild(&mut self, on_failure: OnFailure) -> Root<B, M, Erased> {
        match on_failure {
            OnFailure::Keep => share(&self.content),
            OnFailure::Discard => mem::replace(&mut self.content, Root::Empty),
        }
    }

    pub(crate) fn split(&self, index: &mut usize) -> Cut<Self, B, M> {
        let Some((len, before, hit, after)) = indexed::split_root(&self.content, index)? else { return Ok(None) };
        Ok(Some((Self { content: before, len }, hit.untagged(), Self { content: after, len: self.len - len - 1 })))
    }
}

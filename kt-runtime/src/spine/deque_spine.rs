//! The spine of a `Deque`: the non-catenable deque of bundles, or another spine without its concatenation.

use core::marker::PhantomData;

use crate::raw::{Bundle, Fallible, Gap, Part, Policy, Side, Slot, Spine, Tagged, Visitor, share};
use crate::spine::buffers::deque::{self, Root};
use crate::spine::kit::{Erased, Item, Stored, unstore_bundle};

/// The spine of a `Deque`: the spine `C`, with no concatenation.
// rustc quotes the next line to a user who concatenates a `Deque`.
pub struct DequeSpine<M: Policy, C = DequeTree<M>>(C, PhantomData<M>); // No concatenation: use a `Cadeque`.

// SAFETY: it shows its one part.
unsafe impl<M: Policy, C: Spine<M>> Part for DequeSpine<M, C> {
    type Storage = M;

    #[inline]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        self.0.visit(visitor);
    }
}

// SAFETY: it passes each call on.
unsafe impl<M: Policy, C: Spine<M>> Spine<M> for DequeSpine<M, C> {
    const EMPTY: Self = Self(C::EMPTY, PhantomData);
    const MOST_NODES: [usize; 3] = [C::MOST_NODES[0], C::MOST_NODES[1], 0];

    #[inline]
    fn is_void(&self) -> bool {
        self.0.is_void()
    }

    #[inline]
    fn push(&mut self, side: Side, bundle: Bundle<M>) -> Fallible<()> {
        self.0.push(side, bundle)
    }

    #[inline]
    fn pop(&mut self, side: Side) -> Fallible<Option<Bundle<M>>> {
        self.0.pop(side)
    }

    #[inline]
    fn split(&self, index: &mut usize, kept: Option<Side>) -> Fallible<Option<(Self, Bundle<M>, Self)>> {
        let cut: Option<(C, Bundle<M>, C)> = self.0.split(index, kept)?;
        Ok(cut.map(|(before, hit, after)| (Self(before, PhantomData), hit, Self(after, PhantomData))))
    }
}

/// The papers' deque, which a [`DequeSpine`] is made of unless it has a small capacity.
// Its slots never hold a triple, so any part will do for that type.
pub struct DequeTree<M: Policy>(Root<Gap<M>, M, Erased>);

// SAFETY: it shows its one part.
unsafe impl<M: Policy> Part for DequeTree<M> {
    type Storage = M;

    #[inline]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        self.0.visit(visitor);
    }
}

fn bundle_of<M: Policy>(item: Item<Gap<M>, M, Erased>) -> Bundle<M> {
    unstore_bundle(Stored::<_, _, Erased>::new(item.untagged()))
}

// SAFETY: it gives back only bundles that were pushed into it, since it has no other way to get one.
unsafe impl<M: Policy> Spine<M> for DequeTree<M> {
    const EMPTY: Self = Self(Root::Empty);
    const MOST_NODES: [usize; 3] = [9, 9, 0];

    fn is_void(&self) -> bool {
        matches!(self.0, Root::Empty)
    }

    fn push(&mut self, side: Side, bundle: Bundle<M>) -> Fallible<()> {
        if let Some(item) = deque::push_in_place(side, Tagged::new(Slot::of_bundle(bundle)), &mut self.0)? {
            self.0 = deque::push(side, item, share(&self.0))?;
        }
        Ok(())
    }

    fn pop(&mut self, side: Side) -> Fallible<Option<Bundle<M>>> {
        let mut item: Option<Item<Gap<M>, M, Erased>> = deque::pop_in_place(side, &mut self.0)?;
        if item.is_none() {
            (item, self.0) = deque::pop(side, share(&self.0))?;
        }
        Ok(item.map(bundle_of))
    }

    fn split(&self, index: &mut usize, _: Option<Side>) -> Fallible<Option<(Self, Bundle<M>, Self)>> {
        Ok(deque::split_root(&self.0, index)?.map(|(before, hit, after)| (Self(before), bundle_of(hit), Self(after))))
    }
}

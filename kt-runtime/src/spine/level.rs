//! Trusted: a stored value is at the level that its type states.
//!
//! Operations are generic in their level, so rustc refuses to mix two. They are instantiated at [`Erased`]
//! alone, which keeps one finite copy of the code. Only this module wraps and unwraps a slot.

use core::marker::PhantomData;

use crate::chunk::Chunk;
use crate::error::Fallible;
use crate::memory::{Content, Graveyard, Slot};
use crate::policy::Policy;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor, weigh};

mod sealed {
    pub trait Sealed {}
}

pub trait Level: sealed::Sealed + Sized + 'static {
    type Next: Level;

    fn erase<X: Leveled>(value: X::At<Self>) -> X::At<Erased>;
    fn restore<X: Leveled>(value: X::At<Erased>) -> X::At<Self>;
    fn restore_mut<X: Leveled>(value: &mut X::At<Erased>) -> &mut X::At<Self>;
}

/// The level that holds the user's chunks.
#[diagnostic::on_unimplemented(message = "a chunk belongs at the top level, and `{Self}` is not known to be it")]
pub trait Top: Level {}

pub type Next<L> = <L as Level>::Next;

pub enum Erased {}

impl sealed::Sealed for Erased {}

impl Level for Erased {
    type Next = Self;

    fn erase<X: Leveled>(value: X::At<Self>) -> X::At<Self> {
        value
    }

    fn restore<X: Leveled>(value: X::At<Self>) -> X::At<Self> {
        value
    }

    fn restore_mut<X: Leveled>(value: &mut X::At<Self>) -> &mut X::At<Self> {
        value
    }
}

impl Top for Erased {}

/// A type that exists at every level.
pub trait Leveled {
    type At<L: Level>;
}

/// Defines a slot that is known to be at level `L`.
macro_rules! leveled_slot {
    ($(#[$doc:meta])* $Name:ident) => {
        $(#[$doc])*
        pub struct $Name<S, L>(S, PhantomData<fn() -> L>);

        impl<S: Part, L> $Name<S, L> {
            pub fn weight(&self) -> usize {
                weigh(&self.0)
            }
        }

        impl<S: Clone, L> Clone for $Name<S, L> {
            fn clone(&self) -> Self {
                Self(self.0.clone(), PhantomData)
            }
        }

        impl<S: Part, L> Part for $Name<S, L> {
            type Element = S::Element;
            type Memory = S::Memory;

            fn visit<'a, V: Visitor<'a, S::Element, S::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
                self.0.visit(visitor)
            }

            fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
                self.0.visit_mut(editor)
            }

            fn dismantle(self, graveyard: &mut Graveyard<S::Memory>) {
                self.0.dismantle(graveyard);
            }
        }
    };
}

leveled_slot! {
    /// In a cadeque: a Ground at the top level, and a Small or a Big of the level above at any other.
    Stored
}

leveled_slot! {
    /// In a deque: a stored value at the top level, and a pair from the level above at any other.
    Item
}

/// A slot tells what it holds anyway, so a broken promise panics rather than reads wrongly.
#[cold]
fn wrong_level() -> ! {
    unreachable!("a stored value is at its stated level")
}

pub fn ground<T, B: Part<Element = T, Memory = M>, M: Policy, L: Top>(chunk: Chunk<T, M>) -> Stored<Slot<T, B, M>, L> {
    Stored(Slot::of_chunk(chunk), PhantomData)
}

pub fn unground<T, B: Part<Element = T, Memory = M>, M: Policy, L: Top>(
    stored: Stored<Slot<T, B, M>, L>,
) -> Chunk<T, M> {
    let Content::Chunk(chunk) = stored.0.into_content() else { wrong_level() };
    chunk
}

pub fn store<T, B, M: Policy, L: Level>(triple: B::At<L>) -> Fallible<Stored<Slot<T, B, M>, Next<L>>>
where
    B: Part<Element = T, Memory = M> + Leveled<At<Erased> = B>,
{
    Ok(Stored(Slot::of_triple(L::erase::<B>(triple))?, PhantomData))
}

pub fn unstore<T, B, M: Policy, L: Level>(stored: Stored<Slot<T, B, M>, Next<L>>) -> B::At<L>
where
    B: Part<Element = T, Memory = M> + Leveled<At<Erased> = B>,
{
    let Content::Triple(triple) = stored.0.into_content() else { wrong_level() };
    L::restore::<B>(triple.take())
}

/// A slot, as the deque sees it.
pub trait Pairing: Part {
    fn pair<L: Level>(items: [Item<Self, L>; 2]) -> Fallible<Item<Self, Next<L>>>;
    fn unpair<L: Level>(pair: Item<Self, Next<L>>) -> [Item<Self, L>; 2];
}

impl<T, B: Part<Element = T, Memory = M>, M: Policy> Pairing for Slot<T, B, M> {
    fn pair<L: Level>([first, second]: [Item<Self, L>; 2]) -> Fallible<Item<Self, Next<L>>> {
        Ok(Item(Self::of_pair([first.0, second.0])?, PhantomData))
    }

    fn unpair<L: Level>(pair: Item<Self, Next<L>>) -> [Item<Self, L>; 2] {
        let Content::Pair(pair) = pair.0.into_content() else { wrong_level() };
        let [first, second] = pair.take().halves;
        [Item(first, PhantomData), Item(second, PhantomData)]
    }
}

/// A buffer forgets its level inside, so that all levels and sizes share one deque. It restores the same one.
impl<S, L> Stored<S, L> {
    pub(super) fn into_item(self) -> Item<S, Erased> {
        Item(self.0, PhantomData)
    }

    pub(super) fn from_item(item: Item<S, Erased>) -> Self {
        Self(item.0, PhantomData)
    }
}

/// The place in a body where the tail belongs. It remembers the level that the tail has forgotten.
pub struct Hole<S, L>(PhantomData<fn() -> (S, L)>);

impl<S, L: Level> Hole<S, L> {
    pub fn dig<X: Leveled<At<L> = X>>(tail: X) -> (Self, X::At<Erased>) {
        (Self(PhantomData), L::erase::<X>(tail))
    }

    pub fn fill<X: Leveled<At<Erased> = X>>(self, tail: X) -> X::At<L> {
        L::restore::<X>(tail)
    }

    pub fn fill_mut<'a, X: Leveled<At<Erased> = X>>(&self, tail: &'a mut X) -> &'a mut X::At<L> {
        L::restore_mut::<X>(tail)
    }
}

impl<S, L> Clone for Hole<S, L> {
    fn clone(&self) -> Self {
        Self(PhantomData)
    }
}

impl<S: Part, L> Part for Hole<S, L> {
    type Element = S::Element;
    type Memory = S::Memory;

    fn visit<'a, V: Visitor<'a, S::Element, S::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        visitor.hole()
    }

    fn visit_mut(&mut self, _: &mut Editor) -> Edit<'_, Self> {
        None
    }

    fn dismantle(self, _: &mut Graveyard<S::Memory>) {}
}

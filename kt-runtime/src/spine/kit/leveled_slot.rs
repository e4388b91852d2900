//! Invariant: a stored value is at the level that its type states. Only this module wraps and unwraps a slot.

use core::marker::PhantomData;

use super::level::{Erased, Level, Leveled, Next, Top};
use crate::raw::fault::fault;
use crate::raw::{Bundle, Fallible, Part, Slot, Storage, Tagged};

/// Tags a slot of a cadeque: a Ground, which is a bundle, at the top level, and a Small or a Big of the level above at any other.
pub struct InCadeque<L>(PhantomData<L>);

/// Tags a slot of a deque: a stored value at the top level, and a pair from the level above at any other.
pub struct InDeque<L>(PhantomData<L>);

/// `B` is the type of a stored triple.
pub type Stored<B, M, L> = Tagged<Slot<B, M>, InCadeque<L>>;
pub type Item<B, M, L> = Tagged<Slot<B, M>, InDeque<L>>;

/// A slot tells what it holds anyway, so a broken promise panics rather than reads wrongly.
#[cold]
fn wrong_level() -> ! {
    fault("a stored value is at its stated level")
}

#[inline]
pub fn store_bundle<B: Part<Storage = M>, M: Storage, L: Top>(bundle: Bundle<M>) -> Stored<B, M, L> {
    Tagged::new(Slot::of_bundle(bundle))
}

#[inline]
pub fn unstore_bundle<B: Part<Storage = M>, M: Storage, L: Top>(stored: Stored<B, M, L>) -> Bundle<M> {
    stored.untagged().into_bundle().unwrap_or_else(|| wrong_level())
}

pub fn store<B, M: Storage, L: Level>(triple: B::At<L>) -> Fallible<Stored<B, M, Next<L>>>
where
    B: Part<Storage = M> + Leveled<At<Erased> = B>,
{
    Slot::of_triple(L::erase::<B>(triple)).map(Tagged::new)
}

pub fn unstore<B, M: Storage, L: Level>(stored: Stored<B, M, Next<L>>) -> B::At<L>
where
    B: Part<Storage = M> + Leveled<At<Erased> = B>,
{
    let Some(triple) = stored.untagged().into_triple() else { wrong_level() };
    L::restore::<B>(triple.into_inner())
}

#[inline]
pub fn pair<B: Part<Storage = M>, M: Storage, L: Level>(items: [Item<B, M, L>; 2]) -> Fallible<Item<B, M, Next<L>>> {
    let [first, second]: [Item<B, M, L>; 2] = items;
    Slot::of_pair([first.untagged(), second.untagged()]).map(Tagged::new)
}

#[inline]
pub fn unpair<B: Part<Storage = M>, M: Storage, L: Level>(pair: Item<B, M, Next<L>>) -> [Item<B, M, L>; 2] {
    let Some([first, second]) = pair.untagged().into_halves() else { wrong_level() };
    [Tagged::new(first), Tagged::new(second)]
}

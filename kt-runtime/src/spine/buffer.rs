//! Trusted: a buffer holds at least as many stored values as its type states.
//!
//! Only this module can make a buffer, and each method's signature is the arithmetic of what it does.

use core::marker::PhantomData;

use super::deque::OnFailure::{Discard, Keep};
use super::level::{Pairing, Stored};
use super::shelf::Shelf;
use super::size::{AtLeast, Number, Plus, Size, Sum, Surplus};
use crate::error::Fallible;
use crate::memory::Graveyard;
use crate::policy::Policy;
use crate::side::Side;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor, weigh};

/// A deque of at least `N` stored values of level `L`.
pub struct Buffer<S: Pairing<Memory = M>, M: Policy, L, N>(Shelf<S, M>, PhantomData<fn() -> (L, N)>);

/// A buffer of at least `N` that was found to be short, so that moving it piece by piece takes constant time.
pub struct Few<S: Pairing<Memory = M>, M: Policy, L, N>(Buffer<S, M, L, N>);

type Two<S, L> = [Stored<S, L>; 2];
type Cut<S, M, L> = (Buffer<S, M, L, Size<0>>, Stored<S, L>, Buffer<S, M, L, Size<0>>);

/// A buffer of `N` that was found to hold `K`, or not to.
type Measured<S, M, L, N, K> = Result<Buffer<S, M, L, K>, Few<S, M, L, N>>;

/// A part that was taken out, and a buffer of what is left.
type Taken<X, S, M, L, N> = Fallible<(X, Buffer<S, M, L, N>)>;

/// A buffer that gained three, and its donor.
type Transfer<S, M, L, N, K> = Taken<Buffer<S, M, L, Sum<N, 3>>, S, M, L, Surplus<K, 3>>;

fn promised<X>(popped: Option<X>) -> X {
    popped.expect("a buffer holds at least its stated size")
}

/// Apart from the method, so that all sizes share it.
fn trade<S: Pairing<Memory = M>, M: Policy, L>(
    shelf: &mut Shelf<S, M>,
    least: usize,
    side: Side,
    hand: &mut Option<Stored<S, L>>,
) -> Fallible<usize> {
    if let Some(stored) = hand.take() {
        let weight = stored.weight();
        return shelf.push(side, stored.into_item(), Keep).map(|()| weight);
    }
    if shelf.len() > least {
        *hand = shelf.pop(side, Keep)?.map(Stored::from_item);
    }
    Ok(hand.as_ref().map_or(0, |popped| popped.weight().wrapping_neg()))
}

impl<S: Pairing<Memory = M>, M: Policy, L> Buffer<S, M, L, Size<0>> {
    pub fn empty() -> Self {
        Self(Shelf::EMPTY, PhantomData)
    }
}

impl<S: Pairing<Memory = M>, M: Policy, L> Buffer<S, M, L, Size<3>> {
    /// `two`, with `inner` and perhaps `outer` added at `side`.
    pub fn of_seam(side: Side, outer: Option<Stored<S, L>>, inner: Stored<S, L>, two: Two<S, L>) -> Fallible<Self> {
        let [first, second] = two;
        let (first, second) = (Some(first), Some(second));
        let items = match side {
            Side::Front => [outer, Some(inner), first, second],
            Side::Back => [first, second, Some(inner), outer],
        };
        Ok(Self(Shelf::of(items.into_iter().flatten().map(Stored::into_item))?, PhantomData))
    }
}

impl<S: Pairing<Memory = M>, M: Policy, L, N> Buffer<S, M, L, N> {
    fn restated<K>(self) -> Buffer<S, M, L, K> {
        Buffer(self.0, PhantomData)
    }

    pub fn weight(&self) -> usize {
        weigh(self)
    }

    pub fn weaken<K>(self) -> Buffer<S, M, L, K>
    where
        N: AtLeast<K>,
    {
        self.restated()
    }

    /// Measures the buffer.
    pub fn at_least<K: Number>(self) -> Measured<S, M, L, N, K> {
        if self.0.len() >= K::VALUE { Ok(self.restated()) } else { Err(Few(self)) }
    }

    /// In place: pushes the value in `hand`, or else pops into it if the buffer holds more than it promises.
    /// Returns the change in weight, wrapped. If it fails, the buffer is as it was.
    pub fn trade(&mut self, side: Side, hand: &mut Option<Stored<S, L>>) -> Fallible<usize>
    where
        N: Number,
    {
        trade(&mut self.0, N::VALUE, side, hand)
    }

    pub fn push(mut self, side: Side, stored: Stored<S, L>) -> Fallible<Buffer<S, M, L, Sum<N, 1>>>
    where
        N: Plus<Size<1>>,
    {
        self.0.push(side, stored.into_item(), Discard)?;
        Ok(self.restated())
    }

    pub fn push_two(mut self, side: Side, [first, second]: Two<S, L>) -> Fallible<Buffer<S, M, L, Sum<N, 2>>>
    where
        N: Plus<Size<2>>,
    {
        let (outer, inner) = side.facing(first, second);
        self.0.push(side, inner.into_item(), Discard)?;
        self.0.push(side, outer.into_item(), Discard)?;
        Ok(self.restated())
    }

    pub fn pop(mut self, side: Side) -> Taken<Stored<S, L>, S, M, L, Surplus<N, 1>>
    where
        N: AtLeast<Size<1>>,
    {
        Ok((Stored::from_item(promised(self.0.pop(side, Discard)?)), self.restated()))
    }

    pub fn pop_two(mut self, side: Side) -> Taken<Two<S, L>, S, M, L, Surplus<N, 2>>
    where
        N: AtLeast<Size<2>>,
    {
        let (first, second) = side.facing(promised(self.0.pop(side, Discard)?), promised(self.0.pop(side, Discard)?));
        Ok(([Stored::from_item(first), Stored::from_item(second)], self.restated()))
    }

    /// Adds all of `few`, which lies at `side`.
    pub fn absorb<K>(mut self, side: Side, mut few: Few<S, M, L, K>) -> Fallible<Buffer<S, M, L, N::Sum>>
    where
        N: Plus<K>,
    {
        self.0.take_from(side, few.0.0.len(), &mut few.0.0)?;
        Ok(self.restated())
    }

    /// Adds the nearest three of `donor`, which lies at `side`.
    pub fn take_three<K>(mut self, side: Side, mut donor: Buffer<S, M, L, K>) -> Transfer<S, M, L, N, K>
    where
        N: Plus<Size<3>>,
        K: AtLeast<Size<3>>,
    {
        self.0.take_from(side, 3, &mut donor.0)?;
        Ok((self.restated(), donor.restated()))
    }

    /// Cuts around the stored value that holds element `index`, which becomes relative to that value.
    /// If the buffer ends sooner, its weight is taken off `index`.
    pub fn split(&self, index: &mut usize) -> Fallible<Option<Cut<S, M, L>>> {
        let Some((before, hit, after)) = self.0.split(index)? else { return Ok(None) };
        Ok(Some((Buffer(before, PhantomData), Stored::from_item(hit), Buffer(after, PhantomData))))
    }
}

impl<S: Pairing<Memory = M>, M: Policy, L> Few<S, M, L, Size<6>> {
    /// The first six that `next` pops from `side` of something, if it has that many.
    pub fn gather(side: Side, next: &mut dyn FnMut() -> Fallible<Option<Stored<S, L>>>) -> Fallible<Option<Self>> {
        let mut six = Shelf::EMPTY;
        for _ in 0..6 {
            let Some(stored) = next()? else { return Ok(None) };
            six.push(side.opposite(), stored.into_item(), Discard)?;
        }
        Ok(Some(Self(Buffer(six, PhantomData))))
    }
}

impl<S: Pairing<Memory = M>, M: Policy, L, N> Few<S, M, L, N> {
    pub fn into_buffer(self) -> Buffer<S, M, L, N> {
        self.0
    }

    pub fn push_two(self, side: Side, two: Two<S, L>) -> Fallible<Few<S, M, L, Sum<N, 2>>>
    where
        N: Plus<Size<2>>,
    {
        self.0.push_two(side, two).map(Few)
    }

    /// Hands over every value, starting at `side`.
    pub fn drain(mut self, side: Side, sink: &mut dyn FnMut(Stored<S, L>) -> Fallible<()>) -> Fallible<()> {
        while let Some(item) = self.0.0.pop(side, Discard)? {
            sink(Stored::from_item(item))?;
        }
        Ok(())
    }
}

impl<S: Pairing<Memory = M>, M: Policy, L, N> Clone for Buffer<S, M, L, N> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<S: Pairing<Memory = M>, M: Policy, L, N> Part for Buffer<S, M, L, N> {
    type Element = S::Element;
    type Memory = M;

    fn visit<'a, V: Visitor<'a, S::Element, M>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        self.0.visit(visitor)
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        self.0.visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<M>) {
        self.0.dismantle(graveyard);
    }
}

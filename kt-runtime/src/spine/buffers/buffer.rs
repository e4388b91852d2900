//! Invariant: a buffer holds at least as many stored values as its type states, and a `Few` also at most.
//!
//! Only this module can make either, and each method's signature is the arithmetic of what it does.

use core::marker::PhantomData;

use super::any_buffer::{self, Buffer as AnyBuffer};
use super::rows::{AnyLoad, Measured};
use crate::raw::{Either, Fallible, Part, Policy, Row, RowOr, Side, Tagged};
use crate::spine::kit::{AtLeast, Literal, Plus, Short, Size, Stored, Sum, Surplus};

/// Tags a buffer that holds at least `N` values of level `L`.
pub struct Holding<L, N>(PhantomData<(L, N)>);

/// A deque of at least `N` stored values of level `L`. `B` is the type of a stored triple.
pub type Buffer<B, M, L, N> = Tagged<AnyBuffer<B, M>, Holding<L, N>>;

/// From `N` to `Most` stored values: few enough to lie in one row.
pub struct Few<B, M: Policy, L, N, Most>(Row<B, M>, Marker<(L, N, Most)>);

type Marker<X> = PhantomData<fn() -> X>;

/// What one push adds at level `L`: a stored value, or a few.
pub type Load<B, M, L> = Tagged<AnyLoad<B, M>, L>;

type Two<B, M, L> = [Stored<B, M, L>; 2];
type Cut<B, M, L> = (Buffer<B, M, L, Size<0>>, Stored<B, M, L>, Buffer<B, M, L, Size<0>>);
type Measurement<B, M, L, N, K> = Measured<Buffer<B, M, L, K>, Few<B, M, L, N, Surplus<K, 1>>>;

type Trio<B, M, L> = Buffer<B, M, L, Size<3>>;

/// A part that was taken out, and a buffer of what is left.
type Taken<X, B, M, L, N> = Fallible<(X, Buffer<B, M, L, N>)>;

/// A buffer that gained three, and its donor.
type Refilled<B, M, L, N, K> = Taken<Buffer<B, M, L, Sum<N, 3>>, B, M, L, Surplus<K, 3>>;

/// A `Few` that gained `K`.
type Grown<B, M, L, N, Most, const K: usize> = Fallible<Few<B, M, L, Sum<N, K>, Sum<Most, K>>>;

#[inline]
pub fn load_of<B, M: Policy, L>(stored: Stored<B, M, L>) -> Load<B, M, L> {
    Tagged::new(AnyLoad::One(stored.untagged()))
}

impl<B: Part<Storage = M>, M: Policy, L> Few<B, M, L, Size<0>, Size<0>> {
    pub fn empty() -> Self {
        Self(Row::EMPTY, PhantomData)
    }

    /// Ends a `Few` that has nothing left.
    pub fn finish(self) {}
}

/// `two`, with `inner` and perhaps `outer` added at `side`.
pub fn seam<B: Part<Storage = M>, M: Policy, L>(
    side: Side,
    outer: Option<Stored<B, M, L>>,
    inner: Stored<B, M, L>,
    [first, second]: Two<B, M, L>,
) -> Fallible<Buffer<B, M, L, Size<3>>> {
    let ([inner, first, second], mut row) = ([inner, first, second].map(Tagged::untagged), Row::EMPTY);
    match (side, outer.map(Tagged::untagged)) {
        (Side::Front, None) => row.push(Side::Back, [inner, first, second]),
        (Side::Back, None) => row.push(Side::Back, [first, second, inner]),
        (Side::Front, Some(outer)) => row.push(Side::Back, [outer, inner, first, second]),
        (Side::Back, Some(outer)) => row.push(Side::Back, [first, second, inner, outer]),
    }?;
    Ok(Tagged::new(RowOr::new(Either::Row(row))))
}

impl<B: Part<Storage = M>, M: Policy, L, N> Buffer<B, M, L, N> {
    #[inline]
    fn restated<K>(self) -> Buffer<B, M, L, K> {
        Tagged::new(self.untagged())
    }

    #[inline]
    fn grown<K>(mut self, side: Side, load: AnyLoad<B, M>) -> Fallible<Buffer<B, M, L, K>> {
        any_buffer::push(side, load, self.inner_mut())?;
        Ok(self.restated())
    }

    #[inline]
    pub fn weaken<K>(self) -> Buffer<B, M, L, K>
    where
        N: AtLeast<K>,
    {
        self.restated()
    }

    /// Measures the buffer. One with a deque has a full row, which is more than any `K`.
    #[inline]
    pub fn at_least<K: Literal + AtLeast<Size<1>, Surplus: Short>>(self) -> Measurement<B, M, L, N, K> {
        match self.untagged().into_case() {
            Either::Row(row) if row.len() < K::VALUE => Measured::Short(Few(row, PhantomData)),
            long => Measured::Long(Tagged::new(RowOr::new(long))),
        }
    }

    /// If it fails, the buffer is as it was.
    #[inline]
    pub fn push_in_place(&mut self, side: Side, load: Load<B, M, L>) -> Fallible<()> {
        any_buffer::push(side, load.untagged(), self.inner_mut())
    }

    /// Pops if the buffer holds more than `K`, which covers its promise. If it fails, the buffer is as it was.
    #[inline]
    pub fn pop_spare<K: Literal + Short + AtLeast<N>>(&mut self, side: Side) -> Fallible<Option<Stored<B, M, L>>> {
        match self.inner().case() {
            Either::Row(row) if row.len() <= K::VALUE => Ok(None),
            _ => Ok(Some(Tagged::new(any_buffer::pop(side, self.inner_mut())?))),
        }
    }

    pub fn push(self, side: Side, stored: Stored<B, M, L>) -> Fallible<Buffer<B, M, L, Sum<N, 1>>>
    where
        N: Plus<Size<1>>,
    {
        self.grown(side, AnyLoad::One(stored.untagged()))
    }

    pub fn pop(mut self, side: Side) -> Taken<Stored<B, M, L>, B, M, L, Surplus<N, 1>>
    where
        N: AtLeast<Size<1>>,
    {
        Ok((Tagged::new(any_buffer::pop(side, self.inner_mut())?), self.restated()))
    }

    pub fn pop_two(self, side: Side) -> Taken<Two<B, M, L>, B, M, L, Surplus<N, 2>>
    where
        N: AtLeast<Size<2>>,
    {
        let ([first, second], rest) = any_buffer::pop_two(side, self.untagged())?;
        Ok(([Tagged::new(first), Tagged::new(second)], Tagged::new(rest)))
    }

    pub fn pop_three(self, side: Side) -> Taken<Trio<B, M, L>, B, M, L, Surplus<N, 3>>
    where
        N: AtLeast<Size<3>>,
    {
        let (three, rest) = any_buffer::detach(side, 3, self.untagged())?;
        Ok((Tagged::new(RowOr::new(Either::Row(three))), Tagged::new(rest)))
    }

    /// Adds all of `few`, which lies at `side`.
    pub fn absorb<K, Most>(self, side: Side, few: Few<B, M, L, K, Most>) -> Fallible<Buffer<B, M, L, N::Sum>>
    where
        N: Plus<K>,
    {
        self.grown(side, AnyLoad::Several(few.0))
    }

    /// Adds the nearest three of `donor`, which lies at `side`.
    pub fn take_three<K>(self, side: Side, donor: Buffer<B, M, L, K>) -> Refilled<B, M, L, N, K>
    where
        N: Plus<Size<3>>,
        K: AtLeast<Size<3>>,
    {
        let (three, rest) = any_buffer::detach(side.opposite(), 3, donor.untagged())?;
        Ok((self.grown(side, AnyLoad::Several(three))?, Tagged::new(rest)))
    }

    /// Cuts around the stored value that holds element `index`, which becomes relative to that value.
    /// If the buffer ends sooner, its weight is taken off `index`.
    pub fn split(&self, index: &mut usize) -> Fallible<Option<Cut<B, M, L>>> {
        let Some((before, hit, after)) = any_buffer::split(self.inner(), index)? else { return Ok(None) };
        Ok(Some((Tagged::new(before), Tagged::new(hit), Tagged::new(after))))
    }
}

impl<B: Part<Storage = M>, M: Policy, L, N, Most> Few<B, M, L, N, Most> {
    #[inline]
    pub fn into_buffer(self) -> Buffer<B, M, L, N> {
        Tagged::new(RowOr::new(Either::Row(self.0)))
    }

    #[inline]
    pub fn into_load(self) -> Load<B, M, L> {
        Tagged::new(AnyLoad::Several(self.0))
    }

    #[inline]
    pub fn add(mut self, side: Side, stored: Stored<B, M, L>) -> Grown<B, M, L, N, Most, 1>
    where
        N: Plus<Size<1>>,
        Most: Plus<Size<1>, Sum: Short>,
    {
        self.0.push(side, [stored.untagged()])?;
        Ok(Few(self.0, PhantomData))
    }

    pub fn add_two(mut self, side: Side, [first, second]: Two<B, M, L>) -> Grown<B, M, L, N, Most, 2>
    where
        N: Plus<Size<2>>,
        Most: Plus<Size<2>, Sum: Short>,
    {
        self.0.push(side, [first.untagged(), second.untagged()])?;
        Ok(Few(self.0, PhantomData))
    }
}

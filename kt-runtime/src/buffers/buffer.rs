//! Invariant: a buffer holds at least as many stored values as its type states, and a `Few` also at most.
//!
//! Only this module can make either, and each method's signature is the arithmetic of what it does.

use core::marker::PhantomData;

use super::any_buffer::AnyBuffer;
use super::deque::OnFailure::{Discard, Keep};
use crate::kit::{AtLeast, Literal, Plus, Short, Size, Stored, Sum, Surplus};
use crate::memory::Fallible;
use crate::parts::{Part, Tagged};
use crate::policy::Policy;
use crate::side::Side;

/// Tags a buffer that holds at least `N` values of level `L`.
pub struct Holding<L, N>(PhantomData<(L, N)>);

/// A deque of at least `N` stored values of level `L`. `B` is the type of a stored triple.
pub type Buffer<B, M, L, N> = Tagged<AnyBuffer<B, M>, Holding<L, N>>;

/// From `N` to `Most` stored values: few enough to move one by one in constant time.
pub struct Few<B: Part<Storage = M>, M: Policy, L, N, Most>(Buffer<B, M, L, N>, PhantomData<fn() -> Most>);

/// A buffer that was found to reach a size, or not to.
pub enum Measured<Long, Few> {
    Long(Long),
    Short(Few),
}

type Two<B, M, L> = [Stored<B, M, L>; 2];
type Cut<B, M, L> = (Buffer<B, M, L, Size<0>>, Stored<B, M, L>, Buffer<B, M, L, Size<0>>);
type Measurement<B, M, L, N, K> = Measured<Buffer<B, M, L, K>, Few<B, M, L, N, Surplus<K, 1>>>;

/// A part that was taken out, and a buffer of what is left.
type Taken<X, B, M, L, N> = Fallible<(X, Buffer<B, M, L, N>)>;

/// A buffer that gained three, and its donor.
type Refilled<B, M, L, N, K> = Taken<Buffer<B, M, L, Sum<N, 3>>, B, M, L, Surplus<K, 3>>;

/// A `Few` that gained `K`.
type Grown<B, M, L, N, Most, const K: usize> = Fallible<Few<B, M, L, Sum<N, K>, Sum<Most, K>>>;

/// A value, and a `Few` of what is left.
type Next<B, M, L, Most> = Option<(Stored<B, M, L>, Few<B, M, L, Size<0>, Surplus<Most, 1>>)>;

impl<B: Part<Storage = M>, M: Policy, L> Few<B, M, L, Size<0>, Size<0>> {
    pub fn empty() -> Self {
        Self(Tagged::new(AnyBuffer::NEITHER), PhantomData)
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
    let mut buffer: AnyBuffer<B, M> = AnyBuffer::of(
        match side {
            Side::Front => [inner.untagged(), first.untagged(), second.untagged()],
            Side::Back => [first.untagged(), second.untagged(), inner.untagged()],
        }
        .into_iter(),
    )?;
    if let Some(outer) = outer {
        buffer.push(side, outer.untagged(), Discard)?;
    }
    Ok(Tagged::new(buffer))
}

impl<B: Part<Storage = M>, M: Policy, L, N> Buffer<B, M, L, N> {
    #[inline]
    fn restated<K>(self) -> Buffer<B, M, L, K> {
        Tagged::new(self.untagged())
    }

    #[inline]
    pub fn weaken<K>(self) -> Buffer<B, M, L, K>
    where
        N: AtLeast<K>,
    {
        self.restated()
    }

    /// Measures the buffer.
    #[inline]
    pub fn at_least<K: Literal + AtLeast<Size<1>, Surplus: Short>>(self) -> Measurement<B, M, L, N, K> {
        if self.inner().len() >= K::VALUE {
            Measured::Long(self.restated())
        } else {
            Measured::Short(Few(self, PhantomData))
        }
    }

    /// If it fails, the buffer is as it was.
    #[inline]
    pub fn push_in_place(&mut self, side: Side, stored: Stored<B, M, L>) -> Fallible<()> {
        self.inner_mut().push(side, stored.untagged(), Keep)
    }

    /// Pops if the buffer holds more than `K`, which covers its promise. If it fails, the buffer is as it was.
    #[inline]
    pub fn pop_spare<K: Literal + AtLeast<N>>(&mut self, side: Side) -> Fallible<Option<Stored<B, M, L>>> {
        Ok(self.inner_mut().pop_above(K::VALUE, side)?.map(Tagged::new))
    }

    pub fn push(mut self, side: Side, stored: Stored<B, M, L>) -> Fallible<Buffer<B, M, L, Sum<N, 1>>>
    where
        N: Plus<Size<1>>,
    {
        self.inner_mut().push(side, stored.untagged(), Discard)?;
        Ok(self.restated())
    }

    pub fn pop(mut self, side: Side) -> Taken<Stored<B, M, L>, B, M, L, Surplus<N, 1>>
    where
        N: AtLeast<Size<1>>,
    {
        Ok((Tagged::new(self.inner_mut().pop_promised(side)?), self.restated()))
    }

    pub fn pop_two(mut self, side: Side) -> Taken<Two<B, M, L>, B, M, L, Surplus<N, 2>>
    where
        N: AtLeast<Size<2>>,
    {
        let (first, second) = side.facing(self.inner_mut().pop_promised(side)?, self.inner_mut().pop_promised(side)?);
        Ok(([Tagged::new(first), Tagged::new(second)], self.restated()))
    }

    /// Adds all of `few`, which lies at `side`.
    pub fn absorb<K, Most>(mut self, side: Side, mut few: Few<B, M, L, K, Most>) -> Fallible<Buffer<B, M, L, N::Sum>>
    where
        N: Plus<K>,
    {
        self.inner_mut().take_from(side, few.0.inner().len(), few.0.inner_mut())?;
        Ok(self.restated())
    }

    /// Adds the nearest three of `donor`, which lies at `side`.
    pub fn take_three<K>(mut self, side: Side, mut donor: Buffer<B, M, L, K>) -> Refilled<B, M, L, N, K>
    where
        N: Plus<Size<3>>,
        K: AtLeast<Size<3>>,
    {
        self.inner_mut().take_from(side, 3, donor.inner_mut())?;
        Ok((self.restated(), donor.restated()))
    }

    /// Cuts around the stored value that holds element `index`, which becomes relative to that value.
    /// If the buffer ends sooner, its weight is taken off `index`.
    pub fn split(&self, index: &mut usize) -> Fallible<Option<Cut<B, M, L>>> {
        let Some((before, hit, after)) = self.inner().split(index)? else { return Ok(None) };
        Ok(Some((Tagged::new(before), Tagged::new(hit), Tagged::new(after))))
    }
}

impl<B: Part<Storage = M>, M: Policy, L, N, Most> Few<B, M, L, N, Most> {
    #[inline]
    pub fn into_buffer(self) -> Buffer<B, M, L, N> {
        self.0
    }

    /// Forgets the least size.
    #[inline]
    pub fn loosely(self) -> Few<B, M, L, Size<0>, Most> {
        Few(self.0.restated(), PhantomData)
    }

    #[inline]
    pub fn push(self, side: Side, stored: Stored<B, M, L>) -> Grown<B, M, L, N, Most, 1>
    where
        N: Plus<Size<1>>,
        Most: Plus<Size<1>, Sum: Short>,
    {
        Ok(Few(self.0.push(side, stored)?, PhantomData))
    }

    pub fn push_two(mut self, side: Side, [first, second]: Two<B, M, L>) -> Grown<B, M, L, N, Most, 2>
    where
        N: Plus<Size<2>>,
        Most: Plus<Size<2>, Sum: Short>,
    {
        let (outer, inner) = side.facing(first, second);
        self.0.inner_mut().push(side, inner.untagged(), Discard)?;
        self.0.inner_mut().push(side, outer.untagged(), Discard)?;
        Ok(Few(self.0.restated(), PhantomData))
    }

    /// The value at `side`, if there is one, and the rest.
    #[inline]
    pub fn next(mut self, side: Side) -> Fallible<Next<B, M, L, Most>>
    where
        Most: AtLeast<Size<1>>,
    {
        Ok(self.0.inner_mut().pop(side, Discard)?.map(|slot| (Tagged::new(slot), Few(self.0.restated(), PhantomData))))
    }
}

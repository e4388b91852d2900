//! A spine of bundles with an open bundle at each end, as a long sequence is a spine with a chunk at each end.

use super::members::Height;
use crate::raw::target::HAS_BUNDLES;
use crate::raw::{Bundle, Catenable, Fallible, OfCadeque, Open, Part, Policy, Side, Source, Spine, Three, Visitor};

/// The operations of a layer.
#[forbid(unsafe_code)]
mod indexed {
    use crate::raw::{Open, Spine, Three};
    use crate::spine::kit::basics::*;
    use crate::spine::members::*;

    kt_macros::specified!(layer);
}

/// A spine that takes chunks, and keeps them in bundles of bundles, if the policy has those.
pub type Layered<S, M> = Layer<Layer<S, M, 2>, M, 1>;

const ENDS: usize = if HAS_BUNDLES { 2 } else { 0 };

/// A pool has none, since its reserve is for pops that copy only small nodes. `chunk = 1` is the papers' structure.
const fn is_bundled<M: Policy>() -> bool {
    HAS_BUNDLES && !M::Source::IS_POOL && !matches!(M::CHUNK.0, Some(1))
}

/// The empty spine of a sequence whose core is `S`, for tests that drive it directly.
#[cfg(feature = "test-hooks")]
pub fn layered<S: Spine<M>, M: Policy>() -> Layered<S, M> {
    Layered::EMPTY
}

/// A spine that gathers what it is given into bundles of `HEIGHT`, and hands the full ones to `S`. Without bundles, it
/// hands everything on as it comes.
pub struct Layer<S, M: Policy, const HEIGHT: u8> {
    ends: [Open<M>; ENDS],
    spine: S,
}

impl<S: Spine<M>, M: Policy, const HEIGHT: u8> Layer<S, M, HEIGHT> {
    const IS_BUNDLED: bool = is_bundled::<M>();

    #[inline]
    const fn of(spine: S) -> Self {
        Self { ends: [const { None }; ENDS], spine }
    }

    #[inline]
    fn of_parts(indexed::Layer(front, spine, back): indexed::Layer<S, M>) -> Self {
        let mut layer: Self = Self::of(spine);
        (layer.ends[Side::Front], layer.ends[Side::Back]) = (front, back);
        layer
    }

    #[inline]
    fn into_parts(mut self) -> indexed::Layer<S, M> {
        indexed::Layer(self.ends[Side::Front].take(), self.spine, self.ends[Side::Back].take())
    }

    /// The end at `side`, the spine and the other end.
    #[inline]
    fn seen_from(&mut self, side: Side) -> (&mut Open<M>, &mut S, &mut Open<M>) {
        let (front, back): (&mut [Open<M>], &mut [Open<M>]) = self.ends.split_at_mut(1);
        let (near, far): (&mut Open<M>, &mut Open<M>) = side.facing(&mut front[0], &mut back[0]);
        (near, &mut self.spine, far)
    }
}

// SAFETY: it shows its three parts in order. Without bundles, the ends stay empty.
unsafe impl<S: Spine<M>, M: Policy, const HEIGHT: u8> Part for Layer<S, M, HEIGHT> {
    type Storage = M;

    #[inline(always)]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        if Self::IS_BUNDLED {
            self.ends[Side::Front].visit(visitor);
        }
        self.spine.visit(visitor);
        if Self::IS_BUNDLED {
            self.ends[Side::Back].visit(visitor);
        }
    }
}

// SAFETY: it gives back the members that it was given, and no `Threaded` is its own.
unsafe impl<S: Spine<M>, M: Policy, const HEIGHT: u8> Spine<M> for Layer<S, M, HEIGHT> {
    const EMPTY: Self = Self::of(S::EMPTY);

    #[inline]
    fn is_void(&self) -> bool {
        self.ends.iter().all(Option::is_none) && self.spine.is_void()
    }

    #[inline]
    fn push(&mut self, side: Side, member: Bundle<M>) -> Fallible<()> {
        if !Self::IS_BUNDLED {
            return self.spine.push(side, member);
        }
        let (near, spine, far) = self.seen_from(side);
        indexed::push_member(side, member, near, spine, far, Height(HEIGHT))
    }

    #[inline]
    fn pop(&mut self, side: Side) -> Fallible<Option<Bundle<M>>> {
        if !Self::IS_BUNDLED {
            return self.spine.pop(side);
        }
        let (near, spine, far) = self.seen_from(side);
        indexed::pop_member(side, near, spine, far, Height(HEIGHT))
    }

    #[inline]
    fn split(&self, index: &mut usize, kept: Option<Side>) -> Fallible<Option<(Self, Bundle<M>, Self)>> {
        if !Self::IS_BUNDLED {
            return Ok(self
                .spine
                .split(index, kept)?
                .map(|(before, hit, after)| (Self::of(before), hit, Self::of(after))));
        }
        let cut = indexed::split_at_member(
            &self.ends[Side::Front],
            &self.spine,
            &self.ends[Side::Back],
            index,
            kept,
            Height(HEIGHT),
        )?;
        Ok(cut.map(|(before, hit, after)| (Self::of_parts(before), hit, Self::of_parts(after))))
    }

    fn recut(&self, index: usize) -> Fallible<Option<Self>> {
        let passed: usize = self.ends.first().and_then(Option::as_ref).map_or(0, Bundle::weight);
        Ok(self.spine.recut(index.saturating_sub(passed))?.map(|spine| Self { ends: self.ends.clone(), spine }))
    }
}

impl<S, M: Policy, const HEIGHT: u8> OfCadeque for Layer<S, M, HEIGHT> {}

// SAFETY: as above.
unsafe impl<S: Catenable<M>, M: Policy, const HEIGHT: u8> Catenable<M> for Layer<S, M, HEIGHT> {
    #[inline]
    fn concat_around(self, between: Three<M>, back: Self) -> Fallible<Self> {
        if !Self::IS_BUNDLED {
            return self.spine.concat_around(between, back.spine).map(Self::of);
        }
        let (first, before, seam, after, last) =
            indexed::close_seam(self.into_parts(), between, back.into_parts(), Height(HEIGHT))?;
        Ok(Self::of_parts(indexed::Layer(first, before.concat_around(seam, after)?, last)))
    }
}

//! The options of one declaration, as a type.

use crate::error::Error;
use crate::raw::chunks::LONGEST_CHUNK;
#[cfg(feature = "pool")]
use crate::raw::memory::Metered;
use crate::raw::memory::{Atomic, Storage};
use crate::raw::nodes::{Mark, Trail, WIDEST_BUNDLE};
use crate::raw::target::HAS_BUNDLES;

/// The options of a declaration: its counts, its memory and its chunk size. The last parameter of a `Sequence`.
///
/// It is a bound for generic code: see [`Spine`](crate::Spine). Only a declaration implements it.
#[diagnostic::on_unimplemented(note = "the last parameter of a `Sequence` needs the bound `kt_cadeque::Policy`")]
pub trait Policy: Storage {
    /// What an iterator or a cursor remembers.
    #[doc(hidden)]
    type Trail: Trail;
    #[doc(hidden)]
    const CHUNK: ChunkLimit = ChunkLimit::DEFAULT;
    /// The most elements in a value.
    #[doc(hidden)]
    const CAPACITY: usize = usize::MAX;
    /// The most members of a bundle. Tests lower it, so that a few elements reach the spine.
    #[cfg(feature = "test-hooks")]
    #[doc(hidden)]
    const __BUNDLE: usize = WIDEST_BUNDLE;

    /// Hears of each repair case that is taken.
    #[cfg(feature = "test-hooks")]
    #[doc(hidden)]
    #[inline]
    fn reached(_case: &'static str) {}
}

/// The [`Policy`] of a declaration with `pool` or `capacity`. As a bound, it gives `pool_usage` and `pool_ceilings`.
#[cfg(feature = "pool")]
#[diagnostic::on_unimplemented(
    message = "this type was not declared with `#[kt_cadeque(pool = BYTES)]` or `#[kt_cadeque(capacity = N)]`"
)]
pub trait HasPool: Policy {
    /// Its source.
    #[doc(hidden)]
    type Pool: Metered;
}

/// The [`Policy`] of a declaration with `sync`. As a bound, it makes a sequence `Send` and `Sync` if its element is both.
///
/// # Examples
/// ```
/// use kt_cadeque::bounds::Shareable;
/// use kt_cadeque::{Sequence, Spine, sync_cadeque};
///
/// fn len_elsewhere<S: Spine<M>, M: Shareable>(q: Sequence<u8, S, M>) -> usize {
///     std::thread::spawn(move || q.len()).join().unwrap()
/// }
/// assert_eq!(len_elsewhere(sync_cadeque![1, 2]), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "this sequence cannot be shared between threads, because its counts are not atomic",
    note = "use `SyncCadeque` or `SyncDeque`, or declare the type with `#[kt_cadeque(sync)]`"
)]
pub trait Shareable: Policy {
    /// `()`, which has this bound only if the counts are atomic. `unsafe` code relies on that.
    #[doc(hidden)]
    type Proof: CountsAtomically<Self>;
}

/// Cannot be named outside `raw`, so it has just the one implementation.
pub trait CountsAtomically<M> {}

impl<M: Storage<Count = Atomic>> CountsAtomically<M> for () {}

/// Whether it was declared with `capacity`.
pub const fn has_capacity<M: Policy>() -> bool {
    M::CAPACITY < usize::MAX
}

/// Why a value cannot pass [`Policy::CAPACITY`].
pub const fn too_long<M: Policy>() -> Error {
    if has_capacity::<M>() { Error::Full } else { Error::LengthOverflow }
}

/// For a declaration with `chunk` or `pool`, whose chunks may lie deep.
pub type LongTrail = [Option<Mark>; 16];

/// Under two layers of wide bundles, a walk seldom leaves its last few ancestors.
pub type ShortTrail = [Option<Mark>; if HAS_BUNDLES { 4 } else { 16 }];

/// The most members of a bundle.
#[cfg_attr(not(feature = "test-hooks"), expect(clippy::extra_unused_type_parameters, reason = "tests choose by it"))]
pub const fn bundle_width<M: Policy>() -> usize {
    #[cfg(feature = "test-hooks")]
    return const {
        assert!(3 <= M::__BUNDLE && M::__BUNDLE <= WIDEST_BUNDLE, "a bundle holds 3 to 32 members");
        M::__BUNDLE
    };
    #[cfg(not(feature = "test-hooks"))]
    WIDEST_BUNDLE
}

/// The option `chunk`, if it was given.
#[derive(Clone, Copy)]
pub struct ChunkLimit(pub(crate) Option<usize>);

impl ChunkLimit {
    pub const DEFAULT: Self = Self(None);

    #[track_caller]
    pub const fn new(elements: usize) -> Self {
        assert!(1 <= elements && elements <= LONGEST_CHUNK, "a chunk holds 1 to 65536 elements");
        Self(Some(elements))
    }
}

//! Names for the types that a sequence hands out, for a declaration that has no `module`.

use crate::api::iter::{Chunks, Iter, IterMut};
use crate::api::sequence::{Drain, IntoIter, Sequence};
use crate::raw::{Disposal, Policy};

/// Each sequence type has this, which gives its three parameters.
pub trait Parameters {
    /// The element.
    type T;
    /// The [`Spine`](crate::Spine).
    type S;
    /// The options.
    type M: Policy;
}

impl<T, S, M: Policy> Parameters for Sequence<T, S, M> {
    type T = T;
    type S = S;
    type M = M;
}

type T<Q> = <Q as Parameters>::T;
type S<Q> = <Q as Parameters>::S;
type M<Q> = <Q as Parameters>::M;

/// The [`Iter`] of the sequence type `Q`, for a field or a signature.
///
/// A struct that holds one is invariant, and it cannot head an `impl`. The plain aliases, such as `cadeque::Iter`, have
/// neither fault.
///
/// # Examples
/// ```
/// use kt_cadeque::{Cadeque, IterOf};
///
/// struct Stack<T>(Cadeque<T>);
///
/// impl<T> Stack<T> {
///     fn iter(&self) -> IterOf<'_, Cadeque<T>> {
///         self.0.iter()
///     }
/// }
/// assert_eq!(Stack(Cadeque::from([1, 2])).iter().last(), Some(&2));
/// ```
pub type IterOf<'a, Q> = Iter<'a, T<Q>, M<Q>>;

/// The [`IterMut`] of the sequence type `Q`.
///
/// # Examples
/// ```
/// # use kt_cadeque::{Deque, IterMutOf};
/// let mut q = Deque::from([1]);
/// let mut elements: IterMutOf<'_, Deque<u8>> = q.iter_mut();
/// assert_eq!(elements.next(), Some(&mut 1));
/// ```
pub type IterMutOf<'a, Q> = IterMut<'a, T<Q>, S<Q>, M<Q>>;

/// The [`IntoIter`] of the sequence type `Q`.
///
/// # Examples
/// ```
/// # use kt_cadeque::{IntoIterOf, SyncCadeque};
/// let mut elements: IntoIterOf<SyncCadeque<u8>> = SyncCadeque::from([1]).into_iter();
/// assert_eq!(elements.next(), Some(1));
/// ```
pub type IntoIterOf<Q> = IntoIter<T<Q>, S<Q>, M<Q>>;

/// The [`Drain`] of the sequence type `Q`.
///
/// # Examples
/// ```
/// # use kt_cadeque::{Cadeque, DrainOf};
/// let mut q = Cadeque::from([1, 2]);
/// let removed: DrainOf<'_, Cadeque<u8>> = q.drain(1..);
/// assert!(removed.eq([2]));
/// ```
pub type DrainOf<'a, Q> = Drain<'a, T<Q>, S<Q>, M<Q>>;

/// The [`Chunks`] of the sequence type `Q`.
///
/// # Examples
/// ```
/// # use kt_cadeque::{Cadeque, ChunksOf};
/// let q = Cadeque::from([1, 2]);
/// let runs: ChunksOf<'_, Cadeque<u8>> = q.chunks();
/// assert!(runs.flatten().eq(&[1, 2]));
/// ```
pub type ChunksOf<'a, Q> = Chunks<'a, T<Q>, M<Q>>;

/// The [`Disposal`] of the sequence type `Q`, so that one can be kept from frame to frame.
///
/// # Examples
/// ```
/// use kt_cadeque::{Cadeque, DisposalOf};
///
/// struct World {
///     garbage: Vec<DisposalOf<Cadeque<u32>>>,
/// }
/// let mut world = World { garbage: vec![Cadeque::from([1, 2]).dispose()] };
/// world.garbage.retain_mut(|disposal| disposal.step());
/// assert!(world.garbage.is_empty());
/// ```
pub type DisposalOf<Q> = Disposal<T<Q>, M<Q>>;

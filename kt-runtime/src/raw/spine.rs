//! What a sequence asks of its spine.

use crate::raw::memory::Fallible;
use crate::raw::nodes::Bundle;
use crate::raw::parts::Part;
use crate::raw::policy::Policy;
use crate::raw::side::Side;

/// The bundle at one end of a layer, if there is one.
pub type Open<M> = Option<Bundle<M>>;

/// What comes between two spines that are joined, in order.
pub type Three<M> = (Open<M>, Open<M>, Open<M>);

/// The structure that a declaration generates. The second parameter of a `Sequence`.
///
/// As a bound, it gives the methods that a `Deque` and a `Cadeque` both have, except `reverse`, `extract_if` and
/// `extend_from_within`. Each type does those in its own way, so generic code needs [`Catenable`] for them.
///
/// # Examples
/// ```
/// use kt_cadeque::{Policy, Sequence, Spine, deque, sync_cadeque};
///
/// fn middle<T, S: Spine<M>, M: Policy>(q: &Sequence<T, S, M>) -> Option<&T> {
///     q.get(q.len() / 2)
/// }
/// assert_eq!(middle(&deque![1, 2, 3]), middle(&sync_cadeque![2]));
/// ```
///
/// # Safety
/// Only this library and its macro may implement it.
// Memory safety needs this of it: it holds and gives back only the bundles that were put into it, each as often as it
// was put in, and keeps none anywhere else. Each `Threaded` in it has the form that its type describes.
// Right answers need more: it is a deque of those bundles, and after an operation that fails it holds what it held.
#[diagnostic::on_unimplemented(note = "the second parameter of a `Sequence` needs the bound `kt_cadeque::Spine<{M}>`")]
pub unsafe trait Spine<M: Policy>: Part<Storage = M> + 'static {
    #[doc(hidden)]
    const EMPTY: Self;
    /// The most nodes that a sequence without bundles allocates in a push, a pop and a concatenation. These are a
    /// cadeque's, as `kt-spec ceilings` computes them. A test keeps them true.
    #[doc(hidden)]
    const MOST_NODES: [usize; 3] = [13, 264, 1123];

    #[doc(hidden)]
    fn is_void(&self) -> bool;
    #[doc(hidden)]
    fn push(&mut self, side: Side, bundle: Bundle<M>) -> Fallible<()>;
    #[doc(hidden)]
    fn pop(&mut self, side: Side) -> Fallible<Option<Bundle<M>>>;
    /// Cuts around the bundle that holds element `index`, which becomes relative to that bundle. If only one side is `kept`,
    /// the other may come out incomplete.
    #[doc(hidden)]
    fn split(&self, index: &mut usize, kept: Option<Side>) -> Fallible<Option<(Self, Bundle<M>, Self)>>;
    /// The same bundles, with the one that holds element `index` near the top. A spine that is always shallow gives nothing.
    #[doc(hidden)]
    fn recut(&self, _index: usize) -> Fallible<Option<Self>> {
        Ok(None)
    }
}

/// Marks the spine of a `Cadeque`. [`Catenable`] implies it, so no bound needs to name it.
// It has no parameter, so rustc can tell that no `Deque` will ever have it, and lets both have a `reverse`.
pub trait OfCadeque {}

/// The [`Spine`] of a `Cadeque`, which can be concatenated. As a bound, it gives every method.
///
/// # Examples
/// ```
/// use kt_cadeque::{Catenable, Policy, Sequence, cadeque};
///
/// fn twice<T: Clone, S: Catenable<M>, M: Policy>(q: &Sequence<T, S, M>) -> Sequence<T, S, M> {
///     q.concat(q)
/// }
/// assert_eq!(twice(&cadeque![1]), [1, 1]);
/// ```
///
/// # Safety
/// As for [`Spine`].
#[diagnostic::on_unimplemented(
    message = "this needs concatenation, which only a `Cadeque` has",
    note = "a `Deque` can `extend`, one element at a time; generic code needs the bound `kt_cadeque::Catenable<{M}>`"
)]
pub unsafe trait Catenable<M: Policy>: Spine<M> + OfCadeque {
    #[doc(hidden)]
    fn concat_around(self, between: Three<M>, back: Self) -> Fallible<Self>;
}

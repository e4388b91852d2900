//! What a sequence asks of its spine.

use crate::memory::{Block, Fallible, Part};
use crate::policy::Policy;
use crate::side::Side;

/// The structure that a declaration generates. The second parameter of a `Sequence`.
///
/// It is a deque of blocks, none of them empty. An operation that fails leaves it as it was.
///
/// # Safety
/// Only this library and its macro may implement it. A spine gives back only the blocks that were put into it, and
/// each `Threaded` in it has the form that its type describes.
pub unsafe trait Spine<M: Policy>: Part<Storage = M> + 'static {
    #[doc(hidden)]
    const EMPTY: Self;

    #[doc(hidden)]
    fn push(&mut self, side: Side, block: Block<M>) -> Fallible<()>;
    #[doc(hidden)]
    fn pop(&mut self, side: Side) -> Fallible<Option<Block<M>>>;
    /// Cuts around the block that holds element `index`, which becomes relative to that block.
    #[doc(hidden)]
    fn split(&self, index: &mut usize) -> Fallible<Option<(Self, Block<M>, Self)>>;
}

/// Has no parameter, so rustc can tell that no `Deque` will ever have it, and lets both have a `reverse`.
pub trait OfCadeque {}

/// The [`Spine`] of a `Cadeque`, which can be concatenated.
///
/// # Safety
/// As for [`Spine`].
#[diagnostic::on_unimplemented(
    message = "a `Deque` cannot be concatenated",
    note = "this needs a `Cadeque`; to add elements one by one, use `extend`"
)]
pub unsafe trait Catenable<M: Policy>: Spine<M> + OfCadeque {
    #[doc(hidden)]
    fn concat(self, back: Self) -> Fallible<Self>;
}

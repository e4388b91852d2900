//! Reaching a chunk for writing. The path is copied where it is shared, and the shape stays as it is.

use super::part::FieldsMut;
use super::{Part, passes};
use crate::chunk::Chunk;
use crate::error::{Fallible, Outcome, explained};
use crate::memory::Ptr;
use crate::policy::Policy;

/// A descent to one position.
pub struct Editor {
    pub(crate) index: usize,
    /// Added, wrapping, to each count on the way.
    pub(crate) change: usize,
}

impl Editor {
    pub fn fields<'a, T, M: Policy>(&mut self, fields: impl FieldsMut<'a, T, M>) -> Option<Spot<'a, T, M>> {
        fields.visit_mut(self)
    }

    pub(crate) fn passes(&mut self, weight: usize) -> bool {
        passes(&mut self.index, weight)
    }
}

pub type Edit<'a, P> = Option<Spot<'a, <P as Part>::Element, <P as Part>::Memory>>;

/// Where a descent goes next.
pub struct Spot<'a, T, M: Policy>(Place<'a, T, M>);

enum Place<'a, T, M: Policy> {
    Chunk(&'a mut Chunk<T, M>),
    Node(&'a mut dyn Enter<T, M>),
}

impl<'a, T, M: Policy> From<&'a mut Chunk<T, M>> for Spot<'a, T, M> {
    fn from(chunk: &'a mut Chunk<T, M>) -> Self {
        Self(Place::Chunk(chunk))
    }
}

impl<'a, N: Part<Memory = M>, M: Policy> From<&'a mut Ptr<N, M>> for Spot<'a, N::Element, M> {
    fn from(node: &'a mut Ptr<N, M>) -> Self {
        Self(Place::Node(node))
    }
}

trait Enter<T, M: Policy> {
    fn enter(&mut self, editor: &mut Editor) -> Fallible<Option<Spot<'_, T, M>>>;
}

impl<N: Part<Memory = M>, M: Policy> Enter<N::Element, M> for Ptr<N, M> {
    fn enter(&mut self, editor: &mut Editor) -> Fallible<Edit<'_, N>> {
        if editor.change != 0 {
            self.gain(editor.change);
        }
        Ok(self.unshare()?.visit_mut(editor))
    }
}

/// A chunk, and a position in it.
type Opened<'a, T, M> = Option<(&'a mut Chunk<T, M>, usize)>;

/// Unshares the path to the chunk that holds `index`, but not the chunk itself.
///
/// To change the chunk's length, open it with no `change` and edit it. Then open it at its first element
/// with the difference. That second descent allocates nothing, so it cannot fail.
pub fn open_chunk<N: Part<Memory = M>, M: Policy>(
    root: &mut Ptr<N, M>,
    index: usize,
    change: usize,
) -> Outcome<Opened<'_, N::Element, M>> {
    let mut editor = Editor { index, change };
    let mut node: &mut dyn Enter<N::Element, M> = root;
    loop {
        match explained::<M, _>(node.enter(&mut editor))? {
            Some(Spot(Place::Node(child))) => node = child,
            Some(Spot(Place::Chunk(chunk))) => return Ok(Some((chunk, editor.index))),
            None => return Ok(None),
        }
    }
}

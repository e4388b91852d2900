//! Two slots in one node. Most steps of a lookup are through pairs, so it reads them without a call.

use crate::memory::Graveyard;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor, weigh};

/// Its layout does not depend on what the slots hold.
#[derive(Clone)]
#[repr(C)]
pub struct Pair<S> {
    /// The count of the first half, so that a lookup need not touch the half that it skips.
    pub(crate) border: usize,
    pub(crate) halves: [S; 2],
}

impl<S: Part> Pair<S> {
    pub(super) fn new(halves: [S; 2]) -> Self {
        Self { border: weigh(&halves[0]), halves }
    }
}

impl<S: Part> Part for Pair<S> {
    type Element = S::Element;
    type Memory = S::Memory;
    const IS_PAIR: bool = true;

    fn visit<'a, V: Visitor<'a, S::Element, S::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        visitor.variant("Pair", self.halves.as_slice())
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        let is_second = editor.passes(self.border);
        if !is_second {
            self.border = self.border.wrapping_add(editor.change);
        }
        self.halves[usize::from(is_second)].visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<S::Memory>) {
        self.halves.dismantle(graveyard);
    }
}

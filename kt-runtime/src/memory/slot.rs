//! One word that owns a chunk, a pair of slots or a stored triple. All levels share this representation.

use core::marker::PhantomData;

use super::{Graveyard, Kind, Link, Pair, Ptr, Raw, Role};
use crate::chunk::Chunk;
use crate::error::Fallible;
use crate::policy::Policy;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor};

/// Invariant: by its role, `raw` is a `Chunk<T, M>`, a `Ptr<Pair<Self>, M>` or a `Ptr<B, M>`.
#[repr(transparent)]
pub struct Slot<T, B, M: Policy> {
    raw: Raw<M>,
    content: PhantomData<(T, fn() -> B)>,
}

/// What a slot holds.
pub enum Content<C, P, B> {
    Chunk(C),
    Pair(P),
    Triple(B),
}

type PairPtr<T, B, M> = Ptr<Pair<Slot<T, B, M>>, M>;
type Owned<T, B, M> = Content<Chunk<T, M>, PairPtr<T, B, M>, Ptr<B, M>>;
#[cfg(feature = "alloc")]
type Borrowed<'a, T, B, M> = Content<&'a [T], &'a PairPtr<T, B, M>, &'a Ptr<B, M>>;

impl<T, B: Part<Element = T, Memory = M>, M: Policy> Slot<T, B, M> {
    pub(crate) fn of_chunk(chunk: Chunk<T, M>) -> Self {
        Self { raw: chunk.into_raw(), content: PhantomData }
    }

    pub(crate) fn of_pair(halves: [Self; 2]) -> Fallible<Self> {
        let pair = Pair::new(halves);
        let kind: &Kind<M> = const { &Kind { role: Role::Pair, ..PairPtr::<T, B, M>::KIND } };
        // SAFETY: but for its role, this is the kind of this type, which is a pair of slots.
        let pair = unsafe { Ptr::of_kind(kind, pair) }?;
        Ok(Self { raw: pair.into_raw(), content: PhantomData })
    }

    pub(crate) fn of_triple(triple: B) -> Fallible<Self> {
        Ok(Self { raw: Ptr::new(triple)?.into_raw(), content: PhantomData })
    }

    pub(crate) fn into_content(self) -> Owned<T, B, M> {
        // SAFETY: the role tells the type.
        unsafe {
            match self.raw.header().kind.role {
                Role::Chunk => Content::Chunk(Chunk::from_raw(self.raw)),
                Role::Pair => Content::Pair(Ptr::from_raw(self.raw)),
                Role::Node => Content::Triple(Ptr::from_raw(self.raw)),
            }
        }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn content(&self) -> Borrowed<'_, T, B, M> {
        // SAFETY: the role tells the type, and the borrow of `self` keeps the allocation unwritten.
        unsafe {
            match self.raw.header().kind.role {
                Role::Chunk => Content::Chunk(crate::chunk::elements(self.raw.pointer())),
                Role::Pair => Content::Pair(Ptr::from_ref(&self.raw)),
                Role::Node => Content::Triple(Ptr::from_ref(&self.raw)),
            }
        }
    }

    pub(crate) fn link(&self) -> Link<'_, T, M> {
        // SAFETY: that is the invariant of a slot.
        unsafe { Link::new::<B>(&self.raw) }
    }
}

impl<T, B, M: Policy> Clone for Slot<T, B, M> {
    fn clone(&self) -> Self {
        Self { raw: self.raw.clone(), content: PhantomData }
    }
}

impl<T, B: Part<Element = T, Memory = M>, M: Policy> Part for Slot<T, B, M> {
    type Element = T;
    type Memory = M;

    fn visit<'a, V: Visitor<'a, T, M>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        visitor.slot(self)
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        if editor.passes(self.link().weight()) {
            return None;
        }
        // SAFETY: the role tells the type. A spot can only unshare a node, which keeps its role.
        Some(unsafe {
            match self.raw.header().kind.role {
                Role::Chunk => Chunk::from_mut(&mut self.raw).into(),
                Role::Pair => PairPtr::<T, B, M>::from_mut(&mut self.raw).into(),
                Role::Node => Ptr::<B, M>::from_mut(&mut self.raw).into(),
            }
        })
    }

    fn dismantle(self, graveyard: &mut Graveyard<M>) {
        graveyard.bury(self.raw);
    }
}

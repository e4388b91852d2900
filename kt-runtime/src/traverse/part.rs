//! What every stored type offers: its fields, in the order of the sequence.

use core::ops::ControlFlow;

use super::{Edit, Editor};
use crate::memory::{Graveyard, Link, Ptr, Slot};
use crate::policy::Policy;

pub type Flow<Found> = ControlFlow<Found>;

/// A piece of a spine. No method follows a pointer, so none recurses over the structure.
///
/// The `memory` module relies on this contract. The trait is safe only so that generated code needs no `unsafe`.
///
/// - A part owns nothing but other parts and plain numbers. It has no interior mutability, and dropping it only
///   releases its pointers.
/// - `visit` shows each pointer that `self` owns exactly once, and no other.
/// - A clone is the same bytes, with one more count for each pointer.
/// - `dismantle` buries only what `self` owned.
/// - Its counts are true, so `visit_mut` leads to each chunk from one run of positions only.
pub trait Part: Clone {
    type Element;
    type Memory: Policy;
    /// False if its elements lie on both sides of a hole.
    const IS_CONTIGUOUS: bool = true;
    const IS_PAIR: bool = false;

    fn visit<'a, V: Visitor<'a, Self::Element, Self::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found>;
    /// The pointer that leads to the editor's position.
    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self>;
    fn dismantle(self, graveyard: &mut Graveyard<Self::Memory>);
}

/// Is shown the contents of one node. By default it sees only the pointers, as links.
pub trait Visitor<'a, T: 'a, M: Policy>: Sized {
    type Found;

    fn link(&mut self, link: Link<'a, T, M>) -> Flow<Self::Found>;

    fn variant(&mut self, _label: &'static str, fields: impl Fields<'a, T, M>) -> Flow<Self::Found> {
        fields.visit(self)
    }

    fn node<N: Part<Element = T, Memory = M>>(&mut self, node: &'a Ptr<N, M>) -> Flow<Self::Found> {
        self.link(node.link())
    }

    fn slot<B: Part<Element = T, Memory = M>>(&mut self, slot: &'a Slot<T, B, M>) -> Flow<Self::Found> {
        self.link(slot.link())
    }

    /// The rest of a body, which holds `before` elements before its hole.
    fn segment<N: Part<Element = T, Memory = M>>(&mut self, _before: usize, node: &'a Ptr<N, M>) -> Flow<Self::Found> {
        self.node(node)
    }

    fn hole(&mut self) -> Flow<Self::Found> {
        Flow::Continue(())
    }

    /// A body, and the tail that belongs in its hole.
    fn threaded(
        &mut self,
        body: &'a impl Part<Element = T, Memory = M>,
        tail: &'a impl Part<Element = T, Memory = M>,
    ) -> Flow<Self::Found> {
        body.visit(self)?;
        tail.visit(self)
    }

    /// A deque of `len` stored values.
    fn buffer(&mut self, _len: usize, deque: &'a impl Part<Element = T, Memory = M>) -> Flow<Self::Found> {
        deque.visit(self)
    }
}

/// A tuple of references to parts.
pub trait Fields<'a, T: 'a, M: Policy> {
    fn visit<V: Visitor<'a, T, M>>(self, visitor: &mut V) -> Flow<V::Found>;
}

/// A tuple of mutable references to parts.
pub trait FieldsMut<'a, T, M: Policy> {
    fn visit_mut(self, editor: &mut Editor) -> Option<super::edit::Spot<'a, T, M>>;
}

/// A tuple of parts.
pub trait OwnedFields<M: Policy> {
    fn dismantle(self, graveyard: &mut Graveyard<M>);
}

macro_rules! tuple_fields {
    ($($field:ident: $Field:ident),*) => {
        impl<'a, T: 'a, M: Policy, $($Field: Part<Element = T, Memory = M>),*> Fields<'a, T, M> for ($(&'a $Field,)*) {
            #[inline]
            fn visit<V: Visitor<'a, T, M>>(self, _visitor: &mut V) -> Flow<V::Found> {
                let ($($field,)*) = self;
                $($field.visit(_visitor)?;)*
                Flow::Continue(())
            }
        }

        impl<'a, T, M: Policy, $($Field: Part<Element = T, Memory = M>),*> FieldsMut<'a, T, M>
            for ($(&'a mut $Field,)*)
        {
            fn visit_mut(self, _editor: &mut Editor) -> Option<super::edit::Spot<'a, T, M>> {
                let ($($field,)*) = self;
                None$(.or_else(|| $field.visit_mut(_editor)))*
            }
        }

        impl<M: Policy, $($Field: Part<Memory = M>),*> OwnedFields<M> for ($($Field,)*) {
            fn dismantle(self, _graveyard: &mut Graveyard<M>) {
                let ($($field,)*) = self;
                $($field.dismantle(_graveyard);)*
            }
        }
    };
}

tuple_fields!();
tuple_fields!(a: A);
tuple_fields!(a: A, b: B);
tuple_fields!(a: A, b: B, c: C);

impl<N: Part<Memory = M>, M: Policy> Part for Ptr<N, M> {
    type Element = N::Element;
    type Memory = M;

    fn visit<'a, V: Visitor<'a, N::Element, M>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        visitor.node(self)
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        (!editor.passes(self.weight())).then(|| self.into())
    }

    fn dismantle(self, graveyard: &mut Graveyard<M>) {
        graveyard.bury(self.into_raw());
    }
}

impl<P: Part> Part for Option<P> {
    type Element = P::Element;
    type Memory = P::Memory;

    fn visit<'a, V: Visitor<'a, P::Element, P::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        match self {
            Some(part) => part.visit(visitor),
            None => visitor.variant("None", ()),
        }
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        self.as_mut()?.visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<P::Memory>) {
        if let Some(part) = self {
            part.dismantle(graveyard);
        }
    }
}

impl<'a, P: Part> Fields<'a, P::Element, P::Memory> for &'a [P] {
    #[inline]
    fn visit<V: Visitor<'a, P::Element, P::Memory>>(self, visitor: &mut V) -> Flow<V::Found> {
        for part in self {
            part.visit(visitor)?;
        }
        Flow::Continue(())
    }
}

impl<P: Part, const N: usize> Part for [P; N] {
    type Element = P::Element;
    type Memory = P::Memory;

    #[cfg_attr(target_os = "none", inline(never))]
    fn visit<'a, V: Visitor<'a, P::Element, P::Memory>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        visitor.variant("Array", self.as_slice())
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        self.iter_mut().find_map(|part| part.visit_mut(editor))
    }

    fn dismantle(self, graveyard: &mut Graveyard<P::Memory>) {
        for part in self {
            part.dismantle(graveyard);
        }
    }
}

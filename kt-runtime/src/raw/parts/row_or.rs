//! A row or a node in one word, which keeps nodes small and lets the generated code pass buffers in registers.

use core::marker::PhantomData;
use core::ptr;

use super::part::{Part, Visitor};
use super::ptr::Ptr;
use super::row::Row;
use crate::raw::memory::{Role, Storage};
use crate::raw::nodes::Owner;

/// Invariant: it is a `Row<B, M>` if it has no owner or that has the role of a row, and else a `Ptr<N, M>`.
pub struct RowOr<B, N, M: Storage>(Option<Owner<M>>, PhantomData<fn() -> (B, N)>);

pub enum Either<Row, Node> {
    Row(Row),
    Node(Node),
}

impl<B: Part<Storage = M>, N: Part<Storage = M>, M: Storage> RowOr<B, N, M> {
    #[inline]
    pub(crate) fn new(case: Either<Row<B, M>, Ptr<N, M>>) -> Self {
        const { assert!(!matches!(N::ROLE, Role::Row)) };
        match case {
            Either::Row(row) => Self(row.into_owner(), PhantomData),
            Either::Node(node) => Self(Some(node.into_owner()), PhantomData),
        }
    }

    #[inline]
    fn is_node(owner: &Owner<M>) -> bool {
        !owner.header().has_role(Role::Row)
    }

    #[inline]
    pub(crate) fn case(&self) -> Either<&Row<B, M>, &Ptr<N, M>> {
        // SAFETY: the role tells the type, and both are transparent.
        unsafe {
            match &self.0 {
                Some(owner) if Self::is_node(owner) => Either::Node(&*ptr::from_ref(owner).cast()),
                row => Either::Row(&*ptr::from_ref(row).cast()),
            }
        }
    }

    #[inline]
    pub(crate) fn case_mut(&mut self) -> Either<&mut Row<B, M>, &mut Ptr<N, M>> {
        // SAFETY: as in `case`. Whatever is written through either has the same type.
        unsafe {
            match &mut self.0 {
                Some(owner) if Self::is_node(owner) => Either::Node(&mut *ptr::from_mut(owner).cast()),
                row => Either::Row(&mut *ptr::from_mut(row).cast()),
            }
        }
    }

    #[inline]
    pub(crate) fn into_case(self) -> Either<Row<B, M>, Ptr<N, M>> {
        match self.0 {
            // SAFETY: the role tells the type.
            Some(owner) if Self::is_node(&owner) => Either::Node(unsafe { Ptr::from_owner(owner) }),
            // SAFETY: as above.
            owner => Either::Row(unsafe { Row::from_owner(owner) }),
        }
    }
}

// SAFETY: it is one owner at most.
unsafe impl<B: Part<Storage = M>, N: Part<Storage = M>, M: Storage> Part for RowOr<B, N, M> {
    type Storage = M;

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        match (&self.0, self.case()) {
            (Some(owner), _) if !V::LOOKS_INSIDE => visitor.owner(owner),
            (_, Either::Row(row)) => row.visit(visitor),
            (_, Either::Node(node)) => node.visit(visitor),
        }
    }
}

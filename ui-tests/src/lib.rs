//! The types that the operations of two declarations use, for the cases to get wrong.

use kt_cadeque::kt_cadeque;

#[kt_cadeque(module = cadeque)]
pub type Queue<T> = Cadeque<T>;

#[kt_cadeque(module = deque)]
pub type Window<T> = Deque<T>;

pub mod of_cadeque {
    pub use kt_cadeque::__private::prelude::*;

    pub use crate::cadeque::*;

    /// At least `N` values of level `L`.
    pub type AtLeast<const N: usize, L> = Buffer<L, Size<N>>;
}

pub mod of_deque {
    pub use kt_cadeque::__private::prelude::*;

    pub use crate::deque::*;

    pub type B = crate::cadeque::StoredTriple<Erased>;
    pub type M = crate::cadeque::ThisPolicy;
}

/// A value of any type, for a function that is only compiled.
pub fn any<X>() -> X {
    panic!("the cases are never run")
}

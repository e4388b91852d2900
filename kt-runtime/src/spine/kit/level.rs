//! Levels, as types.
//!
//! Operations are generic in their level, so rustc refuses to mix two. They are instantiated at [`Erased`]
//! alone, which keeps one finite copy of the code.

mod sealed {
    pub trait Sealed {}
}

pub trait Level: sealed::Sealed + Sized + 'static {
    type Next: Level;

    fn erase<X: Leveled>(value: X::At<Self>) -> X::At<Erased>;
    fn restore<X: Leveled>(value: X::At<Erased>) -> X::At<Self>;
    fn restore_mut<X: Leveled>(value: &mut X::At<Erased>) -> &mut X::At<Self>;
}

/// The level that holds the bundles of the user's chunks.
#[diagnostic::on_unimplemented(message = "a chunk belongs at the top level, and `{Self}` is not known to be it")]
pub trait Top: Level {}

/// An `X`, in a type that exists only if `L` is the top level.
pub type OnTop<L, X> = <L as Holds<X>>::Held;

pub trait Holds<X> {
    type Held;
}

impl<L: Top, X> Holds<X> for L {
    type Held = X;
}

pub type Next<L> = <L as Level>::Next;

pub enum Erased {}

impl sealed::Sealed for Erased {}

impl Level for Erased {
    type Next = Self;

    fn erase<X: Leveled>(value: X::At<Self>) -> X::At<Self> {
        value
    }

    fn restore<X: Leveled>(value: X::At<Self>) -> X::At<Self> {
        value
    }

    fn restore_mut<X: Leveled>(value: &mut X::At<Self>) -> &mut X::At<Self> {
        value
    }
}

impl Top for Erased {}

/// A type that exists at every level.
pub trait Leveled {
    type At<L: Level>;
}

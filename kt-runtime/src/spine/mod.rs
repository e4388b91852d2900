//! The structure between a sequence's two end chunks, and the parts that specifications build it from.
//!
//! A spine holds blocks, and never looks into one. So it is compiled once, whatever the elements are.

#[forbid(unsafe_code)]
mod array;
#[forbid(unsafe_code)]
mod buffer;
#[forbid(unsafe_code)]
pub mod deque;
// These three declare and implement an `unsafe` trait. None has an `unsafe` block.
#[allow(unsafe_code)]
mod contract;
#[allow(unsafe_code)]
mod deque_spine;
#[forbid(unsafe_code)]
mod hole;
#[allow(unsafe_code)]
mod layer;
#[forbid(unsafe_code)]
mod level;
#[forbid(unsafe_code)]
mod leveled_slot;
#[forbid(unsafe_code)]
mod members;
#[forbid(unsafe_code)]
mod middle;
#[forbid(unsafe_code)]
mod shelf;
#[forbid(unsafe_code)]
mod size;

pub use buffer::{Buffer, Few, Measured, seam};
pub use contract::{Catenable, OfCadeque, Spine};
pub use deque_spine::DequeSpine;
pub use hole::{Hole, dig};
pub use layer::{Layered, is_bundled, lone_layer};
pub use level::{Erased, Level, Leveled, Next, Top};
pub use leveled_slot::{Item, Stored, ground, pair, store, unground, unpair, unstore};
pub use middle::Middle;
#[cfg(not(target_os = "none"))]
pub use middle::compile_here;
pub use size::Size;

/// Everything that a specification uses without a path, so that no name of the user's is in scope.
pub mod prelude {
    pub use core::option::Option::{self, None, Some};
    pub use core::result::Result::Ok;

    pub use super::{Erased, Hole, Level, Leveled, Measured, Next, Size, Top};
    pub use super::{dig, ground, outweighs, passes, reached, seam, store, unground, unstore};
    pub use crate::memory::{Bundle, Fallible, Group, NoDrop, Part, Ptr, Segment, Threaded, Visitor, share, weigh};
    pub use crate::policy::Policy;
    pub use crate::side::Side;
}

/// Before a concatenation, a root that is this much heavier than its sibling is raised above it.
#[inline]
pub fn outweighs(heavy: usize, light: usize) -> bool {
    heavy / 4 > light
}

/// Marks a repair case, for the tests. Not a method, so that no inherent one can take its place.
#[inline]
pub fn reached<M: crate::policy::Policy>(case: &'static str) {
    M::reached(case);
}

/// Whether `index` lies beyond the next `weight` elements. If so, they are taken off it.
#[inline]
pub fn passes(index: &mut usize, weight: usize) -> bool {
    let is_beyond: bool = *index >= weight;
    if is_beyond {
        *index -= weight;
    }
    is_beyond
}

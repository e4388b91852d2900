//! Redundant binary numbers.

use core::fmt;

/// The indexed types of the numbers, and their operations.
#[doc(hidden)]
pub mod indexed {
    pub use alloc::rc::Rc as Shared;

    /// No program lives to count to where this overflows.
    pub(crate) fn with_digit(lowest: u64, higher: u64) -> u64 {
        lowest + 2 * higher
    }

    kt_macros::specified!(number);
}

/// A persistent counter whose successor takes worst-case constant time, because no carry ever ripples.
///
/// Its digits are 0, 1 and 2. It is the idea behind the deques in its smallest form.
///
/// # Examples
/// ```
/// # use kt_cadeque::Number;
/// let one = Number::zero().successor();
/// let two = one.successor();
/// assert_eq!((one.value(), two.value()), (1, 2));
/// ```
#[derive(Clone)]
pub struct Number(indexed::Root);

impl Number {
    /// Zero. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::Number::zero().value(), 0);
    /// ```
    #[must_use]
    pub const fn zero() -> Self {
        Self(indexed::Root::Empty)
    }

    /// This number plus one. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::Number::zero().successor().value(), 1);
    /// ```
    #[must_use]
    pub fn successor(&self) -> Self {
        Self(indexed::successor(&self.0))
    }

    /// The number that the digits stand for. O(log n).
    ///
    /// # Examples
    /// ```
    /// let ten = (0..10).fold(kt_cadeque::Number::zero(), |number, _| number.successor());
    /// assert_eq!(ten.value(), 10);
    /// ```
    #[must_use]
    pub fn value(&self) -> u64 {
        indexed::value(&self.0)
    }
}

impl Default for Number {
    fn default() -> Self {
        Self::zero()
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.value() == other.value()
    }
}

impl Eq for Number {}

#[cfg(all(test, not(loom)))]
#[test]
fn the_helpers_allocate_what_is_listed() {
    use kt_compiler::model::helpers::{Cost, cost};
    use support::allocations::counted;
    assert_eq!(cost("Shared::new"), Some(Cost::Nodes(counted(|| indexed::Shared::new(0)).1.allocations)));
    assert_eq!(cost("with_digit"), Some(Cost::Nodes(counted(|| indexed::with_digit(1, 1)).1.allocations)));
}

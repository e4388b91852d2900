//! What two versions have in common at an end, found by what they share.

use super::matcher::{Matcher, first_difference};
use crate::api::iter::Cursor;
use crate::api::sequence::Sequence;
use crate::raw::{Orientation, Policy, Side, Spine};

impl<T: Eq, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// How many elements at the front are equal in both.
    ///
    /// It skips the chunks and subtrees that both have at the same distance from that end, and compares the rest. So
    /// for two versions a few edits apart it costs about the depth, and at most O(n).
    ///
    /// # Examples
    /// ```
    /// let before = kt_cadeque::cadeque![0u8; 1 << 30];
    /// assert_eq!(before.common_prefix_len(&before.update(123_456_789, 1)), 123_456_789);
    /// assert_eq!(before.common_prefix_len(&before.clone()), before.len());
    /// ```
    #[must_use]
    pub fn common_prefix_len(&self, other: &Self) -> usize {
        self.common_len(other, Side::Front)
    }

    /// [`common_prefix_len`](Self::common_prefix_len) at the back.
    ///
    /// The two may overlap. To find the one range that changed, leave the prefix out of the suffix.
    ///
    /// # Examples
    /// ```
    /// let old = kt_cadeque::cadeque!['a', 'b', 'c'];
    /// let new = kt_cadeque::cadeque!['a', 'b', 'b', 'c'];
    /// let prefix = old.common_prefix_len(&new);
    /// let suffix = old.common_suffix_len(&new).min(old.len().min(new.len()) - prefix);
    /// assert_eq!((prefix..old.len() - suffix, prefix..new.len() - suffix), (2..2, 2..3));
    /// ```
    #[must_use]
    pub fn common_suffix_len(&self, other: &Self) -> usize {
        self.common_len(other, Side::Back)
    }

    fn common_len(&self, other: &Self, side: Side) -> usize {
        if self.orientation().is_flipped() != other.orientation().is_flipped() {
            return first_difference(side, self.iter(), other.iter(), &mut T::eq)
                .unwrap_or(self.len().min(other.len()));
        }
        let mut matcher: Matcher<Cursor<'_, T, M>> =
            Matcher { locators: [self.cursor(), other.cursor()], budget: usize::MAX };
        matcher.common_len(self.orientation().stored(side), &[0..self.len(), 0..other.len()], &mut T::eq)
    }
}

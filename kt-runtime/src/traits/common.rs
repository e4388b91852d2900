//! What two versions have in common at an end, found by what they share.

use core::ptr;

use crate::iter::Cursor;
use crate::orientation::Orientation;
use crate::policy::Policy;
use crate::sequence::Sequence;
use crate::side::Side;
use crate::spine::Spine;

impl<T: Eq, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// How many elements at the front are equal in both.
    ///
    /// It skips the chunks and subtrees that both have at the same distance from that end, and compares the rest. So
    /// for two versions a few edits apart it costs about the depth, and at most O(n).
    ///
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
    /// The two may overlap. To find the one range that changed, leave the prefix out of the suffix:
    ///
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
        let most: usize = self.len().min(other.len());
        if self.orientation().is_flipped() != other.orientation().is_flipped() {
            return first_difference(side, self.iter(), other.iter()).unwrap_or(most);
        }
        let side: Side = self.orientation().stored(side);
        let (mut ours, mut theirs): (Cursor<'_, T, M>, Cursor<'_, T, M>) = (self.cursor(), other.cursor());
        // How many of `len` elements lie at `index` or further in.
        let ahead = |index: usize, len: usize| if side == Side::Front { len - index } else { index + 1 };
        let mut common: usize = 0;
        while common < most {
            let positions: [usize; 2] = [self.len(), other.len()].map(|len| side.facing(common, len - 1 - common).0);
            if let Some((index, len)) = Cursor::meet([&mut ours, &mut theirs], positions) {
                common += ahead(index, len);
                continue;
            }
            let (Some(ours), Some(theirs)) = (ours.seek(positions[0]), theirs.seek(positions[1])) else { break };
            let [ours, theirs]: [&[T]; 2] = [ours, theirs]
                .map(|(chunk, index)| &chunk[side.opposite().outermost(ahead(index, chunk.len()), chunk.len())]);
            let len: usize = ours.len().min(theirs.len());
            let [ours, theirs]: [&[T]; 2] = [ours, theirs].map(|rest| &rest[side.outermost(len, rest.len())]);
            if !ptr::eq(ours, theirs)
                && let Some(equal) = first_difference(side, ours.iter(), theirs.iter())
            {
                return common + equal;
            }
            common += len;
        }
        common
    }
}

/// How many equal pairs come before it, counting from `side`.
fn first_difference<I: DoubleEndedIterator<Item: Eq>>(side: Side, ours: I, theirs: I) -> Option<usize> {
    match side {
        Side::Front => ours.zip(theirs).position(|(ours, theirs)| ours != theirs),
        Side::Back => ours.rev().zip(theirs.rev()).position(|(ours, theirs)| ours != theirs),
    }
}

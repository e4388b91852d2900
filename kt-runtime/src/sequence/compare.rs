//! Equality, order and hashing: by the elements, wherever the chunks end.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::Sequence;
use crate::policy::Policy;
use crate::spine::Spine;

/// Compares two lists of runs of the same total length, as long a stretch at a time as both allow.
fn equal_runs<'a, T: PartialEq<U> + 'a, U: 'a>(
    ours: impl Iterator<Item = &'a [T]>,
    mut theirs: impl Iterator<Item = &'a [U]>,
) -> bool {
    let mut their_run: &[U] = &[];
    for mut our_run in ours {
        while !our_run.is_empty() {
            if their_run.is_empty() {
                let Some(next) = theirs.next() else { return false };
                their_run = next;
            }
            let common = our_run.len().min(their_run.len());
            if our_run[..common] != their_run[..common] {
                return false;
            }
            (our_run, their_run) = (&our_run[common..], &their_run[common..]);
        }
    }
    true
}

impl<T: PartialEq, S: Spine<Element = T, Memory = M>, M: Policy> PartialEq for Sequence<T, S, M> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && equal_runs(self.chunks(), other.chunks())
    }
}

impl<T: Eq, S: Spine<Element = T, Memory = M>, M: Policy> Eq for Sequence<T, S, M> {}

macro_rules! equal_to_slice {
    ($($(#[$cfg:meta])? [$($extra:tt)*] $Other:ty,)*) => {$(
        $(#[$cfg])?
        impl<T: PartialEq<U>, U, S: Spine<Element = T, Memory = M>, M: Policy, $($extra)*> PartialEq<$Other>
            for Sequence<T, S, M>
        {
            fn eq(&self, other: &$Other) -> bool {
                self.len == other.len() && equal_runs(self.chunks(), [&other[..]].into_iter())
            }
        }
    )*};
}

equal_to_slice! {
    [] [U],
    [] &[U],
    [] &mut [U],
    [const N: usize] [U; N],
    [const N: usize] &[U; N],
    [const N: usize] &mut [U; N],
    #[cfg(feature = "alloc")] [] alloc::vec::Vec<U>,
}

impl<T: PartialOrd, S: Spine<Element = T, Memory = M>, M: Policy> PartialOrd for Sequence<T, S, M> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.iter().partial_cmp(other)
    }
}

impl<T: Ord, S: Spine<Element = T, Memory = M>, M: Policy> Ord for Sequence<T, S, M> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().cmp(other)
    }
}

impl<T: Hash, S: Spine<Element = T, Memory = M>, M: Policy> Hash for Sequence<T, S, M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len);
        // Not `hash_slice`: a hasher may tell one write from two.
        self.iter().for_each(|element| element.hash(state));
    }
}

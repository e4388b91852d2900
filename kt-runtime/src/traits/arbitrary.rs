//! Sequences from a fuzzer's bytes.

use arbitrary::{Arbitrary, Result, Unstructured};

use crate::policy::Policy;
use crate::sequence::Sequence;
use crate::spine::Spine;

/// The same bytes give the same elements as for a `Vec`.
impl<'a, T: Arbitrary<'a> + Clone, S: Spine<M>, M: Policy> Arbitrary<'a> for Sequence<T, S, M> {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        bytes.arbitrary_iter()?.collect()
    }

    fn arbitrary_take_rest(bytes: Unstructured<'a>) -> Result<Self> {
        bytes.arbitrary_take_rest_iter()?.collect()
    }
}

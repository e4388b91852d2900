//! Sequences from a fuzzer's bytes.

use arbitrary::{Arbitrary, Error, Result, Unstructured};

use crate::api::sequence::Sequence;
use crate::raw::{Policy, Spine};

/// The same bytes give the same elements as for a `Vec`.
impl<'a, T: Arbitrary<'a> + Clone, S: Spine<M>, M: Policy> Arbitrary<'a> for Sequence<T, S, M> {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        collect(bytes.arbitrary_iter()?)
    }

    fn arbitrary_take_rest(bytes: Unstructured<'a>) -> Result<Self> {
        collect(bytes.arbitrary_take_rest_iter()?)
    }
}

/// Bytes that ask for more than there is memory for are not in the right format: `arbitrary` has no nearer error.
fn collect<T: Clone, S: Spine<M>, M: Policy>(elements: impl Iterator<Item = Result<T>>) -> Result<Sequence<T, S, M>> {
    let mut sequence: Sequence<T, S, M> = Sequence::new();
    for element in elements {
        sequence.try_push_back(element?).or(Err(Error::IncorrectFormat))?;
    }
    Ok(sequence)
}

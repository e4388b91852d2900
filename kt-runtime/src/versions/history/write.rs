//! Writes the versions, each as soon as its pieces are found.

use core::ops::Range;

use serde_core::ser::{Serialize, SerializeSeq, SerializeTupleVariant, Serializer};

use super::cover::Known;
use super::format::{COPY, FORMAT, NEW, PIECE, Piece, VARIANTS};
use super::likeness::Likeness;
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Policy};

/// Saves `versions`. Time grows with the memory that they take together, and not with the sum of their lengths.
///
/// # Errors
/// Those of the serializer, and of the elements.
pub fn serialize<T: Serialize, S: Catenable<M>, M: Policy, Out: Serializer>(
    versions: &[Sequence<T, S, M>],
    serializer: Out,
) -> Result<Out::Ok, Out::Error> {
    (FORMAT, Versions(versions)).serialize(serializer)
}

struct Versions<'a, Q>(&'a [Q]);

impl<T: Serialize, S: Catenable<M>, M: Policy> Serialize for Versions<'_, Sequence<T, S, M>> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        let mut likeness: Likeness = Likeness::new(serializer.is_human_readable());
        let mut known: Known<'_, T, S, M> = Known::new(self.0);
        let mut all: Out::SerializeSeq = serializer.serialize_seq(Some(self.0.len()))?;
        for (number, version) in self.0.iter().enumerate() {
            let pieces = known.cover(number, &mut |one, other| likeness.is_same(one, other));
            all.serialize_element(&Each(pieces.iter().map(|piece| Within { number, version, piece })))?;
        }
        all.end()
    }
}

/// A list of what the iterator gives.
struct Each<I>(I);

impl<I: ExactSizeIterator<Item: Serialize> + Clone> Serialize for Each<I> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

/// A piece of the version with this number.
struct Within<'a, Q> {
    number: usize,
    version: &'a Q,
    piece: &'a Piece<Range<usize>>,
}

impl<T: Serialize, S: Catenable<M>, M: Policy> Serialize for Within<'_, Sequence<T, S, M>> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        match self.piece {
            Piece::New(range) => {
                let elements = Each(self.version.range(range.clone()));
                serializer.serialize_newtype_variant(PIECE, NEW, VARIANTS[NEW as usize], &elements)
            }
            Piece::Copy { version, range } => {
                let mut copy: Out::SerializeTupleVariant =
                    serializer.serialize_tuple_variant(PIECE, COPY, VARIANTS[COPY as usize], 3)?;
                for number in [self.number - version, range.start, range.len()] {
                    copy.serialize_field(&(number as u64))?;
                }
                copy.end()
            }
        }
    }
}

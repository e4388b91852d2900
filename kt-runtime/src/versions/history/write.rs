//! Writes the versions, each as soon as its pieces are found.

use alloc::vec::Vec;
use core::ops::Range;

use serde_core::ser::{Error, Serialize, SerializeSeq, SerializeTupleVariant, Serializer};

use super::cover::Known;
use super::format::{COPY, FORMAT, NEW, PIECE, Piece, VARIANTS};
use super::likeness::Likeness;
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Policy};

/// Saves `versions`. Time grows with the memory that they take together, and not with the sum of their lengths.
///
/// To find what an edit has changed, it serializes the elements of the chunks around it, up to four times each, and compares
/// the results. So an edit among large elements costs as much as saving a few chunks of them, even if they are `Rc`s.
///
/// # Errors
/// Those of the serializer, and of the elements. And if an element gives two results when it is serialized twice, as one
/// does that writes a shared text once and a number later. [`Uncompared`](super::Uncompared) can save those. Use it too if
/// `Serialize` has a side effect that does not show in its own output.
pub fn serialize<T: Serialize, S: Catenable<M>, M: Policy, Out: Serializer>(
    versions: &[Sequence<T, S, M>],
    serializer: Out,
) -> Result<Out::Ok, Out::Error> {
    write(versions, Comparing::Elements, serializer)
}

const SIDE_EFFECTS: &str = "an element's `Serialize` has side effects, so `with_sharing` cannot compare elements: \
                            save this history with `with_sharing::Uncompared`";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comparing {
    Elements,
    Nothing,
}

pub fn write<T: Serialize, S: Catenable<M>, M: Policy, Out: Serializer>(
    versions: &[Sequence<T, S, M>],
    comparing: Comparing,
    serializer: Out,
) -> Result<Out::Ok, Out::Error> {
    (FORMAT, Versions(versions, comparing)).serialize(serializer)
}

struct Versions<'a, Q>(&'a [Q], Comparing);

impl<T: Serialize, S: Catenable<M>, M: Policy> Serialize for Versions<'_, Sequence<T, S, M>> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        let mut likeness: Likeness = Likeness::new::<T>(serializer.is_human_readable());
        let mut known: Known<'_, T, S, M> = Known::new(self.0);
        let mut all: Out::SerializeSeq = serializer.serialize_seq(Some(self.0.len()))?;
        for number in 0..self.0.len() {
            let is_same = &mut |one: &T, other: &T| self.1 == Comparing::Elements && likeness.is_same(one, other);
            let pieces: Vec<Piece<Range<usize>>> = known.cover(number, is_same);
            if likeness.has_side_effects {
                return Err(Error::custom(SIDE_EFFECTS));
            }
            let each = || pieces.iter().map(|piece| Within { number, known: &known, piece });
            all.serialize_element(&Each(pieces.len(), each))?;
        }
        all.end()
    }
}

/// A list of so many items, which the function gives.
struct Each<F>(usize, F);

impl<I: Iterator<Item: Serialize>, F: Fn() -> I> Serialize for Each<F> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        let mut list: Out::SerializeSeq = serializer.serialize_seq(Some(self.0))?;
        self.1().try_for_each(|item| list.serialize_element(&item))?;
        list.end()
    }
}

/// A piece of the version with this number, which is the latest that is `known`.
struct Within<'a, 'v, T, S, M: Policy> {
    number: usize,
    known: &'a Known<'v, T, S, M>,
    piece: &'a Piece<Range<usize>>,
}

impl<T: Serialize, S: Catenable<M>, M: Policy> Serialize for Within<'_, '_, T, S, M> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        match self.piece {
            Piece::New(range) => {
                let elements = Each(range.len(), || self.known.elements(range.clone()));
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

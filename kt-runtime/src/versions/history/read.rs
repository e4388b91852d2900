//! Reads the versions. Each number is checked before it is used, and none decides what is allocated.

use alloc::vec::Vec;
use core::{fmt, mem};

use serde_core::de::{
    self, Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, SeqAccess, VariantAccess, Visitor,
};

use super::format::{COPY, FORMAT, NEW, PIECE, Piece, VARIANTS};
use super::rebuild::rebuilt;
use crate::api::sequence::Sequence;
use crate::error::Error as Refusal;
use crate::raw::{Catenable, Policy, Source, too_long};

pub type Loaded<T, S, M, E> = Result<Vec<Sequence<T, S, M>>, E>;

/// Loads versions of any length. A small file can describe a huge value, so see [`AtMost`](super::AtMost) for files of others.
///
/// # Errors
/// If the input is damaged, cut off or of a later format, or memory runs out. What an element's own `Deserialize` or
/// `Clone` does without memory is its affair: a `String`'s stops the program.
pub fn deserialize<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy, In: Deserializer<'de>>(
    deserializer: In,
) -> Loaded<T, S, M, In::Error> {
    deserialize_at_most(deserializer, usize::MAX)
}

/// [`deserialize`] that refuses a version of more than `longest` elements, before it builds it.
///
/// # Errors
/// That, and those of `deserialize`.
pub fn deserialize_at_most<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy, In: Deserializer<'de>>(
    deserializer: In,
    longest: usize,
) -> Loaded<T, S, M, In::Error> {
    deserializer.deserialize_tuple(2, History { longest, versions: Vec::new() })
}

/// The versions so far.
struct History<Q> {
    longest: usize,
    versions: Vec<Q>,
}

/// A list that `V` visits.
struct List<V>(V);

impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for List<V> {
    type Value = V::Value;

    fn deserialize<In: Deserializer<'de>>(self, deserializer: In) -> Result<V::Value, In::Error> {
        deserializer.deserialize_seq(self.0)
    }
}

impl<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy> Visitor<'de> for History<Sequence<T, S, M>> {
    type Value = Vec<Sequence<T, S, M>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a saved history: the number of its format, and its versions")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut parts: A) -> Result<Self::Value, A::Error> {
        match parts.next_element_seed(Number("the number of a saved history's format"))? {
            Some(FORMAT) => {}
            Some(other) => {
                return Err(Error::custom(format_args!("the history has format {other}, and only {FORMAT} is known")));
            }
            None => return Err(Error::invalid_length(0, &self)),
        }
        parts.next_element_seed(List(Versions(self)))?.ok_or_else(|| Error::custom("the history lacks its versions"))
    }
}

struct Versions<Q>(History<Q>);

impl<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy> Visitor<'de> for Versions<Sequence<T, S, M>> {
    type Value = Vec<Sequence<T, S, M>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of versions")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut versions: A) -> Result<Self::Value, A::Error> {
        loop {
            let next: Version<'_, Sequence<T, S, M>> = Version { history: &mut self.0, pieces: Vec::new(), len: 0 };
            let Some(version) = versions.next_element_seed(List(next))? else { return Ok(self.0.versions) };
            if self.0.versions.try_reserve(1).is_err() {
                drop((self, version));
                return Err(Error::custom(Refusal::OutOfMemory));
            }
            self.0.versions.push(version);
        }
    }
}

/// The next version: its pieces so far, and their length.
struct Version<'a, Q> {
    history: &'a mut History<Q>,
    pieces: Vec<Piece<Q>>,
    len: usize,
}

impl<T, S, M: Policy> Version<'_, Sequence<T, S, M>> {
    /// Frees all that was loaded, since the error needs memory too.
    fn refuse<E: Error>(&mut self, cause: Refusal) -> E {
        (self.history.versions, self.pieces) = (Vec::new(), Vec::new());
        E::custom(cause)
    }

    fn grow<E: Error>(&mut self, added: u64) -> Result<(), E> {
        let (number, longest): (usize, usize) = (self.history.versions.len(), self.history.longest);
        if added > (longest - self.len) as u64 {
            return Err(E::custom(format_args!("version {number} is longer than the limit of {longest} elements")));
        }
        if added > (M::CAPACITY - self.len) as u64 {
            return Err(E::custom(too_long::<M>()));
        }
        self.len += added as usize;
        Ok(())
    }

    fn copy<X, E: Error>(&mut self, [back, start, len]: [u64; 3]) -> Result<Piece<X>, E> {
        let number: usize = self.history.versions.len();
        let Some(version) = usize::try_from(back).ok().and_then(|back| number.checked_sub(back)) else {
            return Err(E::custom(format_args!("version {number} copies from {back} versions back, before the first")));
        };
        let held: usize = self.history.versions.get(version).map_or(self.len, Sequence::len);
        let Some(end) = start.checked_add(len).filter(|&end| end <= held as u64) else {
            return Err(E::custom(format_args!(
                "version {number} copies {len} elements at {start} of version {version}, which has {held}"
            )));
        };
        self.grow(len).map(|()| Piece::Copy { version, range: start as usize..end as usize })
    }
}

impl<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy> Visitor<'de> for Version<'_, Sequence<T, S, M>> {
    type Value = Sequence<T, S, M>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a version: a list of pieces")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut input: A) -> Result<Self::Value, A::Error> {
        while let Some(piece) = input.next_element_seed(NextPiece(&mut self))? {
            if self.pieces.try_reserve(1).is_err() {
                drop(piece);
                return Err(self.refuse(Refusal::OutOfMemory));
            }
            self.pieces.push(piece);
        }
        rebuilt(&self.history.versions, mem::take(&mut self.pieces), self.len)
            .map_err(|_| self.refuse(M::Source::REFUSAL))
    }
}

struct NextPiece<'a, 'b, Q>(&'a mut Version<'b, Q>);

impl<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy> DeserializeSeed<'de>
    for NextPiece<'_, '_, Sequence<T, S, M>>
{
    type Value = Piece<Sequence<T, S, M>>;

    fn deserialize<In: Deserializer<'de>>(self, deserializer: In) -> Result<Self::Value, In::Error> {
        deserializer.deserialize_enum(PIECE, VARIANTS, self)
    }
}

impl<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy> Visitor<'de>
    for NextPiece<'_, '_, Sequence<T, S, M>>
{
    type Value = Piece<Sequence<T, S, M>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a piece: `New` or `Copy`")
    }

    fn visit_enum<A: EnumAccess<'de>>(self, piece: A) -> Result<Self::Value, A::Error> {
        match piece.variant_seed(Variant)? {
            (NEW, elements) => elements.newtype_variant_seed(List(Elements(self.0))).map(Piece::New),
            (_, numbers) => self.0.copy(numbers.tuple_variant(3, ThreeNumbers)?),
        }
    }
}

struct Elements<'a, 'b, Q>(&'a mut Version<'b, Q>);

impl<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy> Visitor<'de>
    for Elements<'_, '_, Sequence<T, S, M>>
{
    type Value = Sequence<T, S, M>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of new elements")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut input: A) -> Result<Self::Value, A::Error> {
        let mut elements: Sequence<T, S, M> = Sequence::new();
        while let Some(element) = input.next_element()? {
            self.0.grow(1)?;
            if let Err(cause) = elements.try_push_back(element).map_err(Refusal::from) {
                drop(elements);
                return Err(self.0.refuse(cause));
            }
        }
        Ok(elements)
    }
}

/// A `u64`, and what it is for.
struct Number(&'static str);

impl<'de> DeserializeSeed<'de> for Number {
    type Value = u64;

    fn deserialize<In: Deserializer<'de>>(self, deserializer: In) -> Result<u64, In::Error> {
        deserializer.deserialize_u64(self)
    }
}

impl Visitor<'_> for Number {
    type Value = u64;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<u64, E> {
        Ok(number)
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<u64, E> {
        number.try_into().map_err(|_| E::invalid_value(de::Unexpected::Signed(number), &self))
    }
}

struct ThreeNumbers;

impl<'de> Visitor<'de> for ThreeNumbers {
    type Value = [u64; 3];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a copy: how many versions back, a start and a length")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut input: A) -> Result<[u64; 3], A::Error> {
        let mut next = |index: usize| {
            input.next_element_seed(Number("a number of a copy"))?.ok_or_else(|| Error::invalid_length(index, &self))
        };
        Ok([next(0)?, next(1)?, next(2)?])
    }
}

/// The number of a piece's variant, from that or from its name.
struct Variant;

impl<'de> DeserializeSeed<'de> for Variant {
    type Value = u32;

    fn deserialize<In: Deserializer<'de>>(self, deserializer: In) -> Result<u32, In::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Variant {
    type Value = u32;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("`New` or `Copy`")
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<u32, E> {
        let known: Option<u32> = [NEW, COPY].into_iter().find(|&variant| u64::from(variant) == number);
        known.ok_or_else(|| E::invalid_value(de::Unexpected::Unsigned(number), &self))
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<u32, E> {
        let known: Option<u32> = [NEW, COPY].into_iter().find(|&variant| VARIANTS[variant as usize] == name);
        known.ok_or_else(|| E::unknown_variant(name, VARIANTS))
    }

    fn visit_bytes<E: Error>(self, name: &[u8]) -> Result<u32, E> {
        self.visit_str(core::str::from_utf8(name).unwrap_or("\u{fffd}"))
    }
}

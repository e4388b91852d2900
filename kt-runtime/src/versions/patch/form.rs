//! The serde form of a patch. Stored files depend on all of it.
//!
//! It is a struct with no enum in it, since serde's `flatten`, `tag` and `untagged` can hold that in every format.

use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use serde_core::de::{Deserialize, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_core::ser::{Serialize, SerializeStruct, Serializer};

use super::value::{Edit, Patch};
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Policy};

const FORMAT: u64 = 3;
const NAME: &str = "Patch";
/// Three numbers, and then the edits.
const FIELDS: &[&str] = &["format", "old_len", "new_len", "edits"];

impl<T: Serialize, S: Catenable<M>, M: Policy> Serialize for Patch<Sequence<T, S, M>> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        let mut fields: Out::SerializeStruct = serializer.serialize_struct(NAME, FIELDS.len())?;
        for (name, number) in FIELDS.iter().zip([FORMAT, self.old_len as u64, self.new_len as u64]) {
            fields.serialize_field(name, &number)?;
        }
        fields.serialize_field(FIELDS[3], &self.edits[..])?;
        fields.end()
    }
}

impl<Q: Serialize> Serialize for Edit<Q> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        (self.kept, self.removed, &self.added).serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy> Deserialize<'de> for Patch<Sequence<T, S, M>> {
    fn deserialize<In: Deserializer<'de>>(deserializer: In) -> Result<Self, In::Error> {
        let ([old_len, new_len], Edits(edits)) = deserializer.deserialize_struct(NAME, FIELDS, Fields(PhantomData))?;
        let too_long = |_| Error::custom("the patch is for a version that is longer than this machine can count");
        let patch: Self = Self {
            old_len: old_len.try_into().map_err(too_long)?,
            new_len: new_len.try_into().map_err(too_long)?,
            edits,
        };
        patch.check().map(|()| patch)
    }
}

impl<T, S, M: Policy> Patch<Sequence<T, S, M>> {
    fn check<E: Error>(&self) -> Result<(), E> {
        let (mut left, mut made): (usize, u128) = (self.old_len, 0);
        for (Edit { kept, removed, added }, number) in self.edits.iter().zip(1..) {
            let Some(rest) = left.checked_sub(*kept).and_then(|left| left.checked_sub(*removed)) else {
                let (number, len): (usize, usize) = (number, self.old_len);
                return Err(E::custom(format_args!("the patch is damaged: edit {number} ends past the length, {len}")));
            };
            (left, made) = (rest, made + *kept as u128 + added.len() as u128);
        }
        match (made + left as u128, self.new_len) {
            (made, stated) if made == stated as u128 => Ok(()),
            (made, stated) => {
                Err(E::custom(format_args!("the patch is damaged: it gives a length of {made}, not {stated}")))
            }
        }
    }
}

fn check_format<E: Error>(format: u64) -> Result<(), E> {
    match format {
        FORMAT => Ok(()),
        _ => Err(E::custom(format_args!("the patch has format {format}, and only {FORMAT} is known"))),
    }
}

/// Gives the two lengths, and the edits.
struct Fields<Q>(PhantomData<Q>);

impl<'de, Q: Deserialize<'de>> Visitor<'de> for Fields<Q> {
    type Value = ([u64; 2], Edits<Q>);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a patch: the number of its format, two lengths, and its edits")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let mut number = |index: usize| fields.next_element()?.ok_or_else(|| Error::missing_field(FIELDS[index]));
        check_format(number(0)?)?;
        let lens: [u64; 2] = [number(1)?, number(2)?];
        Ok((lens, fields.next_element()?.ok_or_else(|| Error::missing_field(FIELDS[3]))?))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let (mut numbers, mut edits): ([Option<u64>; 3], Option<Edits<Q>>) = ([None; 3], None);
        while let Some(Field(index)) = fields.next_key()? {
            match index {
                Some(index @ 0..3) if numbers[index].is_none() => numbers[index] = Some(fields.next_value()?),
                Some(3) if edits.is_none() => edits = Some(fields.next_value()?),
                Some(index) => return Err(Error::duplicate_field(FIELDS[index])),
                None => fields.next_value().map(|IgnoredAny| ())?,
            }
            numbers[0].map_or(Ok(()), check_format)?;
        }
        let number = |index: usize| numbers[index].ok_or_else(|| Error::missing_field(FIELDS[index]));
        number(0)?;
        Ok(([number(1)?, number(2)?], edits.ok_or_else(|| Error::missing_field(FIELDS[3]))?))
    }
}

/// The index of a field, unless it is unknown.
struct Field(Option<usize>);

impl<'de> Deserialize<'de> for Field {
    fn deserialize<In: Deserializer<'de>>(deserializer: In) -> Result<Self, In::Error> {
        deserializer.deserialize_identifier(Self(None))
    }
}

impl Visitor<'_> for Field {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a field of a patch")
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<Self, E> {
        Ok(Self(usize::try_from(number).ok().filter(|&index| index < FIELDS.len())))
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<Self, E> {
        self.visit_bytes(name.as_bytes())
    }

    fn visit_bytes<E: Error>(self, name: &[u8]) -> Result<Self, E> {
        Ok(Self(FIELDS.iter().position(|field| field.as_bytes() == name)))
    }
}

struct Edits<Q>(Vec<Edit<Q>>);

impl<'de, Q: Deserialize<'de>> Deserialize<'de> for Edits<Q> {
    fn deserialize<In: Deserializer<'de>>(deserializer: In) -> Result<Self, In::Error> {
        deserializer.deserialize_seq(Self(Vec::new()))
    }
}

impl<'de, Q: Deserialize<'de>> Visitor<'de> for Edits<Q> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of edits")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut edits: A) -> Result<Self, A::Error> {
        while let Some((kept, removed, added)) = edits.next_element()? {
            if self.0.try_reserve(1).is_err() {
                // The error needs memory too.
                drop((self, added));
                return Err(Error::custom(crate::error::Error::OutOfMemory));
            }
            self.0.push(Edit { kept, removed, added });
        }
        Ok(self)
    }
}

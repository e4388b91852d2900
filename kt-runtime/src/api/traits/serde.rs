//! The stored form is a plain sequence, the same as a `Vec`'s.

use core::fmt;

use serde_core::de::{self, Deserialize, Deserializer, SeqAccess};
use serde_core::ser::{Serialize, Serializer};

use crate::api::sequence::Sequence;
use crate::edit::chunk_limit;
use crate::error::Error;
use crate::raw::{Policy, Side, Spine};

impl<T: Serialize, S: Spine<M>, M: Policy> Serialize for Sequence<T, S, M> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        serializer.collect_seq(self)
    }
}

/// Pushes the elements onto a sequence.
struct Elements<'a, Q>(&'a mut Q);

impl<'de, T: Deserialize<'de> + Clone, S: Spine<M>, M: Policy> de::Visitor<'de> for Elements<'_, Sequence<T, S, M>> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<(), A::Error> {
        self.0.clear();
        // The input may claim any length, so only one that fits in a chunk is believed.
        let hint: Option<usize> = elements.size_hint().filter(|&len| len <= const { chunk_limit::<T, M>() });
        self.0.stored.reserve(Side::Back, hint.unwrap_or(0));
        while let Some(element) = elements.next_element()? {
            if let Err(cause) = self.0.try_push_back(element).map_err(Error::from) {
                if cause == Error::OutOfMemory {
                    // The error needs memory too.
                    self.0.clear();
                }
                return Err(de::Error::custom(cause));
            }
        }
        self.0.stored.tighten();
        Ok(())
    }
}

impl<'de, T: Deserialize<'de> + Clone, S: Spine<M>, M: Policy> Deserialize<'de> for Sequence<T, S, M> {
    fn deserialize<In: Deserializer<'de>>(deserializer: In) -> Result<Self, In::Error> {
        let mut sequence: Self = Self::new();
        Self::deserialize_in_place(deserializer, &mut sequence).map(|()| sequence)
    }

    /// The old elements go before the new ones come, as in a `VecDeque`. After an error, those that were read are
    /// there, unless the heap ran out.
    fn deserialize_in_place<In: Deserializer<'de>>(deserializer: In, place: &mut Self) -> Result<(), In::Error> {
        deserializer.deserialize_seq(Elements(place))
    }
}

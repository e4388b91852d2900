//! The stored form is a plain sequence, the same as a `Vec`'s.

use core::fmt;
use core::marker::PhantomData;

use serde_core::de::{self, Deserialize, Deserializer, SeqAccess};
use serde_core::ser::{Serialize, Serializer};

use crate::policy::Policy;
use crate::sequence::Sequence;
use crate::spine::Spine;

impl<T: Serialize, S: Spine<M>, M: Policy> Serialize for Sequence<T, S, M> {
    fn serialize<Out: Serializer>(&self, serializer: Out) -> Result<Out::Ok, Out::Error> {
        serializer.collect_seq(self)
    }
}

struct Elements<Q>(PhantomData<Q>);

impl<'de, T: Deserialize<'de> + Clone, S: Spine<M>, M: Policy> de::Visitor<'de> for Elements<Sequence<T, S, M>> {
    type Value = Sequence<T, S, M>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    /// The length that the input claims is never used, so a false one costs nothing.
    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<Self::Value, A::Error> {
        let mut sequence = Sequence::new();
        while let Some(element) = elements.next_element()? {
            sequence.try_push_back(element).map_err(de::Error::custom)?;
        }
        Ok(sequence)
    }
}

impl<'de, T: Deserialize<'de> + Clone, S: Spine<M>, M: Policy> Deserialize<'de> for Sequence<T, S, M> {
    fn deserialize<In: Deserializer<'de>>(deserializer: In) -> Result<Self, In::Error> {
        deserializer.deserialize_seq(Elements::<Self>(PhantomData))
    }
}

//! Other ways to save and load the same format, for serde's `with`.

use serde_core::de::{Deserialize, Deserializer};
use serde_core::ser::{Serialize, Serializer};

use super::read::{Loaded, deserialize, deserialize_at_most};
use super::write::{Comparing, serialize, write};
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Policy};

/// The same format, with a limit on the length of each version that is loaded.
///
/// # Examples
/// ```
/// # use kt_cadeque::{Cadeque, cadeque};
/// #[derive(Debug, serde::Serialize, serde::Deserialize)]
/// struct History(#[serde(with = "kt_cadeque::with_sharing::AtMost::<1000>")] Vec<Cadeque<u8>>);
///
/// let saved = serde_json::to_string(&History(vec![cadeque![7; 1001]])).unwrap();
/// let error = serde_json::from_str::<History>(&saved).unwrap_err();
/// assert!(error.to_string().starts_with("version 0 is longer than the limit of 1000 elements"));
/// ```
#[derive(Debug)]
pub enum AtMost<const LONGEST: usize> {}

impl<const LONGEST: usize> AtMost<LONGEST> {
    /// As [`serialize`]. It saves longer versions too.
    ///
    /// # Errors
    /// Those of `serialize`.
    pub fn serialize<T: Serialize, S: Catenable<M>, M: Policy, Out: Serializer>(
        versions: &[Sequence<T, S, M>],
        serializer: Out,
    ) -> Result<Out::Ok, Out::Error> {
        serialize(versions, serializer)
    }

    /// As [`deserialize_at_most`].
    ///
    /// # Errors
    /// Those of `deserialize_at_most`.
    pub fn deserialize<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy, In: Deserializer<'de>>(
        deserializer: In,
    ) -> Loaded<T, S, M, In::Error> {
        deserialize_at_most(deserializer, LONGEST)
    }
}

/// The same format, for elements whose `Serialize` has side effects, or is costly.
///
/// It calls `Serialize` only to write an element, in the order in which loading reads them. So it cannot tell which
/// elements of a chunk have changed, and an edit writes the whole chunk. Pushes and pops cost no more than otherwise.
///
/// # Examples
/// ```
/// # use kt_cadeque::{Cadeque, cadeque};
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct History(#[serde(with = "kt_cadeque::with_sharing::Uncompared")] Vec<Cadeque<u8>>);
///
/// let old = cadeque![1, 2];
/// let saved = serde_json::to_string(&History(vec![old.update(0, 9), old])).unwrap();
/// assert_eq!(saved, r#"[2,[[{"New":[9,2]}],[{"New":[1,2]}]]]"#);
/// ```
#[derive(Debug)]
pub enum Uncompared {}

impl Uncompared {
    /// As [`serialize`], but it compares no elements.
    ///
    /// # Errors
    /// Those of the serializer, and of the elements.
    pub fn serialize<T: Serialize, S: Catenable<M>, M: Policy, Out: Serializer>(
        versions: &[Sequence<T, S, M>],
        serializer: Out,
    ) -> Result<Out::Ok, Out::Error> {
        write(versions, Comparing::Nothing, serializer)
    }

    /// As [`deserialize`].
    ///
    /// # Errors
    /// Those of `deserialize`.
    pub fn deserialize<'de, T: Deserialize<'de> + Clone, S: Catenable<M>, M: Policy, In: Deserializer<'de>>(
        deserializer: In,
    ) -> Loaded<T, S, M, In::Error> {
        deserialize(deserializer)
    }
}

//! Tells whether two elements would be saved alike.
//!
//! `==` would not do: `0.0` equals `-0.0`, and a file must not give one for the other. Nor has every element got it.
//!
//! So it has each element serialize itself into a record. If that has side effects, the file would be wrong. So each does it
//! twice, and the saving fails unless the two records agree.

use alloc::vec::Vec;
use core::any::TypeId;
use core::fmt::{self, Display, Write};

use serde_core::ser::{self, Serialize, Serializer};

pub struct Likeness {
    /// Of one element, of the other, and of either again.
    records: [Record; 3],
    is_trusted: bool,
    /// Whether an element has been seen to serialize in two ways.
    pub has_side_effects: bool,
}

impl Likeness {
    pub fn new<T>(is_human_readable: bool) -> Self {
        macro_rules! ids {
            ($($Type:ty),*) => { [$(TypeId::of::<$Type>()),*] };
        }
        // serde's own code serializes these.
        let primitives = ids![bool, char, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64];
        let records: [Record; 3] = [(); 3].map(|()| Record { bytes: Vec::new(), is_human_readable });
        Self { records, is_trusted: primitives.contains(&typeid::of::<T>()), has_side_effects: false }
    }

    /// An element that refuses to be saved is like no other, so the real serializer hears of it.
    #[inline]
    pub fn is_same<T: Serialize>(&mut self, one: &T, other: &T) -> bool {
        if !self.is_trusted {
            return self.is_same_twice(one, other);
        }
        let [first, second, _]: &mut [Record; 3] = &mut self.records;
        // These records are a few bytes long, so a call of `memcmp` would cost more than the rest.
        first.take(one) && second.take(other) && first.bytes.iter().eq(&second.bytes)
    }

    fn is_same_twice<T: Serialize>(&mut self, one: &T, other: &T) -> bool {
        let [first, second, again]: &mut [Record; 3] = &mut self.records;
        let mut record = |element: &T, record: &mut Record| {
            let is_recorded: bool = record.take(element);
            if again.take(element) != is_recorded || again.bytes != record.bytes {
                self.has_side_effects = true;
            }
            is_recorded && !self.has_side_effects
        };
        record(one, first) && record(other, second) && first.bytes == second.bytes
    }
}

/// Each call that an element makes: a byte that tells which, and then its arguments, with the length of each text.
struct Record {
    bytes: Vec<u8>,
    is_human_readable: bool,
}

type Recorded<X = ()> = Result<X, fmt::Error>;

impl Record {
    /// Records `element` alone. Returns whether it could be serialized.
    #[inline]
    fn take<T: Serialize>(&mut self, element: &T) -> bool {
        self.bytes.clear();
        element.serialize(self).is_ok()
    }

    #[inline]
    fn call(&mut self, which: u8, argument: &[u8]) -> Recorded {
        self.bytes.push(which);
        self.bytes.extend_from_slice(argument);
        Ok(())
    }

    fn text(&mut self, which: u8, text: &[u8]) -> Recorded {
        self.call(which, &text.len().to_le_bytes())?;
        self.bytes.extend_from_slice(text);
        Ok(())
    }

    fn named(&mut self, which: u8, name: &str, index: u32, variant: &str) -> Recorded<&mut Self> {
        self.text(which, name.as_bytes())?;
        self.call(which, &index.to_le_bytes())?;
        self.text(which, variant.as_bytes()).map(|()| self)
    }
}

impl Write for Record {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text(b'w', text.as_bytes())
    }
}

macro_rules! numbers {
    ($($method:ident: $Number:ty = $which:literal,)*) => {$(
        #[inline]
        fn $method(self, number: $Number) -> Recorded {
            self.call($which, &number.to_le_bytes())
        }
    )*};
}

impl Serializer for &mut Record {
    type Ok = ();
    type Error = fmt::Error;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Self;

    numbers! {
        serialize_i8: i8 = 0, serialize_i16: i16 = 1, serialize_i32: i32 = 2, serialize_i64: i64 = 3, serialize_i128: i128 = 4,
        serialize_u8: u8 = 5, serialize_u16: u16 = 6, serialize_u32: u32 = 7, serialize_u64: u64 = 8, serialize_u128: u128 = 9,
        serialize_f32: f32 = 10, serialize_f64: f64 = 11,
    }

    fn is_human_readable(&self) -> bool {
        self.is_human_readable
    }

    fn serialize_bool(self, truth: bool) -> Recorded {
        self.call(b'?', &[truth.into()])
    }

    #[inline]
    fn serialize_char(self, letter: char) -> Recorded {
        self.call(b'c', &u32::from(letter).to_le_bytes())
    }

    fn serialize_str(self, text: &str) -> Recorded {
        self.text(b's', text.as_bytes())
    }

    fn collect_str<X: Display + ?Sized>(self, text: &X) -> Recorded {
        write!(self, "{text}").and_then(|()| self.call(b'W', &[]))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Recorded {
        self.text(b'b', bytes)
    }

    fn serialize_none(self) -> Recorded {
        self.call(b'0', &[])
    }

    fn serialize_some<X: Serialize + ?Sized>(self, inner: &X) -> Recorded {
        self.call(b'1', &[]).and_then(|()| inner.serialize(self))
    }

    fn serialize_unit(self) -> Recorded {
        self.call(b'.', &[])
    }

    fn serialize_unit_struct(self, name: &str) -> Recorded {
        self.text(b'u', name.as_bytes())
    }

    fn serialize_unit_variant(self, name: &str, index: u32, variant: &str) -> Recorded {
        self.named(b'U', name, index, variant).map(drop)
    }

    fn serialize_newtype_struct<X: Serialize + ?Sized>(self, name: &str, inner: &X) -> Recorded {
        inner.serialize(self.named(b'n', name, 0, "")?)
    }

    fn serialize_newtype_variant<X: Serialize + ?Sized>(
        self,
        name: &str,
        index: u32,
        variant: &str,
        inner: &X,
    ) -> Recorded {
        inner.serialize(self.named(b'N', name, index, variant)?)
    }

    fn serialize_seq(self, _: Option<usize>) -> Recorded<Self> {
        self.call(b'[', &[]).map(|()| self)
    }

    fn serialize_tuple(self, _: usize) -> Recorded<Self> {
        self.call(b'(', &[]).map(|()| self)
    }

    fn serialize_tuple_struct(self, name: &str, _: usize) -> Recorded<Self> {
        self.named(b't', name, 0, "")
    }

    fn serialize_tuple_variant(self, name: &str, index: u32, variant: &str, _: usize) -> Recorded<Self> {
        self.named(b'T', name, index, variant)
    }

    fn serialize_map(self, _: Option<usize>) -> Recorded<Self> {
        self.call(b'{', &[]).map(|()| self)
    }

    fn serialize_struct(self, name: &str, _: usize) -> Recorded<Self> {
        self.named(b'r', name, 0, "")
    }

    fn serialize_struct_variant(self, name: &str, index: u32, variant: &str, _: usize) -> Recorded<Self> {
        self.named(b'R', name, index, variant)
    }
}

macro_rules! compounds {
    ($($Trait:ident { $($method:ident($($key:ident)?))* })*) => {$(
        impl ser::$Trait for &mut Record {
            type Ok = ();
            type Error = fmt::Error;

            $(fn $method<X: Serialize + ?Sized>(&mut self, $($key: &'static str,)? part: &X) -> Recorded {
                $(self.text(b':', $key.as_bytes())?;)?
                part.serialize(&mut **self)
            })*

            fn end(self) -> Recorded {
                self.call(b']', &[])
            }
        }
    )*};
}

compounds! {
    SerializeSeq { serialize_element() }
    SerializeTuple { serialize_element() }
    SerializeTupleStruct { serialize_field() }
    SerializeTupleVariant { serialize_field() }
    SerializeMap { serialize_key() serialize_value() }
    SerializeStruct { serialize_field(key) }
    SerializeStructVariant { serialize_field(key) }
}

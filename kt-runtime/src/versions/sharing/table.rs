//! A hash table whose keys are made of addresses.

use core::hash::{BuildHasherDefault, Hasher};
use core::mem;
use core::ops::{Deref, DerefMut};

type Map<K, V> = hashbrown::HashMap<K, V, BuildHasherDefault<Mixer>>;

/// It drops all its values even if one panics, which hashbrown's own table does not.
#[derive(Clone)]
pub struct Table<K, V>(Map<K, V>);

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Self(Map::default())
    }
}

impl<K, V> Deref for Table<K, V> {
    type Target = Map<K, V>;

    #[inline]
    fn deref(&self) -> &Map<K, V> {
        &self.0
    }
}

impl<K, V> DerefMut for Table<K, V> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Map<K, V> {
        &mut self.0
    }
}

impl<K, V> Drop for Table<K, V> {
    fn drop(&mut self) {
        /// Drops what is left after a panic.
        struct Rest<I: Iterator>(I);

        impl<I: Iterator> Drop for Rest<I> {
            fn drop(&mut self) {
                self.0.by_ref().for_each(drop);
            }
        }
        if mem::needs_drop::<(K, V)>() {
            let mut rest = Rest(self.0.drain());
            rest.0.by_ref().for_each(drop);
        }
    }
}

/// No input chooses an address, so one multiplication is enough. hashbrown's own hasher would be one more crate to build.
#[derive(Default)]
pub struct Mixer(u64);

impl Hasher for Mixer {
    #[inline]
    fn write_usize(&mut self, word: usize) {
        self.0 = (self.0 ^ word as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(32);
    }

    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_usize(byte.into()));
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}

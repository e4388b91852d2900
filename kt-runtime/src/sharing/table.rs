//! A hash table whose keys are made of addresses.

use core::hash::{BuildHasherDefault, Hasher};

pub type Table<K, V> = hashbrown::HashMap<K, V, BuildHasherDefault<Mixer>>;

/// No input chooses an address, so one multiplication is enough.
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

//! Where a scenario's decisions come from: a seed, or a fuzzer's bytes.

pub trait Choices {
    /// A number in `0..=most`.
    fn up_to(&mut self, most: usize) -> usize;

    fn flip(&mut self) -> bool {
        self.up_to(1) == 1
    }
}

impl Choices for fastrand::Rng {
    fn up_to(&mut self, most: usize) -> usize {
        self.usize(..=most)
    }
}

/// Gives zeros once the bytes run out.
impl Choices for &[u8] {
    fn up_to(&mut self, most: usize) -> usize {
        let wanted = (usize::BITS - most.leading_zeros()).div_ceil(8) as usize;
        let bytes;
        (bytes, *self) = self.split_at(wanted.min(self.len()));
        bytes.iter().fold(0, |number, &byte| number << 8 | usize::from(byte)) % (most + 1)
    }
}

//! Counts lines. The guide shows this code, and the benchmarks run it.

use kt_cadeque::Summary;

/// How many lines some bytes end.
#[derive(Clone, Default)]
pub struct Breaks(pub usize);

impl Summary<u8> for Breaks {
    #[inline]
    fn of(run: &[u8]) -> Self {
        // A sum that fits in a byte lets the processor count sixteen or more at once.
        let count = |block: &[u8]| block.iter().fold(0u8, |sum, &byte| sum + u8::from(byte == b'\n'));
        let blocks = run.chunks_exact(128);
        Self(usize::from(count(blocks.remainder())) + blocks.map(|block| usize::from(count(block))).sum::<usize>())
    }

    #[inline]
    fn then(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }
}

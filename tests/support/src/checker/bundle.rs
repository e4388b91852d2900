//! The rules of chunks, and of the bundles that hold them.

use kt_cadeque::__private::shape::Shape;

use super::{Checker, Measure};
use crate::Policy;

/// Keeps bundles apart from other nodes in the table of what was seen.
const IN_BUNDLE: (usize, usize) = (usize::MAX, 0);

impl Checker {
    /// A chunk, or a bundle that is no higher than `highest`.
    pub(super) fn bundle<M: Policy>(&mut self, bundle: &Shape<'_, M>, highest: u8) -> Measure {
        match bundle {
            Shape::Chunk(elements) => self.chunk::<M>(elements.len()),
            Shape::Bundle(starts, node) => {
                assert!((1..=highest).contains(&node.nesting), "a bundle of height {}", node.nesting);
                self.once(node, IN_BUNDLE, |this, members| {
                    assert!((1..=M::__BUNDLE).contains(&members.len()), "a bundle of {}", members.len());
                    let all = members.iter().zip(*starts).fold(Measure::default(), |before, (member, &start)| {
                        assert_eq!(start as usize, before.weight, "a member's position is wrong");
                        before.then(this.bundle(member, node.nesting - 1))
                    });
                    Measure { nesting: node.nesting.into(), ..all }
                })
            }
            _ => panic!("neither a chunk nor a bundle"),
        }
    }

    /// The open bundle at one end of a layer, if there is one.
    pub(super) fn open_bundle<M: Policy>(&mut self, end: &Shape<'_, M>, highest: u8) -> Measure {
        if let Shape::Variant("None", _) = end { Measure::default() } else { self.bundle(end, highest) }
    }

    fn chunk<M: Policy>(&self, len: usize) -> Measure {
        let share = match self.chunk_limit {
            ..128 => 4,
            128..256 => 8,
            _ => 16,
        };
        // With a capacity, it is half of what is left when a full end keeps a sixteenth.
        let least = match self.chunk_limit {
            limit @ 4.. if M::CAPACITY < usize::MAX => (limit * 15 / 16).div_ceil(2),
            limit => (limit / share).max(1),
        };
        assert!((least..=self.chunk_limit).contains(&len), "a chunk of {len} in the spine");
        Measure { weight: len, ..Measure::default() }
    }
}

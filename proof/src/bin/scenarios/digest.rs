//! Sums up a spine's shape in a number, as the generated `digest_` functions do for the model's.

use std::slice;

use kt_cadeque::__private::shape::{Shape, shapes};
use kt_spec::rocq::{constructor_digest, constructor_name};
use support::{Policy, Spine};

/// The tokens for an absent value, and for the end of a list.
pub const NOTHING: u64 = 1;
const END: u64 = 2;

#[derive(Default)]
pub struct Digest(pub u64);

/// Which structure a shape is part of, and the height of the bundles in the core.
#[derive(Clone, Copy)]
struct Within {
    is_deque: bool,
    height: u8,
}

impl Digest {
    pub fn stir(&mut self, token: u64) {
        self.0 = self.0.wrapping_mul(1_000_003).wrapping_add(token) & (u64::MAX >> 1);
    }

    pub fn constructor(&mut self, name: &str) {
        self.stir(constructor_digest(name).into());
    }

    pub fn spine<S: Spine<M>, M: Policy>(&mut self, spine: &S) {
        self.layer(&shapes(slice::from_ref(spine)), 0);
    }

    /// It holds bundles of `height`.
    fn layer<M: Policy>(&mut self, parts: &[Shape<'_, M>], height: u8) {
        match parts {
            [front, inner @ .., back] => {
                self.constructor("Layer_Of");
                self.bundle(front, height + 1);
                self.layer(inner, height + 1);
                self.bundle(back, height + 1);
            }
            [Shape::Variant("Spine", forest)] => self.all(forest, Within { is_deque: false, height }),
            [Shape::Variant("Flat", row)] => {
                self.constructor("Flat_Of");
                self.bundle(&row[0], 1);
            }
            chain => self.all(chain, Within { is_deque: true, height }),
        }
    }

    /// A lower one stands for the bundle of itself alone.
    fn bundle<M: Policy>(&mut self, bundle: &Shape<'_, M>, height: u8) {
        match bundle {
            Shape::Variant("None", _) => return self.stir(NOTHING),
            Shape::Chunk(run) if height == 0 => return self.stir(run.len() as u64),
            Shape::Bundle(_, node) if node.nesting == height => {
                node.open().iter().for_each(|member| self.bundle(member, height - 1));
            }
            lone => self.bundle(lone, height - 1),
        }
        self.stir(END);
    }

    fn all<M: Policy>(&mut self, shapes: &[Shape<'_, M>], within: Within) {
        shapes.iter().for_each(|shape| self.part(shape, within));
    }

    fn row<M: Policy>(&mut self, row: &Shape<'_, M>, within: Within) {
        if let Shape::Row(node) = row {
            self.all(&node.open(), Within { is_deque: false, ..within });
        }
        self.stir(END);
    }

    fn part<M: Policy>(&mut self, shape: &Shape<'_, M>, within: Within) {
        match shape {
            Shape::Variant("None", _) => self.stir(NOTHING),
            Shape::Variant("Array", items) => (self.all(items, within), self.stir(END)).1,
            Shape::Variant("Pair", halves) => (self.constructor("Item_Inner"), self.all(halves, within)).1,
            Shape::Variant("Deep", parts) => {
                self.constructor("Deep_Of");
                self.row(&parts[0], within);
                self.part(&parts[1], Within { is_deque: true, ..within });
                self.row(&parts[2], within);
            }
            Shape::Variant(label, fields) => {
                if label.starts_with("StoredTriple") {
                    self.constructor("Stored_Inner");
                }
                self.constructor(&constructor_name(label));
                self.all(fields, within);
            }
            Shape::Chunk(_) | Shape::Bundle(..) => {
                self.constructor(if within.is_deque { "Item_Ground" } else { "Stored_Ground" });
                self.bundle(shape, within.height);
            }
            Shape::Row(_) if within.is_deque => (self.constructor("Item_Ground"), self.row(shape, within)).1,
            Shape::Row(_) => self.row(shape, within),
            Shape::Pair(_, node) | Shape::Node(node) | Shape::Segment(_, node) => self.all(&node.open(), within),
            Shape::Threaded(both) => self.all(both, within),
            Shape::Hole => {}
        }
    }
}

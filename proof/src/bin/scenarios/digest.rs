//! Sums up a spine's shape in a number, as the generated `digest_` functions do for the model's.

use std::slice;

use kt_cadeque::__private::shape::{Shape, shapes};
use kt_compiler::rocq::{constructor_digest, constructor_name};
use support::{Policy, Spine};

struct Digest {
    sum: u64,
    /// The model's type for what a slot holds.
    slot: &'static str,
}

pub fn digest<S: Spine<M>, M: Policy>(spine: &S) -> u64 {
    let mut parts: Vec<Shape<'_, M>> = shapes(slice::from_ref(spine));
    if let [front, inner, back] = &parts[..] {
        let mut digest: Digest = Digest { sum: 0, slot: "Member" };
        digest.constructor("Layer_Of");
        digest.shape(front);
        digest.buffer(slice::from_ref(inner), &[]);
        digest.stir(2);
        digest.shape(back);
        return digest.sum;
    }
    let (slot, top) = match parts.remove(0) {
        Shape::Variant(_, forest) => ("Stored", forest),
        Shape::Buffer(_, chain) => ("Item", chain),
        _ => panic!("not a spine"),
    };
    let mut digest: Digest = Digest { sum: 0, slot };
    digest.all(&top);
    digest.sum
}

fn label<M: Policy>(fields: &[Shape<'_, M>]) -> &'static str {
    if let [Shape::Variant(label, _)] = fields { label } else { "" }
}

impl Digest {
    fn stir(&mut self, token: u64) {
        self.sum = self.sum.wrapping_mul(1_000_003).wrapping_add(token) & (u64::MAX >> 1);
    }

    fn constructor(&mut self, name: &str) {
        self.stir(constructor_digest(name).into());
    }

    fn all<M: Policy>(&mut self, shapes: &[Shape<'_, M>]) {
        shapes.iter().for_each(|shape| self.shape(shape));
    }

    fn shape<M: Policy>(&mut self, shape: &Shape<'_, M>) {
        match shape {
            Shape::Variant("None", _) => self.stir(1),
            Shape::Variant("Array", items) => (self.all(items), self.stir(2)).1,
            Shape::Variant("Pair", halves) => (self.constructor("Item_Inner"), self.all(halves)).1,
            Shape::Variant(label, fields) => {
                if label.starts_with("StoredTriple") {
                    self.constructor("Stored_Inner");
                }
                self.constructor(&constructor_name(label));
                self.all(fields);
            }
            Shape::Chunk(run) => (self.constructor(&format!("{}_Ground", self.slot)), self.stir(run.len() as u64)).1,
            Shape::Pair(_, node) | Shape::Node(node) | Shape::Segment(_, node) => self.all(&node.open()),
            Shape::Bundle(_, node) => (self.constructor("Member_Inner"), self.all(&node.open()), self.stir(2)).2,
            Shape::Threaded(both) => self.all(both),
            Shape::Hole => {}
            Shape::Buffer(_, content) => (self.buffer(content, &[]), self.stir(2)).1,
        }
    }

    /// A cadeque's model keeps a buffer as a list, and a layer's its spine, so only their values count.
    fn buffer<M: Policy>(&mut self, shapes: &[Shape<'_, M>], hole: &[Shape<'_, M>]) {
        for shape in shapes {
            match shape {
                Shape::Chunk(_) | Shape::Bundle(..) => self.shape(shape),
                Shape::Node(node) if self.slot == "Stored" && label(&node.open()).starts_with("StoredTriple") => {
                    self.shape(shape)
                }
                Shape::Pair(_, node) | Shape::Node(node) => self.buffer(&node.open(), &[]),
                Shape::Segment(_, node) => self.buffer(&node.open(), hole),
                Shape::Variant(_, fields) | Shape::Buffer(_, fields) => self.buffer(fields, hole),
                Shape::Threaded(both) => self.buffer(&both[..1], &both[1..]),
                Shape::Hole => self.buffer(hole, &[]),
            }
        }
    }
}

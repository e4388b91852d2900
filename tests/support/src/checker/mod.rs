//! Checks a value against the rules of the papers. It states them afresh, and takes nothing from the generated types
//! but the colour and the kind that each node claims.

mod bundle;
mod cadeque;
mod deque;

use rustc_hash::FxHashMap;

use kt_cadeque::__private::chunk_limit;
use kt_cadeque::__private::shape::{Node, Shape};
use kt_cadeque::Sequence;

use crate::{Policy, Spine};

/// What a check found.
#[derive(Clone, Copy, Debug, Default)]
pub struct Report {
    /// The most nodes on the way from the root to a chunk, with every node of a packet counted.
    pub depth: usize,
    /// The most pairs and long buffers on the way to a chunk, two for each stored triple, and the height of its bundle.
    pub nesting: usize,
    /// Distinct pairs, stored triples and packets.
    pub nodes: usize,
}

/// Panics if `sequence` breaks a rule of sizes, colours, levels or counts.
pub fn check<T, S: Spine<M>, M: Policy>(sequence: &Sequence<T, S, M>) -> Report {
    let (outline, chunk_limit) = (sequence.__outline(), chunk_limit::<T, M>());
    let [front, back] = outline.ends.each_ref().map(|end| end.len());
    assert!(front.max(back) <= chunk_limit, "an end chunk is too long");
    let mut checker = Checker { chunk_limit, seen: FxHashMap::default() };
    let spine = outline.spine.as_ref().map_or(Measure::default(), |spine| checker.spine(spine));
    assert!(outline.spine.is_none() || front.min(back).min(spine.weight) > 0, "an empty part beside a spine");
    assert_eq!(front + spine.weight + back, sequence.len(), "the length is wrong");
    assert!(sequence.len() <= M::CAPACITY, "the length is past the capacity");
    assert!(spine.depth <= 2 * spine.nesting + 4, "the nesting does not bound the depth");
    Report { depth: spine.depth, nesting: spine.nesting, nodes: checker.seen.len() }
}

/// The kind, the colour and the number of children of each root, such as `Left Yellow over 2`.
pub fn root_shapes<T, S: Spine<M>, M: Policy>(sequence: &Sequence<T, S, M>) -> Vec<String> {
    sequence.__outline().spine.map_or(Vec::new(), |spine| cadeque::root_shapes(&spine))
}

struct Checker {
    chunk_limit: usize,
    /// By address, level of the cadeque and level of the deque: a shared part is checked once.
    seen: FxHashMap<(usize, usize, usize), Measure>,
}

#[derive(Clone, Copy, Default)]
struct Measure {
    weight: usize,
    depth: usize,
    nesting: usize,
    /// Within a buffer: its stored values.
    items: usize,
    /// Within a body: the elements before the hole, and those of the tail in it.
    hole: Option<(usize, usize)>,
    nesting_in_hole: usize,
    /// Of a cadeque's packet: whether its tail is red.
    is_red: bool,
}

impl Measure {
    fn then(self, next: Self) -> Self {
        Self {
            weight: self.weight + next.weight,
            depth: self.depth.max(next.depth),
            nesting: self.nesting.max(next.nesting),
            items: self.items + next.items,
            hole: self.hole.or(next.hole.map(|(before, tail)| (self.weight + before, tail))),
            nesting_in_hole: self.nesting_in_hole.max(next.nesting_in_hole),
            is_red: self.is_red || next.is_red,
        }
    }

    /// These are the contents of `node`.
    fn of_node<M: Policy>(self, node: &Node<'_, M>) -> Self {
        assert_eq!(node.weight, self.weight, "a node's count is wrong");
        assert_eq!(usize::from(node.nesting), self.nesting.min(255), "a node's nesting is wrong");
        // A red level of a deque can be empty, and is then on the way to no chunk.
        Self { depth: self.depth + usize::from(self.weight > 0), hole: None, ..self }
    }

    /// These are the contents of a node of a body, with the tail in its hole.
    fn of_segment<M: Policy>(self, before: usize, node: &Node<'_, M>) -> Self {
        assert_eq!(Some((before, self.weight - node.weight)), self.hole, "a body's counts are wrong");
        assert_eq!(usize::from(node.nesting), self.nesting.min(255), "a body's nesting is wrong");
        Self { depth: self.depth + 1, ..self }
    }

    fn in_hole(self) -> Self {
        Self { hole: Some((0, self.weight)), nesting: 0, nesting_in_hole: self.nesting, ..self }
    }

    /// This is a whole packet, so its tail counts again.
    fn of_packet(self) -> Self {
        Self { hole: None, nesting: self.nesting.max(self.nesting_in_hole), nesting_in_hole: 0, ..self }
    }

    fn wrapped(self, wrappings: usize) -> Self {
        Self { nesting: self.nesting + wrappings, ..self }
    }
}

impl Checker {
    fn spine<M: Policy>(&mut self, spine: &Node<'_, M>) -> Measure {
        self.layer(&spine.open(), 1).of_node(spine)
    }

    fn layer<M: Policy>(&mut self, parts: &[Shape<'_, M>], height: u8) -> Measure {
        let measure = match parts {
            [front, inner @ .., back] if height <= 2 => {
                let (front, back) = (self.open_bundle(front, height), self.open_bundle(back, height));
                front.then(self.layer(inner, height + 1)).then(back)
            }
            [Shape::Variant("Spine", forest)] => self.forest(&forest[0], 0),
            [Shape::Variant("Flat", row)] => self.open_bundle(&row[0], 1),
            [deque] => self.deque_spine(deque),
            _ => panic!("not a spine"),
        };
        assert!(!measure.is_red, "RC4: a top packet is red");
        measure
    }

    fn once<M: Policy>(
        &mut self,
        node: &Node<'_, M>,
        levels: (usize, usize),
        check: impl FnOnce(&mut Self, &[Shape<'_, M>]) -> Measure,
    ) -> Measure {
        let key = (node.address, levels.0, levels.1);
        if let Some(measure) = self.seen.get(&key) {
            return *measure;
        }
        let measure = check(self, &node.open()).of_node(node);
        self.seen.insert(key, measure);
        measure
    }
}

fn fields<'s, 'a, M: Policy>(shape: &'s Shape<'a, M>) -> &'s [Shape<'a, M>] {
    let Shape::Variant(_, fields) = shape else { panic!("not a variant") };
    fields
}

/// The words of a variant's label, and its fields.
fn variant<'s, 'a, M: Policy>(shape: &'s Shape<'a, M>) -> (Vec<&'static str>, &'s [Shape<'a, M>]) {
    let Shape::Variant(label, fields) = shape else { panic!("not a variant") };
    (label.split_ascii_whitespace().map(|word| word.strip_suffix(':').unwrap_or(word)).collect(), fields)
}

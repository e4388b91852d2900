//! The rules of the cadeque.

use kt_cadeque::__private::shape::{Node, Shape};

use super::{Checker, Measure, fields, variant};
use crate::Policy;

fn body_and_tail<'s, 'a, M: Policy>(packet: &'s Shape<'a, M>) -> (&'s Shape<'a, M>, &'s Node<'a, M>) {
    let [Shape::Threaded(parts)] = fields(packet) else { panic!("not a packet") };
    let [Shape::Node(tail)] = fields(&parts[1]) else { panic!("not a tail") };
    (&parts[0], tail)
}

const COLORS: [&str; 4] = ["Green", "Yellow", "Orange", "Red"];

/// The colour that a node's label claims, and how many steps that is from green.
fn color(words: &[&str]) -> (&'static str, usize) {
    let worse = COLORS.iter().position(|color| words.contains(color)).expect("a colour");
    (COLORS[worse], worse)
}

/// Keeps the cadeque's nodes apart from a deque's in the table of what was seen.
const IN_CADEQUE: usize = usize::MAX;

impl Checker {
    pub(super) fn stored<M: Policy>(&mut self, stored: &Shape<'_, M>, level: usize) -> Measure {
        match (stored, level) {
            (Shape::Chunk(_) | Shape::Bundle(..), 0) => self.bundle(stored, 2),
            (Shape::Node(triple), 1..) => {
                self.once(triple, (level, IN_CADEQUE), |this, triple| this.stored_triple(&triple[0], level).wrapped(2))
            }
            _ => panic!("levels: a stored value does not belong at level {level}"),
        }
    }

    fn stored_triple<M: Policy>(&mut self, triple: &Shape<'_, M>, level: usize) -> Measure {
        match fields(triple) {
            [small] => self.sized(small, level - 1, 3, "ST2"),
            [prefix, child, suffix] => {
                let child = Measure { is_red: false, ..self.forest(child, level) };
                self.sized(prefix, level - 1, 3, "ST1").then(child).then(self.sized(suffix, level - 1, 3, "ST1"))
            }
            _ => panic!("not a stored triple"),
        }
    }

    fn sized<M: Policy>(&mut self, buffer: &Shape<'_, M>, level: usize, least: usize, rule: &str) -> Measure {
        let measure = self.buffer(buffer, level);
        assert!(measure.items >= least, "{rule}: {} in a buffer that needs {least}", measure.items);
        measure
    }

    /// `is_red` tells whether any root packet is.
    pub(super) fn forest<M: Policy>(&mut self, forest: &Shape<'_, M>, level: usize) -> Measure {
        match fields(forest) {
            [] => Measure::default(),
            [only] => self.packet(only, level, "Only"),
            [left, right] => self.packet(left, level, "Left").then(self.packet(right, level, "Right")),
            _ => panic!("more than two roots"),
        }
    }

    fn packet<M: Policy>(&mut self, packet: &Shape<'_, M>, level: usize, kind: &str) -> Measure {
        let (body, tail) = body_and_tail(packet);
        self.body(body, level, kind, tail).of_packet()
    }

    /// `tail` is given within a body.
    fn triple<M: Policy>(
        &mut self,
        node: &Shape<'_, M>,
        level: usize,
        kind: &str,
        tail: Option<&Node<'_, M>>,
    ) -> Measure {
        let (words, parts) = variant(node);
        assert_eq!(words[1], kind, "a node of the wrong kind");
        let (color, worse) = color(&words);
        let (prefix, child, suffix, least) = match parts {
            [lone] if kind == "Only" && tail.is_none() => return self.sized(lone, level, 1, "OT2"),
            [prefix, suffix] if kind != "Only" && tail.is_none() && color == "Green" => {
                (prefix, Measure::default(), suffix, 5)
            }
            [prefix, below, suffix] => (prefix, self.child(below, level + 1, color, tail), suffix, 8 - worse),
            _ => panic!("not a node of a packet"),
        };
        let mut end = |end: &Shape<'_, M>, is_two: bool| {
            if !is_two {
                return self.sized(end, level, least, "OT1, OT3 or OT4");
            }
            assert_eq!(fields(end).len(), 2, "OT3 or OT4: not exactly two");
            self.values(fields(end), level)
        };
        end(prefix, kind == "Right").then(child).then(end(suffix, kind == "Left"))
    }

    /// `is_red` is the colour of the packet that the parent belongs to.
    fn child<M: Policy>(
        &mut self,
        below: &Shape<'_, M>,
        level: usize,
        color: &str,
        tail: Option<&Node<'_, M>>,
    ) -> Measure {
        if let "Green" | "Red" = color {
            assert!(tail.is_none(), "a {color} node in a body");
            let child = self.forest(below, level);
            assert!(child.weight > 0, "a node lacks its child");
            assert!(color == "Green" || !child.is_red, "RC3: a red packet under a red node");
            return Measure { is_red: color == "Red", ..child };
        }
        let Some(tail) = tail else { panic!("a {color} tail") };
        match (fields(below), color) {
            ([only], _) => self.body(only, level, "Only", tail),
            ([left, right], "Yellow") => self
                .body(left, level, "Left", tail)
                .then(Measure { is_red: false, ..self.packet(right, level, "Right") }),
            ([left, right], _) => {
                let left = self.packet(left, level, "Left");
                assert!(!left.is_red, "RC2: a red packet at the left of an orange node");
                left.then(self.body(right, level, "Right", tail))
            }
            _ => panic!("more than two children"),
        }
    }

    fn body<M: Policy>(&mut self, body: &Shape<'_, M>, level: usize, kind: &str, tail: &Node<'_, M>) -> Measure {
        match fields(body) {
            [Shape::Hole] => {
                self.once(tail, (level, IN_CADEQUE), |this, tail| this.triple(&tail[0], level, kind, None)).in_hole()
            }
            [Shape::Segment(before, node)] => {
                self.triple(&node.open()[0], level, kind, Some(tail)).of_segment(*before, node)
            }
            _ => panic!("not a body"),
        }
    }
}

pub fn root_shapes<M: Policy>(spine: &Node<'_, M>) -> Vec<String> {
    let describe = |root: &Shape<'_, M>| {
        let (body, tail) = body_and_tail(root);
        let head = if let [Shape::Segment(_, link)] = fields(body) { link.open() } else { tail.open() };
        match variant(&head[0]) {
            (words, [_, below, _]) => format!("{} {} over {}", words[1], color(&words).0, fields(below).len()),
            (words, _) => format!("{} leaf", words[1]),
        }
    };
    fields(&fields(&spine.open()[0])[0]).iter().map(describe).collect()
}

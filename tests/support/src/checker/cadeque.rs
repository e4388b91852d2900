//! The rules of the cadeque.

use kt_cadeque::__private::shape::{Node, Shape};

use super::{Checker, Measure, variant};

/// Keeps the cadeque's nodes apart from a deque's in the table of what was seen.
const IN_CADEQUE: usize = usize::MAX;

impl Checker {
    pub(super) fn stored<T>(&mut self, stored: &Shape<'_, T>, level: usize) -> Measure {
        match (stored, level) {
            (Shape::Chunk(_, elements), 0) => {
                let share = if self.chunk_limit < 128 { 4 } else { 8 };
                let sizes = (self.chunk_limit / share).max(1)..=self.chunk_limit;
                assert!(sizes.contains(&elements.len()), "a chunk of {} in the spine", elements.len());
                Measure { weight: elements.len(), ..Measure::default() }
            }
            (Shape::Node(triple), 1..) => {
                self.once(triple, (level, IN_CADEQUE), |this, triple| match variant(triple).1 {
                    [small] => this.sized(small, level - 1, 3, "ST2"),
                    [prefix, child, suffix] => {
                        let child = Measure { is_red: false, ..this.forest(child, level) };
                        this.sized(prefix, level - 1, 3, "ST1").then(child).then(this.sized(
                            suffix,
                            level - 1,
                            3,
                            "ST1",
                        ))
                    }
                    _ => panic!("not a stored triple"),
                })
            }
            _ => panic!("levels: a stored value does not belong at level {level}"),
        }
    }

    fn sized<T>(&mut self, buffer: &Shape<'_, T>, level: usize, least: usize, rule: &str) -> Measure {
        let measure = self.buffer(buffer, level);
        assert!(measure.items >= least, "{rule}: {} in a buffer that needs {least}", measure.items);
        measure
    }

    /// `is_red` tells whether any root packet is.
    pub(super) fn forest<T>(&mut self, forest: &Shape<'_, T>, level: usize) -> Measure {
        match variant(forest).1 {
            [] => Measure::default(),
            [only] => self.packet(only, level, "Only"),
            [left, right] => self.packet(left, level, "Left").then(self.packet(right, level, "Right")),
            _ => panic!("more than two roots"),
        }
    }

    fn packet<T>(&mut self, packet: &Shape<'_, T>, level: usize, kind: &str) -> Measure {
        let Shape::Node(packet) = packet else { panic!("not a packet") };
        self.once(packet, (level, IN_CADEQUE), |this, head| this.triple(head, level, kind, None))
    }

    /// `tail` is given within a body.
    fn triple<T>(&mut self, node: &Shape<'_, T>, level: usize, kind: &str, tail: Option<&Shape<'_, T>>) -> Measure {
        let (words, fields) = variant(node);
        assert_eq!(words[1], kind, "a node of the wrong kind");
        let color = words[words.len() - 1];
        let (prefix, child, suffix, least) = match fields {
            [lone] if kind == "Only" && tail.is_none() => return self.sized(lone, level, 1, "OT2"),
            [prefix, suffix] if kind != "Only" && tail.is_none() && color == "Green" => {
                (prefix, Measure::default(), suffix, 5)
            }
            [prefix, below, suffix] => {
                let worse =
                    ["Green", "Yellow", "Orange", "Red"].iter().position(|name| *name == color).expect("a colour");
                (prefix, self.child(below, level + 1, color, tail), suffix, 8 - worse)
            }
            _ => panic!("not a node of a packet"),
        };
        let mut end = |end: &Shape<'_, T>, is_two: bool| {
            if !is_two {
                return self.sized(end, level, least, "OT1, OT3 or OT4");
            }
            assert_eq!(variant(end).1.len(), 2, "OT3 or OT4: not exactly two");
            self.items(variant(end).1, (level, 0))
        };
        end(prefix, kind == "Right").then(child).then(end(suffix, kind == "Left"))
    }

    /// `is_red` is the colour of the packet that the parent belongs to.
    fn child<T>(&mut self, below: &Shape<'_, T>, level: usize, color: &str, tail: Option<&Shape<'_, T>>) -> Measure {
        if let "Green" | "Red" = color {
            assert!(tail.is_none(), "a {color} node in a body");
            let child = self.forest(below, level);
            assert!(child.weight > 0, "a node lacks its child");
            assert!(color == "Green" || !child.is_red, "RC3: a red packet under a red node");
            return Measure { is_red: color == "Red", ..child };
        }
        let (step, tail) = match (variant(below).1, tail) {
            ([Shape::Threaded(path)], None) => (&path[0], &path[1]),
            (_, Some(tail)) => (below, tail),
            _ => panic!("a {color} tail"),
        };
        match (variant(step).1, color) {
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

    fn body<T>(&mut self, body: &Shape<'_, T>, level: usize, kind: &str, tail: &Shape<'_, T>) -> Measure {
        match variant(body).1 {
            [Shape::Hole] => self.packet(tail, level, kind).in_hole(),
            [Shape::Segment(before, node)] => {
                self.triple(&node.open()[0], level, kind, Some(tail)).of_segment(*before, node)
            }
            _ => panic!("not a body"),
        }
    }
}

pub fn root_shapes<T>(spine: &Node<'_, T>) -> Vec<String> {
    let describe = |root: &Shape<'_, T>| {
        let Shape::Node(root) = root else { panic!("not a packet") };
        let head = root.open();
        let (words, fields) = variant(&head[0]);
        let [_, below, _] = fields else { return format!("{} leaf", words[1]) };
        let children = match variant(below).1 {
            [Shape::Threaded(path)] => variant(&path[0]).1.len(),
            roots => roots.len(),
        };
        format!("{} {} over {children}", words[1], words[4])
    };
    variant(&variant(&spine.open()[0]).1[0]).1.iter().map(describe).collect()
}

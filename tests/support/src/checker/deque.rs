//! The rules of the deque, and of the buffers that are made of it.

use std::slice;

use kt_cadeque::__private::shape::Shape;

use super::{Checker, Measure, fields, variant};
use crate::Policy;

/// The level of the cadeque that the deque is a buffer of, and the level within the deque.
type Levels = (usize, usize);

/// Stands for the level of the cadeque where the deque is a whole spine, of bundles rather than rows.
const SPINE: usize = usize::MAX;

const ROW: usize = 12;

fn below((outer, inner): Levels) -> Levels {
    (outer, inner + 1)
}

impl Checker {
    pub(super) fn deque_spine<M: Policy>(&mut self, chain: &Shape<'_, M>) -> Measure {
        self.chain(chain, (SPINE, 0), &["Green", "Yellow"])
    }

    pub(super) fn buffer<M: Policy>(&mut self, buffer: &Shape<'_, M>, level: usize) -> Measure {
        let Shape::Node(deep) = buffer else { return self.row(buffer, level) };
        self.once(deep, (level, 0), |this, deep| {
            let [front, rows, back] = fields(&deep[0]) else { panic!("not a buffer") };
            let rows = this.chain(rows, (level, 0), &["Green", "Yellow"]);
            assert!(rows.items > 0, "a buffer's deque is empty");
            this.row(front, level).then(rows).then(this.row(back, level)).wrapped(1)
        })
    }

    fn row<M: Policy>(&mut self, row: &Shape<'_, M>, level: usize) -> Measure {
        match row {
            Shape::Variant("None", _) => Measure::default(),
            Shape::Row(row) => self.once(row, (level, 0), |this, values| this.values(values, level)),
            _ => panic!("not a row"),
        }
    }

    pub(super) fn values<M: Policy>(&mut self, values: &[Shape<'_, M>], level: usize) -> Measure {
        values.iter().fold(Measure::default(), |sum, value| sum.then(Measure { items: 1, ..self.stored(value, level) }))
    }

    fn chain<M: Policy>(&mut self, chain: &Shape<'_, M>, levels: Levels, allowed: &[&str]) -> Measure {
        let (words, parts) = variant(chain);
        match (&words[2..], parts) {
            (["Empty"], []) => Measure::default(),
            (["Last"], [Shape::Node(last)]) => {
                self.once(last, levels, |this, digit| this.digit(&digit[0], levels, "Last"))
            }
            (&["Packet", color], [Shape::Node(packet)]) => {
                assert!(allowed.contains(&color), "a {color} packet where only {allowed:?} may stand");
                self.once(packet, levels, |this, packet| {
                    let [prefix, Shape::Threaded(rest), suffix] = fields(&packet[0]) else { panic!("not a packet") };
                    let next: &[&str] = if color == "Green" { &["Green", "Red"] } else { &["Green"] };
                    let inside = this.deque_body(&rest[0], below(levels), &rest[1], next).of_packet();
                    this.digit(prefix, levels, color).then(inside).then(this.digit(suffix, levels, color))
                })
            }
            _ => panic!("not a chain"),
        }
    }

    fn deque_body<M: Policy>(
        &mut self,
        body: &Shape<'_, M>,
        levels: Levels,
        tail: &Shape<'_, M>,
        allowed: &[&str],
    ) -> Measure {
        match fields(body) {
            [Shape::Hole] => self.chain(tail, levels, allowed).in_hole(),
            [Shape::Segment(before, node)] => {
                let link = node.open();
                let [prefix, body, suffix] = fields(&link[0]) else { panic!("not a level") };
                let inside = self.deque_body(body, below(levels), tail, allowed);
                let level =
                    self.digit(prefix, levels, "Yellow").then(inside).then(self.digit(suffix, levels, "Yellow"));
                level.of_segment(*before, node)
            }
            _ => panic!("not a body"),
        }
    }

    fn digit<M: Policy>(&mut self, digit: &Shape<'_, M>, levels: Levels, color: &str) -> Measure {
        let items = fields(&fields(digit)[0]);
        let sizes = match color {
            "Green" => 2..=3,
            "Yellow" => 1..=4,
            "Last" => 1..=5,
            _ => 0..=5,
        };
        assert!(sizes.contains(&items.len()), "{} items in a {color} buffer", items.len());
        self.items(items, levels)
    }

    fn items<M: Policy>(&mut self, items: &[Shape<'_, M>], levels: Levels) -> Measure {
        items.iter().fold(Measure::default(), |sum, item| {
            sum.then(match (item, levels) {
                (bundle, (SPINE, 0)) => self.stored(bundle, 0),
                (row, (level, 0)) => {
                    let row = self.row(row, level);
                    assert_eq!(row.items, ROW, "a row in a deque is not full");
                    row
                }
                (Shape::Pair(border, pair), (level, inner)) => {
                    self.once(pair, (level, usize::MAX - inner), |this, pair| {
                        let [first, Shape::Hole, second] = fields(&pair[0]) else { panic!("not a pair") };
                        let (first, second) = (slice::from_ref(first), slice::from_ref(second));
                        let first = this.items(first, (level, inner - 1));
                        assert_eq!(first.weight, *border, "a pair's border is wrong");
                        first.then(this.items(second, (level, inner - 1))).wrapped(1)
                    })
                }
                _ => panic!("levels: something other than a pair inside a deque"),
            })
        })
    }
}

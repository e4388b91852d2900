//! Draws versions in Graphviz's language: a box for each allocation, coloured as its type says.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::raw::Policy;
use crate::raw::shape::{Leaf, Node, Outline, Shape};

/// Of a longer chunk, only the first and the last element are shown.
const SHOWN: usize = 4;

const COLORS: [(&str, &str); 4] =
    [("Green", "#b7e4a8"), ("Yellow", "#fff2a1"), ("Orange", "#ffc98a"), ("Red", "#ff9e9e")];

const GREY: &str = "#e8e8e8";

struct Arrow {
    from: usize,
    port: usize,
    to: usize,
    /// Leads to a node of a packet's body.
    is_body: bool,
}

/// One box as it is being drawn.
struct Drawing {
    number: usize,
    title: &'static str,
    cells: Vec<String>,
}

pub struct Picture<'a, M: Policy> {
    text: String,
    arrows: Vec<Arrow>,
    /// The number of the box at each address. Numbers keep the text the same from run to run.
    numbers: BTreeMap<usize, usize>,
    boxes: usize,
    /// For the box of each chunk: elements that the versions see, by their slots. No other slot may be read.
    chunks: BTreeMap<usize, BTreeMap<usize, String>>,
    waiting: Vec<(usize, &'static str, Node<'a, M>)>,
}

impl<'a, M: Policy> Picture<'a, M> {
    pub fn new() -> Self {
        let text = "digraph {\n  graph [nodesep=0.12, ranksep=0.3, ordering=out];\n  \
                    node [shape=plain, fontname=\"Helvetica\", fontsize=11];\n  edge [arrowsize=0.6];\n";
        Self {
            text: text.into(),
            arrows: Vec::new(),
            numbers: BTreeMap::new(),
            boxes: 0,
            chunks: BTreeMap::new(),
            waiting: Vec::new(),
        }
    }

    pub fn version(&mut self, name: &str, is_flipped: bool, outline: Outline<'a, M>) {
        let mut drawing = Drawing { number: self.new_box(), title: "", cells: Vec::new() };
        let [front, back] = outline.ends;
        self.chunk(&mut drawing, front);
        outline.spine.into_iter().for_each(|spine| self.node(&mut drawing, spine, "Spine", false));
        self.chunk(&mut drawing, back);
        let title = format!("<b>{} </b>{}", escaped(name), if is_flipped { "(reversed)" } else { "" });
        self.write_box(&drawing, &title, "#cfe3ff");
        while let Some((number, title, node)) = self.waiting.pop() {
            let mut drawing = Drawing { number, title, cells: Vec::new() };
            self.fields(&mut drawing, node.open());
            let (caption, color) = caption(drawing.title);
            self.write_box(&drawing, &caption, color);
        }
    }

    pub fn finish(mut self) -> String {
        for (number, seen) in core::mem::take(&mut self.chunks) {
            self.write_box(&Drawing { number, title: "", cells: Vec::new() }, &listed(&seen), "white");
        }
        let mut arrivals = alloc::vec![0usize; self.boxes];
        self.arrows.iter().for_each(|arrow| arrivals[arrow.to] += 1);
        for Arrow { from, port, to, is_body } in self.arrows {
            let shared = if arrivals[to] > 1 { "color=\"#1f5fd0\", penwidth=2" } else { "color=\"#555555\"" };
            let style = if is_body { "dashed" } else { "solid" };
            self.text += &format!("  n{from}:p{port}:s -> n{to} [{shared}, style={style}];\n");
        }
        self.text + "}\n"
    }

    fn new_box(&mut self) -> usize {
        self.boxes += 1;
        self.boxes - 1
    }

    fn fields(&mut self, drawing: &mut Drawing, fields: Vec<Shape<'a, M>>) {
        for field in fields {
            match field {
                Shape::Variant(label, fields) => {
                    if drawing.title.is_empty() {
                        drawing.title = label;
                    }
                    self.fields(drawing, fields);
                }
                Shape::Threaded(parts) => self.fields(drawing, parts),
                Shape::Hole if drawing.title == "Pair" => {}
                Shape::Hole => drawing.cells.push("<td>hole</td>".into()),
                Shape::Chunk(elements) => self.chunk(drawing, elements),
                Shape::Segment(_, node) => self.node(drawing, node, "", true),
                Shape::Pair(_, node) | Shape::Row(node) | Shape::Node(node) => self.node(drawing, node, "", false),
                Shape::Bundle(_, node) => self.node(drawing, node, "Bundle", false),
            }
        }
    }

    /// With no `title`, the node takes that of its first variant.
    fn node(&mut self, drawing: &mut Drawing, node: Node<'a, M>, title: &'static str, is_body: bool) {
        if let Some(number) = self.point_at(drawing, node.address, node.weight, is_body) {
            self.waiting.push((number, title, node));
        }
    }

    fn chunk(&mut self, drawing: &mut Drawing, elements: Leaf<'a, M>) {
        if elements.is_empty() {
            return;
        }
        self.point_at(drawing, elements.address(), elements.len(), false);
        let seen: &mut BTreeMap<usize, String> = self.chunks.entry(self.numbers[&elements.address()]).or_default();
        let step: usize = if elements.len() > SHOWN { elements.len() - 1 } else { 1 };
        for (index, slot) in elements.slots().enumerate().step_by(step) {
            seen.entry(slot).or_insert_with(|| escaped(&elements.show(index)));
        }
    }

    /// Adds a cell that shows `weight`, with an arrow to `address`. Returns the number of that box if it is new.
    fn point_at(&mut self, drawing: &mut Drawing, address: usize, weight: usize, is_body: bool) -> Option<usize> {
        let fresh = self.boxes;
        let to = *self.numbers.entry(address).or_insert(fresh);
        let port = drawing.cells.len();
        drawing.cells.push(format!("<td port=\"p{port}\">{weight}</td>"));
        self.arrows.push(Arrow { from: drawing.number, port, to, is_body });
        (to == fresh).then(|| self.new_box())
    }

    fn write_box(&mut self, Drawing { number, cells, .. }: &Drawing, title: &str, color: &str) {
        let span = cells.len().max(1);
        let row = if cells.is_empty() { String::new() } else { format!("<tr>{}</tr>", cells.concat()) };
        self.text += &format!(
            "  n{number} [label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" bgcolor=\"{color}\">\
             <tr><td colspan=\"{span}\">{title}</td></tr>{row}</table>>];\n"
        );
    }
}

/// The elements that are `seen` of one chunk: all, or else the first and the last.
fn listed(seen: &BTreeMap<usize, String>) -> String {
    match (seen.first_key_value(), seen.last_key_value()) {
        (Some((start, first)), Some((end, last))) if end - start >= seen.len().min(SHOWN) => {
            format!("{first} ... {last}")
        }
        _ => seen.values().map(String::as_str).collect::<Vec<&str>>().join(" "),
    }
}

/// A short name for the node with this label, and its fill.
fn caption(label: &'static str) -> (String, &'static str) {
    let color = COLORS.iter().find(|(name, _)| label.contains(name)).map_or(GREY, |(_, color)| color);
    match *label.split([' ', ':']).collect::<Vec<_>>() {
        ["Tail", kind, .., "Node"] => (format!("{kind} tail"), color),
        ["Tail", kind, ..] => (format!("{kind} leaf"), color),
        ["Packet", ..] | ["Link", "", ..] => ("level".into(), color),
        ["Link", kind, ..] => (format!("{kind} body"), color),
        ["StoredTriple", .., size] => (size.into(), GREY),
        ["Bundle"] => ("bundle".into(), GREY),
        ["Pair"] => ("pair".into(), GREY),
        ["" | "Deep" | "Digit", ..] => ("buffer".into(), GREY),
        _ => ("spine".into(), GREY),
    }
}

/// Makes `text` stand for itself in an HTML-like label.
fn escaped(text: &str) -> String {
    let mut plain = String::new();
    for letter in text.chars() {
        match letter {
            '&' => plain += "&amp;",
            '<' => plain += "&lt;",
            '>' => plain += "&gt;",
            '"' => plain += "&quot;",
            ']' => plain += "&#93;",
            // Graphviz would read `\N` as the name of the node.
            '\\' => plain += "\\\\",
            // XML has no way to write these.
            _ if letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}') => {
                plain += &format!("\\\\u{{{:x}}}", u32::from(letter));
            }
            _ => plain.push(letter),
        }
    }
    plain
}

// Of two rows for one key, neither wins.

indexed::indexed! {
    #[index]
    enum Color { Green, Red }

    // twin: const node_coloring: Relation<Color, usize> = [(Green, 8), (Red, 5)];
    const node_coloring: Relation<Color, usize> = [(Green, 8), (Green, 7), (Red, 5)];

    #[when(node_coloring(C, N))]
    type End<const C: Color> = [u8; N];

    pub struct Node(End<Green>, End<Red>);
}

fn main() {}

// The indices of the cadeque, and the rules that relate them. Each rule stands here and nowhere else.

#[index]
enum Side {
    Front,
    Back,
}

#[index]
enum Kind {
    Only,
    Left,
    Right,
}

#[index]
enum Color {
    Green,
    Yellow,
    Orange,
    Red,
}

/// Whether a node has a child. A child of one root or two is told apart by its variant.
#[index]
enum Arity {
    Leaf,
    Inner,
}

/// What is known of a packet's colour.
#[index]
enum Promise {
    Green,
    Any,
}

/// Which root packets of a forest must be green.
#[index]
enum Demand {
    Regular,
    Semi,
    FirstGreen,
    LastGreen,
    LeftGreen,
}

/// The least size of a node's buffers.
const node_coloring: Relation<Arity, Color, usize> =
    [(Leaf, Green, 5), (Inner, Green, 8), (Inner, Yellow, 7), (Inner, Orange, 6), (Inner, Red, 5)];

/// What a packet's tail demands of the forest below it.
const regularity: Relation<Color, Demand> = [
    (Green, Semi),
    // RC3
    (Red, Regular),
];

/// The colours that a packet's tail may have. The packet has its tail's colour.
const packet_rule: Relation<Promise, Color> = [(Green, Green), (Any, Green | Red)];

/// The colours of a packet's body, which of two children each prefers, and what the other must be.
const body_rule: Relation<Color, Kind, Promise> = [
    (Yellow, Left, Any),
    // RC2
    (Orange, Right, Green),
];

/// A node's child seen as a whole forest, given what is known of the node's own packet.
const triple_view: Relation<Color, Promise, Demand> = [
    (Green, Green | Any, Semi),
    (Yellow, Green, FirstGreen),
    (Yellow, Any, Semi),
    (Orange, Green, Regular),
    (Orange, Any, LeftGreen),
    (Red, Any, Regular),
];

/// What each demand means for each root.
const root_promise: Relation<Demand, Kind, Promise> = [
    (Regular, Only | Left | Right, Green),
    (Semi, Only | Left | Right, Any),
    (FirstGreen, Only | Left, Green),
    (FirstGreen, Right, Any),
    (LastGreen, Only | Right, Green),
    (LastGreen, Left, Any),
    (LeftGreen, Left, Green),
    (LeftGreen, Only | Right, Any),
];

/// The colour that a node has after it loses an element.
const worse: Relation<Color, Color> = [(Green, Yellow), (Yellow, Orange), (Orange, Red)];

const opposite: Relation<Side, Side> = [(Front, Back), (Back, Front)];

/// What a forest needs to lose an element at each end.
const green_at: Relation<Side, Demand> = [(Front, FirstGreen), (Back, LastGreen)];

/// Of two roots, the one at each end.
const outer_kind: Relation<Side, Kind> = [(Front, Left), (Back, Right)];

/// The ends at which a node has a buffer. At the other end it has exactly two elements.
const buffered: Relation<Kind, Side> = [(Only | Left, Front), (Only | Right, Back)];

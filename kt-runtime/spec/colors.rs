// The colours, and their rules, that the numbers and the deque share.

#[index]
enum Color {
    Green,
    Yellow,
    Red,
}

/// What is known of a chain's first packet.
#[index]
enum Promise {
    Green,
    NotYellow,
    NotRed,
}

/// What a packet demands of the chain after it: a green one lies between any two red ones.
const regularity: Relation<Color, Promise> = [(Green, NotYellow), (Yellow | Red, Green)];

/// The colours that a chain's first packet may have.
const packet_rule: Relation<Promise, Color> = [(Green, Green), (NotYellow, Green | Red), (NotRed, Green | Yellow)];

/// The colours of the digits, or levels, that follow a packet's first.
const body_rule: Relation<Color> = [Yellow];

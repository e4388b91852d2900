// The rules and the types of the non-catenable deque. `B` is what a cadeque stores in it, and `L` a level.

#[ambient]
impl<B: Part<Storage = M>, M: Policy> Part for Every {
    type Storage = M;
}

/// A range of sizes: a colour's, the last buffer's, or one that a repair passes through.
#[index]
enum Fill {
    Green,
    Yellow,
    Red,
    Last,
    UpToSix,
    UpToSeven,
}

const sizes: Relation<Fill, usize> = [
    (Green, 2 | 3),
    (Yellow, 1 | 2 | 3 | 4),
    (Red, 0 | 1 | 2 | 3 | 4 | 5),
    (Last, 1 | 2 | 3 | 4 | 5),
    (UpToSix, 0 | 1 | 2 | 3 | 4 | 5 | 6),
    (UpToSeven, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7),
];

/// The colour that a level has after it gains or loses an item.
const worse: Relation<Color, Color> = [(Green, Yellow), (Yellow, Red)];

/// A stored value at the top level; a pair from the level above at any other.
type Item<L> = AnyItem<B, M, L>;

/// One buffer of a level.
enum Digit<L: Level, const F: Fill> {
    #[when(sizes(F, N))]
    Of([Item<L>; N]),
}

#[leveled]
enum Chain<L: Level, const P: Promise> {
    Empty,
    Last(Ptr<Digit<L, Last>, M>),
    #[when(packet_rule(P, C))]
    Packet(Ptr<Packet<L, C>, M>),
}

/// The rest of a packet, and the chain after it, whose level is not known.
type Below<L, const P: Promise> = Threaded<Body<Next<L>>, Chain<Erased, P>>;

struct Packet<L: Level, const C: Color>(Digit<L, C>, Below<L, { regularity(C, _) }>, Digit<L, C>);

enum Body<L: Level> {
    Hole(Hole<M, L>),
    Link(Segment<Link<L>, M>),
}

enum Link<L: Level> {
    #[when(body_rule(C))]
    Level(Digit<L, C>, Body<Next<L>>, Digit<L, C>),
}

pub type Root<L> = Chain<L, NotRed>;

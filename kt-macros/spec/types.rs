// The types of the cadeque. `L` is a level, and fields stand in the order of the sequence.

#[ambient]
impl Part for Every {
    type Storage = ThisPolicy;
}

/// At least `N` stored values.
type Buffer<L, N> = rt::Buffer<StoredTriple<Erased>, ThisPolicy, L, N>;

/// From `N` to `Most` stored values: few enough to lie in one row.
type Few<L, N, Most> = rt::Few<StoredTriple<Erased>, ThisPolicy, L, N, Most>;

/// What one push adds: a stored value, or a few.
type Load<L> = rt::Load<StoredTriple<Erased>, ThisPolicy, L>;

type Two<L> = [Stored<L>; 2];

/// What a node holds at one end: OT1, OT3 and OT4.
#[when(buffered(K, S), node_coloring(A, C, N))]
type End<L, const S: Side, const K: Kind, const A: Arity, const C: Color> = Buffer<L, Size<N>>;
#[when(!buffered(K, S))]
type End<L, const S: Side, const K: Kind, const A: Arity, const C: Color> = Two<L>;

type Prefix<L, const K: Kind, const C: Color> = End<L, Front, K, Inner, C>;
type Suffix<L, const K: Kind, const C: Color> = End<L, Back, K, Inner, C>;

/// The last node of a packet, with the chains that follow it.
enum Tail<L: Level, const K: Kind, const C: Color> {
    // OT2
    #[when(K == Only, node_coloring(Leaf, C, _))]
    Lone(Buffer<L, Size<1>>),
    #[when(K != Only, node_coloring(Leaf, C, _))]
    Leaf(End<L, Front, K, Leaf, C>, End<L, Back, K, Leaf, C>),
    Node(Prefix<L, K, C>, Roots<Next<L>, { regularity(C, _) }>, Suffix<L, K, C>),
}

/// Points to a tail and tells its colour, so that forgetting a colour copies no node.
#[leveled]
enum Foot<L: Level, const K: Kind, const P: Promise> {
    #[when(packet_rule(P, C))]
    Tail(Ptr<Tail<L, K, C>, ThisPolicy>),
}

/// The nodes of a packet from one of kind `K` down to the place of a tail of kind `TK`.
enum Body<L: Level, const K: Kind, const TK: Kind> {
    #[when(K == TK)]
    Hole(Hole<ThisPolicy, L>),
    Link(Segment<Link<L, K, TK>, ThisPolicy>),
}

enum Link<L: Level, const K: Kind, const TK: Kind> {
    #[when(body_rule(C, _, _))]
    Node(Prefix<L, K, C>, Step<Next<L>, C, TK>, Suffix<L, K, C>),
}

/// The children of a body node: the preferred one continues the body, the other starts a chain.
enum Step<L: Level, const C: Color, const TK: Kind> {
    Only(Body<L, Only, TK>),
    #[when(body_rule(C, Left, _))]
    Left(Body<L, Left, TK>, Chain<L, Right, { body_rule(C, Left, _) }>),
    #[when(body_rule(C, Right, _))]
    Right(Chain<L, Left, { body_rule(C, Right, _) }>, Body<L, Right, TK>),
}

/// A packet, with the chains that follow it. Its tail sits at a level that is not known.
enum Chain<L: Level, const K: Kind, const P: Promise> {
    #[when(Kind(TK))]
    Packet(Threaded<Body<L, K, TK>, Foot<Erased, TK, P>>),
}

/// A forest that is not empty.
enum Roots<L: Level, const D: Demand> {
    One(Chain<L, Only, { root_promise(D, Only, _) }>),
    Two(Chain<L, Left, { root_promise(D, Left, _) }>, Chain<L, Right, { root_promise(D, Right, _) }>),
}

type Forest<L, const D: Demand> = Option<Roots<L, D>>;

/// The child of a node in the triple view.
type Child<L, const C: Color, const P: Promise> = Roots<Next<L>, { triple_view(C, P, _) }>;

/// A cadeque of bundles: RC4.
pub struct Spine(Forest<Erased, Regular>);

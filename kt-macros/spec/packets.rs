// Between the packets that memory holds and the triples that the operations speak of.

/// The first node of a packet, with its child as a whole forest.
#[transient]
enum Triple<L: Level, const K: Kind, const P: Promise> {
    #[when(K == Only)]
    Lone(Buffer<L, Size<1>>),
    #[when(K != Only)]
    Leaf(End<L, Front, K, Leaf, Green>, End<L, Back, K, Leaf, Green>),
    #[when(triple_view(C, P, _))]
    Node(Prefix<L, K, C>, Child<L, C, P>, Suffix<L, K, C>),
}

/// What follows the first node of a body.
#[transient]
enum Path<L: Level, const C: Color> {
    #[when(Kind(TK))]
    To(Threaded<Step<L, C, TK>, Foot<Erased, TK, Any>>),
}

/// Takes the first node off a packet.
fn open<L: Level, const K: Kind, const P: Promise>(chain: Chain<L, K, P>) -> Triple<L, K, P> {
    match chain {
        Chain::<K, P>::Packet::<TK>(Threaded(body, foot)) => match body {
            Body::<K, TK>::Hole(hole) => open_tail::<K, P>(hole.fill(foot)),
            Body::<K, TK>::Link(link) => match link.into_inner() {
                Link::<K, TK>::Node::<C>(prefix, step, suffix) => {
                    let child = unzip::<C, TK, P, { triple_view(C, P, _) }>(Threaded(step, foot));
                    Triple::<K, P>::Node::<C>(prefix, child, suffix)
                }
            },
        },
    }
}

fn open_tail<L: Level, const K: Kind, const P: Promise>(foot: Foot<L, K, P>) -> Triple<L, K, P> {
    match foot {
        Foot::<K, P>::Tail::<C>(tail) => match tail.into_inner() {
            Tail::<K, C>::Lone(buffer) => Triple::<K, P>::Lone(buffer),
            Tail::<K, C>::Leaf(prefix, suffix) => Triple::<K, P>::Leaf(prefix, suffix),
            Tail::<K, C>::Node(prefix, child, suffix) => Triple::<K, P>::Node::<C>(prefix, child, suffix),
        },
    }
}

/// The preferred child becomes a packet of its own.
fn unzip<L: Level, const C: Color, const TK: Kind, const P: Promise, const D: Demand>(
    path: Threaded<Step<L, C, TK>, Foot<Erased, TK, P>>,
) -> Roots<L, D> {
    let Threaded(step, foot) = path;
    match step {
        Step::<C, TK>::Only(body) => Roots::<D>::One(Chain::<Only, P>::Packet::<TK>(Threaded(body, foot))),
        Step::<C, TK>::Left(body, right) => {
            Roots::<D>::Two(Chain::<Left, P>::Packet::<TK>(Threaded(body, foot)), right)
        }
        Step::<C, TK>::Right(left, body) => {
            Roots::<D>::Two(left, Chain::<Right, P>::Packet::<TK>(Threaded(body, foot)))
        }
    }
}

/// Puts a node on its child: green and red start a packet, yellow and orange extend their preferred child's.
fn node<L: Level, const K: Kind, const C: Color>(
    prefix: Prefix<L, K, C>,
    child: Child<L, C, Any>,
    suffix: Suffix<L, K, C>,
) -> Fallible<Chain<L, K, Any>> {
    if regularity(C, _) {
        start::<K, C, Any>(Tail::<K, C>::Node(prefix, child, suffix))
    } else {
        match zip::<C, { triple_view(C, Any, _) }>(child) {
            Path::<C>::To::<TK>(Threaded(step, foot)) => {
                let body = Body::<K, TK>::Link(Segment::new(Link::<K, TK>::Node::<C>(prefix, step, suffix))?);
                Ok(Chain::<K, Any>::Packet::<TK>(Threaded(body, foot)))
            }
        }
    }
}

fn zip<L: Level, const C: Color, const D: Demand>(roots: Roots<L, D>) -> Path<L, C> {
    match roots {
        Roots::<D>::One(Chain::<Only, Any>::Packet::<TK>(Threaded(body, foot))) => {
            Path::<C>::To::<TK>(Threaded(Step::<C, TK>::Only(body), foot))
        }
        Roots::<D>::Two(left, right) => {
            if body_rule(C, Left, _) {
                match left {
                    Chain::<Left, Any>::Packet::<TK>(Threaded(body, foot)) => {
                        Path::<C>::To::<TK>(Threaded(Step::<C, TK>::Left(body, right), foot))
                    }
                }
            } else {
                match right {
                    Chain::<Right, Any>::Packet::<TK>(Threaded(body, foot)) => {
                        Path::<C>::To::<TK>(Threaded(Step::<C, TK>::Right(left, body), foot))
                    }
                }
            }
        }
    }
}

/// The packet that is only a tail.
fn start<L: Level, const K: Kind, const C: Color, const P: Promise>(tail: Tail<L, K, C>) -> Fallible<Chain<L, K, P>> {
    let Threaded(hole, foot) = dig(Foot::<K, P>::Tail::<C>(Ptr::new(tail)?));
    Ok(Chain::<K, P>::Packet::<K>(Threaded(Body::<K, K>::Hole(hole), foot)))
}

/// Forgets that some roots are green.
fn relax_roots<L: Level, const D: Demand, const E: Demand>(roots: Roots<L, D>) -> Roots<L, E> {
    if D == E {
        roots
    } else {
        match roots {
            Roots::<D>::One(only) => Roots::<E>::One(relax_root::<Only, D, E>(only)),
            Roots::<D>::Two(left, right) => {
                Roots::<E>::Two(relax_root::<Left, D, E>(left), relax_root::<Right, D, E>(right))
            }
        }
    }
}

fn relax_root<L: Level, const K: Kind, const D: Demand, const E: Demand>(
    root: Chain<L, K, { root_promise(D, K, _) }>,
) -> Chain<L, K, { root_promise(E, K, _) }> {
    if root_promise(E, K, { root_promise(D, K, _) }) { root } else { relax::<K>(root) }
}

/// Forgets that a packet is green.
fn relax<L: Level, const K: Kind>(chain: Chain<L, K, Green>) -> Chain<L, K, Any> {
    match chain {
        Chain::<K, Green>::Packet::<TK>(Threaded(body, foot)) => {
            Chain::<K, Any>::Packet::<TK>(Threaded(body, relax_foot::<TK>(foot)))
        }
    }
}

fn relax_foot<L: Level, const K: Kind>(foot: Foot<L, K, Green>) -> Foot<L, K, Any> {
    match foot {
        Foot::<K, Green>::Tail::<Green>(tail) => Foot::<K, Any>::Tail::<Green>(tail),
    }
}

fn relax_forest<L: Level>(forest: Forest<L, Regular>) -> Forest<L, Semi> {
    if let Some(roots) = forest { Some(relax_roots::<Regular, Semi>(roots)) } else { None }
}

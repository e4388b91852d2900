// Between the packets that memory holds and the triples that the operations speak of.

/// A packet taken apart at its hole.
#[transient]
enum Parted<L: Level, const K: Kind, const P: Promise> {
    #[when(Kind(TK))]
    To(Body<L, K, TK>, Ptr<Tail<Erased, TK, P>, Memory>),
}

/// The child of a node, as a forest.
fn child<L: Level, const C: Color, const P: Promise>(below: Below<L, C, P>) -> Fallible<Child<L, C, P>> {
    if regularity(C, _) { Ok(below) } else { unzip::<C, P, { triple_view(C, P, _) }>(below) }
}

/// Undoes `child`: green and red nodes start a packet, the others extend their preferred child's.
fn below<L: Level, const C: Color, const P: Promise>(child: Child<L, C, P>) -> Fallible<Below<L, C, P>> {
    if regularity(C, _) { Ok(child) } else { zip::<C, P, { triple_view(C, P, _) }>(child) }
}

fn unzip<L: Level, const C: Color, const P: Promise, const D: Demand>(path: Path<L, C, P>) -> Fallible<Roots<L, D>> {
    Ok(match path {
        Path::<C, P>::To::<TK>(Threaded(step, tail)) => match step {
            Step::<C, TK>::Only(body) => Roots::<D>::One(attach::<Only, TK, P>(body, tail)?),
            Step::<C, TK>::Left(body, right) => Roots::<D>::Two(attach::<Left, TK, P>(body, tail)?, right),
            Step::<C, TK>::Right(left, body) => Roots::<D>::Two(left, attach::<Right, TK, P>(body, tail)?),
        },
    })
}

fn zip<L: Level, const C: Color, const P: Promise, const D: Demand>(roots: Roots<L, D>) -> Fallible<Path<L, C, P>> {
    Ok(match roots {
        Roots::<D>::One(only) => match detach::<Only, P>(only)? {
            Parted::<Only, P>::To::<TK>(body, tail) => {
                Path::<C, P>::To::<TK>(Threaded(Step::<C, TK>::Only(body), tail))
            }
        },
        Roots::<D>::Two(left, right) => {
            if body_rule(C, Left, _) {
                match detach::<Left, P>(left)? {
                    Parted::<Left, P>::To::<TK>(body, tail) => {
                        Path::<C, P>::To::<TK>(Threaded(Step::<C, TK>::Left(body, right), tail))
                    }
                }
            } else {
                match detach::<Right, P>(right)? {
                    Parted::<Right, P>::To::<TK>(body, tail) => {
                        Path::<C, P>::To::<TK>(Threaded(Step::<C, TK>::Right(left, body), tail))
                    }
                }
            }
        }
    })
}

fn attach<L: Level, const K: Kind, const TK: Kind, const P: Promise>(
    body: Body<L, K, TK>,
    tail: Ptr<Tail<Erased, TK, P>, Memory>,
) -> Fallible<Chain<L, K, P>> {
    match body {
        Body::<K, TK>::Hole(hole) => start::<K, P>(hole.fill(tail).take()),
        Body::<K, TK>::Link(link) => Ptr::new(match link.take() {
            Link::<K, TK>::Node::<C>(prefix, step, suffix) => {
                Packet::<K, P>::Node::<C>(prefix, Path::<C, P>::To::<TK>(Threaded(step, tail)), suffix)
            }
        }),
    }
}

/// A packet that is only a tail.
fn start<L: Level, const K: Kind, const P: Promise>(tail: Tail<L, K, P>) -> Fallible<Chain<L, K, P>> {
    Ptr::new(match tail {
        Tail::<K, P>::Lone(buffer) => Packet::<K, P>::Lone(buffer),
        Tail::<K, P>::Leaf::<C>(prefix, suffix) => Packet::<K, P>::Leaf::<C>(prefix, suffix),
        Tail::<K, P>::Node::<C>(prefix, below, suffix) => Packet::<K, P>::Node::<C>(prefix, below, suffix),
    })
}

fn detach<L: Level, const K: Kind, const P: Promise>(chain: Chain<L, K, P>) -> Fallible<Parted<L, K, P>> {
    let tail: Tail<L, K, P> = match chain.take() {
        Packet::<K, P>::Lone(buffer) => Tail::<K, P>::Lone(buffer),
        Packet::<K, P>::Leaf::<C>(prefix, suffix) => Tail::<K, P>::Leaf::<C>(prefix, suffix),
        Packet::<K, P>::Node::<C>(prefix, below, suffix) => {
            if regularity(C, _) {
                Tail::<K, P>::Node::<C>(prefix, below, suffix)
            } else {
                return Ok(match below {
                    Path::<C, P>::To::<TK>(Threaded(step, tail)) => {
                        let link = Segment::new(Link::<K, TK>::Node::<C>(prefix, step, suffix))?;
                        Parted::<K, P>::To::<TK>(Body::<K, TK>::Link(link), tail)
                    }
                });
            }
        }
    };
    let (hole, tail) = Hole::dig(Ptr::new(tail)?);
    Ok(Parted::<K, P>::To::<K>(Body::<K, K>::Hole(hole), tail))
}

/// Forgets that some roots are green.
fn relax_roots<L: Level, const D: Demand, const E: Demand>(roots: Roots<L, D>) -> Fallible<Roots<L, E>> {
    if D == E {
        Ok(roots)
    } else {
        Ok(match roots {
            Roots::<D>::One(only) => Roots::<E>::One(relax_root::<Only, D, E>(only)?),
            Roots::<D>::Two(left, right) => {
                Roots::<E>::Two(relax_root::<Left, D, E>(left)?, relax_root::<Right, D, E>(right)?)
            }
        })
    }
}

fn relax_root<L: Level, const K: Kind, const D: Demand, const E: Demand>(
    root: Chain<L, K, { root_promise(D, K, _) }>,
) -> Fallible<Chain<L, K, { root_promise(E, K, _) }>> {
    if root_promise(E, K, { root_promise(D, K, _) }) { Ok(root) } else { relax::<K>(root) }
}

/// Forgets that a packet is green.
fn relax<L: Level, const K: Kind>(chain: Chain<L, K, Green>) -> Fallible<Chain<L, K, Any>> {
    Ptr::new(match chain.take() {
        Packet::<K, Green>::Lone(buffer) => Packet::<K, Any>::Lone(buffer),
        Packet::<K, Green>::Leaf::<C>(prefix, suffix) => Packet::<K, Any>::Leaf::<C>(prefix, suffix),
        Packet::<K, Green>::Node::<C>(prefix, below, suffix) => {
            Packet::<K, Any>::Node::<C>(prefix, if regularity(C, _) { below } else { relax_path::<C>(below)? }, suffix)
        }
    })
}

fn relax_path<L: Level, const C: Color>(path: Path<L, C, Green>) -> Fallible<Path<L, C, Any>> {
    Ok(match path {
        Path::<C, Green>::To::<TK>(Threaded(step, tail)) => {
            Path::<C, Any>::To::<TK>(Threaded(step, relax_tail::<TK>(tail)?))
        }
    })
}

fn relax_tail<L: Level, const K: Kind>(tail: Ptr<Tail<L, K, Green>, Memory>) -> Fallible<Ptr<Tail<L, K, Any>, Memory>> {
    Ptr::new(match tail.take() {
        Tail::<K, Green>::Lone(buffer) => Tail::<K, Any>::Lone(buffer),
        Tail::<K, Green>::Leaf::<C>(prefix, suffix) => Tail::<K, Any>::Leaf::<C>(prefix, suffix),
        Tail::<K, Green>::Node::<C>(prefix, below, suffix) => Tail::<K, Any>::Node::<C>(prefix, below, suffix),
    })
}

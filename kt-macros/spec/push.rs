// Adding at one end. No colour changes, so these work in place; if one fails, nothing has changed.

type Hand<L> = Option<Stored<L>>;

pub fn push_chunk<L: Top>(side: Side, forest: &mut Forest<L, Regular>, chunk: Chunk<T, Memory>) -> Fallible<()> {
    match side {
        Side::Front => push::<Front, Regular>(forest, ground(chunk)),
        Side::Back => push::<Back, Regular>(forest, ground(chunk)),
    }
}

fn push<L: Level, const S: Side, const D: Demand>(forest: &mut Forest<L, D>, stored: Stored<L>) -> Fallible<()> {
    match forest {
        Some(roots) => push_roots::<S, D>(roots, stored),
        None => {
            *forest = Some(singleton::<D>(stored)?);
            Ok(())
        }
    }
}

fn push_roots<L: Level, const S: Side, const D: Demand>(roots: &mut Roots<L, D>, stored: Stored<L>) -> Fallible<()> {
    trade::<S, D>(roots, &mut Some(stored))
}

/// Pushes the value in `hand`. If there is none, pops one into it from a buffer that exceeds its colour.
fn trade<L: Level, const S: Side, const D: Demand>(roots: &mut Roots<L, D>, hand: &mut Hand<L>) -> Fallible<()> {
    match roots {
        Roots::<D>::One(only) => trade_chain::<S, Only, { root_promise(D, Only, _) }>(only, hand),
        Roots::<D>::Two(facing!(S, near, _)) => {
            trade_chain::<S, { outer_kind(S, _) }, { root_promise(D, outer_kind(S, _), _) }>(near, hand)
        }
    }
}

fn trade_chain<L: Level, const S: Side, const K: Kind, const P: Promise>(
    chain: &mut Chain<L, K, P>,
    hand: &mut Hand<L>,
) -> Fallible<()> {
    match chain {
        Chain::<K, P>::Packet::<TK>(Threaded(body, foot)) => match body {
            Body::<K, TK>::Hole(hole) => match hole.fill_mut(foot) {
                Foot::<K, P>::Tail::<C>(tail) => trade_tail::<S, K, C>(tail, hand),
            },
            Body::<K, TK>::Link(link) => trade_link::<S, K, TK>(link, hand),
        },
    }
}

fn trade_tail<L: Level, const S: Side, const K: Kind, const C: Color>(
    tail: &mut Ptr<Tail<L, K, C>, Memory>,
    hand: &mut Hand<L>,
) -> Fallible<()> {
    let change = match tail.unshare()? {
        Tail::<K, C>::Lone(buffer) => buffer.trade(S, hand),
        Tail::<K, C>::Leaf(facing!(S, near, _)) => near.trade(S, hand),
        Tail::<K, C>::Node(facing!(S, near, _, _)) => near.trade(S, hand),
    }?;
    tail.gain(change);
    Ok(())
}

fn trade_link<L: Level, const S: Side, const K: Kind, const TK: Kind>(
    link: &mut Segment<Link<L, K, TK>, Memory>,
    hand: &mut Hand<L>,
) -> Fallible<()> {
    let change = match link.unshare()? {
        Link::<K, TK>::Node::<C>(facing!(S, near, _, _)) => near.trade(S, hand),
    }?;
    link.gain(S, change);
    Ok(())
}

fn singleton<L: Level, const D: Demand>(stored: Stored<L>) -> Fallible<Roots<L, D>> {
    lone::<D>(rt::Buffer::empty().push(Side::Front, stored)?)
}

/// The forest that is one buffer.
fn lone<L: Level, const D: Demand>(buffer: Buffer<L, Size<1>>) -> Fallible<Roots<L, D>> {
    Ok(Roots::<D>::One(start::<Only, Green, { root_promise(D, Only, _) }>(Tail::<Only, Green>::Lone(buffer))?))
}

fn small<L: Level>(buffer: Buffer<L, Size<3>>) -> Fallible<Stored<Next<L>>> {
    store::<_, _, _, L>(StoredTriple::Small(buffer))
}

fn big<L: Level>(
    prefix: Buffer<L, Size<3>>,
    child: Forest<Next<L>, Semi>,
    suffix: Buffer<L, Size<3>>,
) -> Fallible<Stored<Next<L>>> {
    store::<_, _, _, L>(StoredTriple::Big(prefix, child, suffix))
}

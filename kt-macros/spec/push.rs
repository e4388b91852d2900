// Adding at one end. No colour changes, so these work in place; if one fails, nothing has changed.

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
    match roots {
        Roots::<D>::One(only) => push_chain::<S, Only, { root_promise(D, Only, _) }>(only, stored),
        Roots::<D>::Two(facing!(S, near, _)) => {
            push_chain::<S, { outer_kind(S, _) }, { root_promise(D, outer_kind(S, _), _) }>(near, stored)
        }
    }
}

fn push_chain<L: Level, const S: Side, const K: Kind, const P: Promise>(
    chain: &mut Chain<L, K, P>,
    stored: Stored<L>,
) -> Fallible<()> {
    let weight = stored.weight();
    match chain.unshare()? {
        Packet::<K, P>::Lone(buffer) => buffer.add(S, stored),
        Packet::<K, P>::Leaf::<C>(facing!(S, near, _)) => near.add(S, stored),
        Packet::<K, P>::Node::<C>(facing!(S, near, _, _)) => near.add(S, stored),
    }?;
    chain.gain(weight);
    Ok(())
}

fn singleton<L: Level, const D: Demand>(stored: Stored<L>) -> Fallible<Roots<L, D>> {
    lone::<D>(rt::Buffer::empty().push(Side::Front, stored)?)
}

/// The forest that is one buffer.
fn lone<L: Level, const D: Demand>(buffer: Buffer<L, Size<1>>) -> Fallible<Roots<L, D>> {
    Ok(Roots::<D>::One(Ptr::new(Packet::<Only, { root_promise(D, Only, _) }>::Lone(buffer))?))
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

/// Adds to the child of a node, whose colour stays.
fn push_below<L: Level, const S: Side, const C: Color, const P: Promise>(
    under: Below<L, C, P>,
    stored: Stored<Next<L>>,
) -> Fallible<Below<L, C, P>> {
    let mut roots = child::<L, C, P>(under)?;
    push_roots::<S, { triple_view(C, P, _) }>(&mut roots, stored)?;
    below::<L, C, P>(roots)
}

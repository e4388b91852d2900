// Adding at one end. No colour changes, so these work in place; if one fails, nothing has changed.

pub fn push_chunk<L: Top>(side: Side, chunk: Member<ThisPolicy>, forest: &mut Forest<L, Regular>) -> Fallible<()> {
    match side {
        Side::Front => push::<Front, Regular>(ground(Ground(chunk)), forest),
        Side::Back => push::<Back, Regular>(ground(Ground(chunk)), forest),
    }
}

fn push<L: Level, const S: Side, const D: Demand>(stored: Stored<L>, forest: &mut Forest<L, D>) -> Fallible<()> {
    match forest {
        Some(roots) => push_roots::<S, D>(load_of(stored), roots),
        None => {
            *forest = Some(singleton::<D>(stored)?);
            Ok(())
        }
    }
}

fn push_roots<L: Level, const S: Side, const D: Demand>(load: Load<L>, roots: &mut Roots<L, D>) -> Fallible<()> {
    match roots {
        Roots::<D>::One(only) => push_chain::<S, Only, { root_promise(D, Only, _) }>(load, only),
        Roots::<D>::Two(facing!(S, near, _)) => {
            push_chain::<S, { outer_kind(S, _) }, { root_promise(D, outer_kind(S, _), _) }>(load, near)
        }
    }
}

fn push_chain<L: Level, const S: Side, const K: Kind, const P: Promise>(
    load: Load<L>,
    chain: &mut Chain<L, K, P>,
) -> Fallible<()> {
    match chain {
        Chain::<K, P>::Packet::<TK>(Threaded(body, foot)) => match body {
            Body::<K, TK>::Hole(hole) => match hole.fill_mut(foot) {
                Foot::<K, P>::Tail::<C>(tail) => push_tail::<S, K, C>(load, tail),
            },
            Body::<K, TK>::Link(link) => push_link::<S, K, TK>(load, link),
        },
    }
}

fn push_tail<L: Level, const S: Side, const K: Kind, const C: Color>(
    load: Load<L>,
    tail: &mut Ptr<Tail<L, K, C>, ThisPolicy>,
) -> Fallible<()> {
    tail.edit(|tail| match tail {
        Tail::<K, C>::Lone(buffer) => buffer.push_in_place(S, load),
        Tail::<K, C>::Leaf(facing!(S, near, _)) => near.push_in_place(S, load),
        Tail::<K, C>::Node(facing!(S, near, _, _)) => near.push_in_place(S, load),
    })
}

fn push_link<L: Level, const S: Side, const K: Kind, const TK: Kind>(
    load: Load<L>,
    link: &mut Segment<Link<L, K, TK>, ThisPolicy>,
) -> Fallible<()> {
    link.edit(|link| match link {
        Link::<K, TK>::Node::<C>(facing!(S, near, _, _)) => near.push_in_place(S, load),
    })
}

fn singleton<L: Level, const D: Demand>(stored: Stored<L>) -> Fallible<Roots<L, D>> {
    lone::<D>(rt::Few::empty().add(Side::Front, stored)?.into_buffer())
}

/// The forest that is one buffer.
fn lone<L: Level, const D: Demand>(buffer: Buffer<L, Size<1>>) -> Fallible<Roots<L, D>> {
    Ok(Roots::<D>::One(start::<Only, Green, { root_promise(D, Only, _) }>(Tail::<Only, Green>::Lone(buffer))?))
}

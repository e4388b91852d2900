// Removing at one end. `take` may leave a root packet red; `pop` repairs it.

/// What is left of a Left or a Right root that lost an element.
#[transient]
enum Remainder<L: Level, const K: Kind> {
    Root(Chain<L, K, Any>),
    /// Six in all: too few for a leaf.
    Few(Few<L, Size<6>>),
}

pub fn pop_chunk<L: Top>(side: Side, forest: &mut Forest<L, Regular>) -> Fallible<Option<Chunk<T, Memory>>> {
    let stored = match side {
        Side::Front => pop::<Front>(forest),
        Side::Back => pop::<Back>(forest),
    };
    Ok(stored?.map(unground))
}

/// If this fails, nothing has changed.
fn pop<L: Level, const S: Side>(forest: &mut Forest<L, Regular>) -> Fallible<Option<Stored<L>>> {
    let Some(roots) = forest else { return Ok(None) };
    let spare = match roots {
        Roots::<Regular>::One(only) => pop_spare::<S, Only>(only)?,
        Roots::<Regular>::Two(facing!(S, near, _)) => pop_spare::<S, { outer_kind(S, _) }>(near)?,
    };
    if spare.is_some() {
        return Ok(spare);
    }
    let (stored, rest) = take::<S>(roots.clone())?;
    *forest = regularize_forest(rest)?;
    Ok(Some(stored))
}

/// Pops in place from a buffer that holds more than its colour promises.
fn pop_spare<L: Level, const S: Side, const K: Kind>(chain: &mut Chain<L, K, Green>) -> Fallible<Option<Stored<L>>> {
    let spare = match chain.unshare()? {
        Packet::<K, Green>::Lone(buffer) => buffer.pop_spare(S),
        Packet::<K, Green>::Leaf::<C>(facing!(S, near, _)) => near.pop_spare(S),
        Packet::<K, Green>::Node::<C>(facing!(S, near, _, _)) => near.pop_spare(S),
    }?;
    Ok(spare.inspect(|stored| chain.lose(stored.weight())))
}

fn take<L: Level, const S: Side>(roots: Roots<L, Regular>) -> Fallible<(Stored<L>, Forest<L, Semi>)> {
    match roots {
        Roots::<Regular>::One(only) => match only.take() {
            Packet::<Only, Green>::Lone(buffer) => {
                let (stored, rest) = buffer.pop(S)?;
                Ok((stored, lone_or_empty::<Semi>(rest)?))
            }
            Packet::<Only, Green>::Node::<C>(facing!(S, near, below, far)) => {
                let (stored, near) = near.pop(S)?;
                let rest =
                    Packet::<Only, Any>::Node::<{ worse(C, _) }>(facing!(S, near, lower::<L, C>(below)?, far.weaken()));
                Ok((stored, Some(Roots::<Semi>::One(Ptr::new(rest)?))))
            }
        },
        Roots::<Regular>::Two(facing!(S, near, far)) => {
            let (stored, near) = take_outer::<S, { outer_kind(S, _) }>(near)?;
            let far = relax::<{ outer_kind(opposite(S, _), _) }>(far)?;
            let rest = match near {
                Remainder::<{ outer_kind(S, _) }>::Root(near) => Roots::<Semi>::Two(facing!(S, near, far)),
                Remainder::<{ outer_kind(S, _) }>::Few(six) => {
                    Roots::<Semi>::One(absorb::<S, { outer_kind(opposite(S, _), _) }, Any>(six, far)?)
                }
            };
            Ok((stored, Some(rest)))
        }
    }
}

fn take_outer<L: Level, const S: Side, const K: Kind>(
    root: Chain<L, K, Green>,
) -> Fallible<(Stored<L>, Remainder<L, K>)> {
    let (stored, rest) = match root.take() {
        Packet::<K, Green>::Leaf::<C>(facing!(S, near, two)) => {
            let (stored, near) = near.pop(S)?;
            match near.at_least() {
                Ok(near) => (stored, Packet::<K, Any>::Leaf::<C>(facing!(S, near, two))),
                Err(four) => return Ok((stored, Remainder::<K>::Few(four.push_two(opposite(S, _), two)?))),
            }
        }
        Packet::<K, Green>::Node::<C>(facing!(S, near, below, two)) => {
            let (stored, near) = near.pop(S)?;
            (stored, Packet::<K, Any>::Node::<{ worse(C, _) }>(facing!(S, near, lower::<L, C>(below)?, two)))
        }
    };
    Ok((stored, Remainder::<K>::Root(Ptr::new(rest)?)))
}

/// The same child, under a node one colour worse.
fn lower<L: Level, const C: Color>(under: Below<L, C, Green>) -> Fallible<Below<L, { worse(C, _) }, Any>> {
    let roots = child::<L, C, Green>(under)?;
    below::<L, { worse(C, _) }, Any>(relax_roots::<{ triple_view(C, Green, _) }, { triple_view(worse(C, _), Any, _) }>(
        roots,
    )?)
}

/// Puts six at end `S` of a root that has two there. That makes it an Only triple of its colour.
fn absorb<L: Level, const S: Side, const K: Kind, const P: Promise>(
    six: Few<L, Size<6>>,
    root: Chain<L, K, P>,
) -> Fallible<Chain<L, Only, P>> {
    Ptr::new(match root.take() {
        Packet::<K, P>::Leaf::<C>(facing!(S, two, far)) => {
            Packet::<Only, P>::Lone(far.absorb(S, six.push_two(opposite(S, _), two)?)?.weaken())
        }
        Packet::<K, P>::Node::<C>(facing!(S, two, below, far)) => {
            let near = six.push_two(opposite(S, _), two)?.into_buffer();
            Packet::<Only, P>::Node::<C>(facing!(S, near.weaken(), below, far))
        }
    })
}

fn lone_or_empty<L: Level, const D: Demand>(buffer: Buffer<L, Size<0>>) -> Fallible<Forest<L, D>> {
    buffer.at_least().ok().map(lone::<D>).transpose()
}

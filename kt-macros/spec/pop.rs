// Removing at one end. `take` may leave a root packet red; `pop` repairs it.

/// What is left of a Left or a Right root that lost an element.
#[transient]
enum Remainder<L: Level, const K: Kind> {
    Root(Chain<L, K, Any>),
    /// Six in all: too few for a leaf.
    Few(Few<L, Size<6>, Size<6>>),
}

#[contract(ordered && match result { None => forest == [], Some(_) => true })]
pub fn pop_chunk<L: Top>(side: Side, forest: &mut Forest<L, Regular>) -> Fallible<Option<Member<ThisPolicy>>> {
    let popped = match side {
        Side::Front => pop::<Front>(forest),
        Side::Back => pop::<Back>(forest),
    };
    let Some(stored) = popped? else { return Ok(None) };
    let Ground(chunk) = unground(stored);
    Ok(Some(chunk))
}

/// If this fails, nothing has changed.
#[contract(ordered && match result { None => forest == [], Some(_) => true })]
fn pop<L: Level, const S: Side>(forest: &mut Forest<L, Regular>) -> Fallible<Option<Stored<L>>> {
    let Some(roots) = forest else { return Ok(None) };
    let spare = match roots {
        Roots::<Regular>::One(only) => pop_spare::<S, Only>(only),
        Roots::<Regular>::Two(facing!(S, near, _)) => pop_spare::<S, { outer_kind(S, _) }>(near),
    };
    if let Some(stored) = spare? {
        return Ok(Some(stored));
    }
    let (stored, rest) = take_and_repair::<S, { outer_kind(S, _) }>(share(roots))?;
    *forest = rest;
    Ok(Some(stored))
}

/// Only the root that lost the element can have turned red.
#[apart]
fn take_and_repair<L: Level, const S: Side, const K: Kind>(
    roots: Roots<L, Regular>,
) -> Fallible<(Stored<L>, Forest<L, Regular>)> {
    let (stored, only) = match roots {
        Roots::<Regular>::One(only) => match take_only::<S>(only)? {
            (stored, Some(only)) => (stored, only),
            (stored, None) => return Ok((stored, None)),
        },
        Roots::<Regular>::Two(facing!(S, near, far)) => match take_outer::<S, K>(near)? {
            (stored, Remainder::<K>::Root(near)) => {
                return Ok((stored, Some(Roots::<Regular>::Two(facing!(S, green_chain::<K>(near)?, far)))));
            }
            (stored, Remainder::<K>::Few(six)) => {
                let far = relax::<{ outer_kind(opposite(S, _), _) }>(far);
                (stored, absorb::<S, { outer_kind(opposite(S, _), _) }>(six, far)?)
            }
        },
    };
    Ok((stored, Some(Roots::<Regular>::One(green_chain::<Only>(only)?))))
}

/// Pops in place from a buffer that holds more than its colour promises.
fn pop_spare<L: Level, const S: Side, const K: Kind>(chain: &mut Chain<L, K, Green>) -> Fallible<Option<Stored<L>>> {
    match chain {
        Chain::<K, Green>::Packet::<TK>(Threaded(body, foot)) => match body {
            Body::<K, TK>::Hole(hole) => match hole.fill_mut(foot) {
                Foot::<K, Green>::Tail::<Green>(tail) => tail.edit(|tail| match tail {
                    Tail::<K, Green>::Lone(buffer) => buffer.pop_spare::<Size<1>>(S),
                    Tail::<K, Green>::Leaf(facing!(S, near, _)) => {
                        near.pop_spare::<Size<{ node_coloring(Leaf, Green, _) }>>(S)
                    }
                    Tail::<K, Green>::Node(facing!(S, near, _, _)) => {
                        near.pop_spare::<Size<{ node_coloring(Inner, Green, _) }>>(S)
                    }
                }),
            },
            Body::<K, TK>::Link(link) => link.edit(|link| match link {
                Link::<K, TK>::Node::<C>(facing!(S, near, _, _)) => {
                    near.pop_spare::<Size<{ node_coloring(Inner, C, _) }>>(S)
                }
            }),
        },
    }
}

fn take<L: Level, const S: Side>(roots: Roots<L, { green_at(S, _) }>) -> Fallible<(Stored<L>, Forest<L, Semi>)> {
    let (stored, only) = match roots {
        Roots::<{ green_at(S, _) }>::One(only) => match take_only::<S>(only)? {
            (stored, Some(only)) => (stored, only),
            (stored, None) => return Ok((stored, None)),
        },
        Roots::<{ green_at(S, _) }>::Two(facing!(S, near, far)) => match take_outer::<S, { outer_kind(S, _) }>(near)? {
            (stored, Remainder::<{ outer_kind(S, _) }>::Root(near)) => {
                return Ok((stored, Some(Roots::<Semi>::Two(facing!(S, near, far)))));
            }
            (stored, Remainder::<{ outer_kind(S, _) }>::Few(six)) => {
                (stored, absorb::<S, { outer_kind(opposite(S, _), _) }>(six, far)?)
            }
        },
    };
    Ok((stored, Some(Roots::<Semi>::One(only))))
}

fn take_only<L: Level, const S: Side>(
    root: Chain<L, Only, Green>,
) -> Fallible<(Stored<L>, Option<Chain<L, Only, Any>>)> {
    match open::<Only, Green>(root) {
        Triple::<Only, Green>::Lone(buffer) => {
            let (stored, rest) = buffer.pop(S)?;
            Ok((stored, lone_or_nothing(rest)?))
        }
        Triple::<Only, Green>::Node::<C>(facing!(S, near, child, far)) => {
            let (stored, near) = near.pop(S)?;
            Ok((stored, Some(lower::<L, Only, C>(facing!(S, near, child, far.weaken()))?)))
        }
    }
}

fn take_outer<L: Level, const S: Side, const K: Kind>(
    root: Chain<L, K, Green>,
) -> Fallible<(Stored<L>, Remainder<L, K>)> {
    let (stored, rest) = match open::<K, Green>(root) {
        Triple::<K, Green>::Leaf(facing!(S, near, two)) => {
            let (stored, near) = near.pop(S)?;
            match near.at_least::<Size<{ node_coloring(Leaf, Green, _) }>>() {
                Measured::Long(near) => (stored, start::<K, Green, Any>(Tail::<K, Green>::Leaf(facing!(S, near, two)))),
                Measured::Short(four) => return Ok((stored, Remainder::<K>::Few(four.add_two(opposite(S, _), two)?))),
            }
        }
        Triple::<K, Green>::Node::<C>(facing!(S, near, child, two)) => {
            let (stored, near) = near.pop(S)?;
            (stored, lower::<L, K, C>(facing!(S, near, child, two)))
        }
    };
    Ok((stored, Remainder::<K>::Root(rest?)))
}

/// Puts back a node that was of colour `C`, and is now one worse.
fn lower<L: Level, const K: Kind, const C: Color>(
    prefix: Prefix<L, K, { worse(C, _) }>,
    child: Child<L, C, Green>,
    suffix: Suffix<L, K, { worse(C, _) }>,
) -> Fallible<Chain<L, K, Any>> {
    let child = relax_roots::<{ triple_view(C, Green, _) }, { triple_view(worse(C, _), Any, _) }>(child);
    node::<L, K, { worse(C, _) }>(prefix, child, suffix)
}

/// Puts six at end `S` of a root that has two there. That makes it an Only triple of its colour.
fn absorb<L: Level, const S: Side, const K: Kind>(
    six: Few<L, Size<6>, Size<6>>,
    root: Chain<L, K, Any>,
) -> Fallible<Chain<L, Only, Any>> {
    match open::<K, Any>(root) {
        Triple::<K, Any>::Leaf(facing!(S, two, far)) => {
            let all = far.absorb(S, six.add_two(opposite(S, _), two)?)?;
            start::<Only, Green, Any>(Tail::<Only, Green>::Lone(all.weaken()))
        }
        Triple::<K, Any>::Node::<C>(facing!(S, two, child, far)) => {
            let near = six.add_two(opposite(S, _), two)?.into_buffer();
            node::<L, Only, C>(facing!(S, near.weaken(), child, far))
        }
    }
}

fn lone_or_nothing<L: Level>(buffer: Buffer<L, Size<0>>) -> Fallible<Option<Chain<L, Only, Any>>> {
    match buffer.at_least::<Size<1>>() {
        Measured::Long(buffer) => Ok(Some(start::<Only, Green, Any>(Tail::<Only, Green>::Lone(buffer))?)),
        Measured::Short(nothing) => {
            nothing.finish();
            Ok(None)
        }
    }
}

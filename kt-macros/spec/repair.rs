// Repair: a red tail becomes green by taking elements from its child, which is regular.

/// The stored triples at both ends of a forest.
#[transient]
enum Ends<L: Level> {
    One(Stored<L>),
    Two(Stored<L>, Forest<L, Semi>, Stored<L>),
}

fn regularize<L: Level>(roots: Roots<L, Semi>) -> Fallible<Roots<L, Regular>> {
    Ok(match roots {
        Roots::<Semi>::One(only) => Roots::<Regular>::One(green_chain::<Only>(only)?),
        Roots::<Semi>::Two(left, right) => {
            Roots::<Regular>::Two(green_chain::<Left>(left)?, green_chain::<Right>(right)?)
        }
    })
}

/// Repairs the root at end `S`.
fn green_end<L: Level, const S: Side>(roots: Roots<L, Semi>) -> Fallible<Roots<L, { green_at(S, _) }>> {
    Ok(match roots {
        Roots::<Semi>::One(only) => Roots::<{ green_at(S, _) }>::One(green_chain::<Only>(only)?),
        Roots::<Semi>::Two(facing!(S, near, far)) => {
            Roots::<{ green_at(S, _) }>::Two(facing!(S, green_chain::<{ outer_kind(S, _) }>(near)?, far))
        }
    })
}

/// Replaces a red tail, and leaves the body alone.
fn green_chain<L: Level, const K: Kind>(chain: Chain<L, K, Any>) -> Fallible<Chain<L, K, Green>> {
    Ok(match chain {
        Chain::<K, Any>::Packet::<TK>(Threaded(body, foot)) => {
            Chain::<K, Green>::Packet::<TK>(Threaded(body, green_foot::<TK>(foot)?))
        }
    })
}

fn green_foot<L: Level, const K: Kind>(foot: Foot<L, K, Any>) -> Fallible<Foot<L, K, Green>> {
    Ok(Foot::<K, Green>::Tail::<Green>(match foot {
        Foot::<K, Any>::Tail::<Green>(tail) => tail,
        Foot::<K, Any>::Tail::<Red>(tail) => match tail.into_inner() {
            Tail::<K, Red>::Node(prefix, child, suffix) => Ptr::new(repair::<K>(prefix, child, suffix)?)?,
        },
    }))
}

fn repair<L: Level, const K: Kind>(
    prefix: Prefix<L, K, Red>,
    child: Child<L, Red, Any>,
    suffix: Suffix<L, K, Red>,
) -> Fallible<Tail<L, K, Green>> {
    if K == Only {
        repair_both(prefix, child, suffix)
    } else if K == Left {
        reached::<ThisPolicy>("repair: Left");
        repair_outer::<Front, K>(prefix, child, suffix)
    } else {
        reached::<ThisPolicy>("repair: Right");
        repair_outer::<Back, K>(suffix, child, prefix)
    }
}

fn repair_outer<L: Level, const S: Side, const K: Kind>(
    near: End<L, S, K, Inner, Red>,
    child: Roots<Next<L>, Regular>,
    two: Two<L>,
) -> Fallible<Tail<L, K, Green>> {
    let (near, child) = refill::<S>(near, child)?;
    Ok(match child {
        Some(child) => Tail::<K, Green>::Node(facing!(S, near, child, two)),
        None => {
            reached::<ThisPolicy>("repair: Left or Right becomes a leaf");
            Tail::<K, Green>::Leaf(facing!(S, near.weaken(), two))
        }
    })
}

fn repair_both<L: Level>(
    prefix: Prefix<L, Only, Red>,
    child: Roots<Next<L>, Regular>,
    suffix: Suffix<L, Only, Red>,
) -> Fallible<Tail<L, Only, Green>> {
    let prefix = prefix.at_least::<Size<{ node_coloring(Inner, Green, _) }>>();
    let suffix = suffix.at_least::<Size<{ node_coloring(Inner, Green, _) }>>();
    let (prefix, child, suffix) = match (prefix, suffix) {
        (Measured::Long(prefix), Measured::Long(suffix)) => {
            reached::<ThisPolicy>("repair: Only is recoloured");
            (prefix, Some(relax_roots::<Regular, Semi>(child)), suffix)
        }
        (Measured::Short(short), Measured::Long(suffix)) => {
            reached::<ThisPolicy>("repair: Only refills its prefix");
            let (prefix, child) = refill::<Front>(short.into_buffer(), child)?;
            (prefix, child, suffix)
        }
        (Measured::Long(prefix), Measured::Short(short)) => {
            reached::<ThisPolicy>("repair: Only refills its suffix");
            let (suffix, child) = refill::<Back>(short.into_buffer(), child)?;
            (prefix, child, suffix)
        }
        (Measured::Short(prefix), Measured::Short(suffix)) => {
            let (front, child, back) = match take_ends(child)? {
                Ends::Two(first, child, last) => {
                    reached::<ThisPolicy>("repair: Only refills both from two");
                    let (front, child) = unpack::<L, Front>(first, child)?;
                    let (back, child) = unpack::<L, Back>(last, child)?;
                    (front, child, back)
                }
                Ends::One(stored) => match unstore::<_, _, L>(stored) {
                    StoredTriple::Big(front, child, back) => {
                        reached::<ThisPolicy>("repair: Only refills both from one Big");
                        (front, child, back)
                    }
                    StoredTriple::Small(buffer) => {
                        reached::<ThisPolicy>("repair: Only merges with one Small");
                        let merged = buffer.absorb(Side::Front, prefix)?.absorb(Side::Back, suffix)?;
                        return Ok(Tail::<Only, Green>::Lone(merged.weaken()));
                    }
                },
            };
            (front.absorb(Side::Front, prefix)?, child, back.absorb(Side::Back, suffix)?)
        }
    };
    green_only(prefix, child, suffix)
}

/// An Only node with two buffers needs a child; this makes one, or a leaf, if none is left.
fn green_only<L: Level>(
    prefix: Prefix<L, Only, Green>,
    child: Forest<Next<L>, Semi>,
    suffix: Suffix<L, Only, Green>,
) -> Fallible<Tail<L, Only, Green>> {
    if let Some(child) = child {
        return Ok(Tail::<Only, Green>::Node(prefix, child, suffix));
    }
    Ok(match suffix.at_least::<Size<11>>() {
        Measured::Long(long) => {
            reached::<ThisPolicy>("repair: Only makes a child of its suffix");
            let (three, suffix) = long.pop_three(Side::Front)?;
            Tail::<Only, Green>::Node(prefix, singleton::<Semi>(small(three)?)?, suffix)
        }
        Measured::Short(short) => {
            reached::<ThisPolicy>("repair: Only becomes a leaf");
            Tail::<Only, Green>::Lone(prefix.absorb(Side::Back, short)?.weaken())
        }
    })
}

/// Brings the buffer at end `S` from red to green.
fn refill<L: Level, const S: Side>(
    buffer: End<L, S, Only, Inner, Red>,
    child: Roots<Next<L>, Regular>,
) -> Fallible<(End<L, S, Only, Inner, Green>, Forest<Next<L>, Semi>)> {
    let (stored, child) = take::<S>(relax_roots::<Regular, { green_at(S, _) }>(child))?;
    let (donor, mut child) = unpack::<L, S>(stored, child)?;
    let (mut buffer, rest) = buffer.take_three(opposite(S, _), donor)?;
    match rest.at_least::<Size<3>>() {
        Measured::Long(rest) => {
            reached::<ThisPolicy>("refill: the rest of the donor goes back");
            push::<S, Semi>(small(rest)?, &mut child)?;
        }
        Measured::Short(rest) => {
            reached::<ThisPolicy>("refill: the donor is used up");
            buffer = buffer.absorb(opposite(S, _), rest)?;
        }
    }
    Ok((buffer, child))
}

/// Opens the stored triple that came from end `S` of `child`: one buffer donates, the rest goes back.
fn unpack<L: Level, const S: Side>(
    stored: Stored<Next<L>>,
    mut child: Forest<Next<L>, Semi>,
) -> Fallible<(Buffer<L, Size<3>>, Forest<Next<L>, Semi>)> {
    match unstore::<_, _, L>(stored) {
        StoredTriple::Small(donor) => {
            reached::<ThisPolicy>("unpack: Small");
            Ok((donor, child))
        }
        StoredTriple::Big(facing!(S, donor, inner, far)) => {
            reached::<ThisPolicy>("unpack: Big");
            push::<S, Semi>(small(far)?, &mut child)?;
            Ok((donor, concat_forests(facing!(S, inner, child))?))
        }
    }
}

fn concat_forests<L: Level>(front: Forest<L, Semi>, back: Forest<L, Semi>) -> Fallible<Forest<L, Semi>> {
    Ok(match (front, back) {
        (Some(front), Some(back)) => Some(concat(front, None, back)?),
        (None, only) => only,
        (only, None) => only,
    })
}

/// Takes from both ends in one step, since a second `take` would need a regular forest again.
fn take_ends<L: Level>(roots: Roots<L, Regular>) -> Fallible<Ends<L>> {
    match roots {
        Roots::<Regular>::One(only) => match open::<Only, Green>(only) {
            Triple::<Only, Green>::Lone(buffer) => {
                let (first, rest) = buffer.pop(Side::Front)?;
                let (last, rest) = match rest.at_least::<Size<1>>() {
                    Measured::Long(rest) => rest.pop(Side::Back)?,
                    Measured::Short(nothing) => {
                        nothing.finish();
                        return Ok(Ends::One(first));
                    }
                };
                let Some(only) = lone_or_nothing(rest)? else { return Ok(Ends::Two(first, None, last)) };
                Ok(Ends::Two(first, Some(Roots::<Semi>::One(only)), last))
            }
            Triple::<Only, Green>::Node::<C>(prefix, child, suffix) => {
                reached::<ThisPolicy>("take both: an Only root drops one colour");
                let (first, prefix) = prefix.pop(Side::Front)?;
                let (last, suffix) = suffix.pop(Side::Back)?;
                Ok(Ends::Two(first, Some(Roots::<Semi>::One(lower::<L, Only, C>(prefix, child, suffix)?)), last))
            }
        },
        Roots::<Regular>::Two(left, right) => {
            let (first, left) = take_outer::<Front, Left>(left)?;
            let (last, right) = take_outer::<Back, Right>(right)?;
            let rest = match (left, right) {
                (Remainder::<Left>::Root(left), Remainder::<Right>::Root(right)) => {
                    reached::<ThisPolicy>("take both: two roots stay");
                    Roots::<Semi>::Two(left, right)
                }
                (Remainder::<Left>::Few(six), Remainder::<Right>::Root(right)) => {
                    reached::<ThisPolicy>("take both: the Right root absorbs the Left");
                    Roots::<Semi>::One(absorb::<Front, Right>(six, right)?)
                }
                (Remainder::<Left>::Root(left), Remainder::<Right>::Few(six)) => {
                    reached::<ThisPolicy>("take both: the Left root absorbs the Right");
                    Roots::<Semi>::One(absorb::<Back, Left>(six, left)?)
                }
                (Remainder::<Left>::Few(front), Remainder::<Right>::Few(back)) => {
                    reached::<ThisPolicy>("take both: two leaves merge");
                    lone::<Semi>(front.into_buffer().absorb(Side::Back, back)?.weaken())?
                }
            };
            Ok(Ends::Two(first, Some(rest), last))
        }
    }
}

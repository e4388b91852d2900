// Repair: a red tail becomes green by taking elements from its child, which is regular.

/// The stored triples at both ends of a forest.
#[transient]
enum Ends<L: Level> {
    One(Stored<L>),
    Two(Stored<L>, Forest<L, Semi>, Stored<L>),
}

fn regularize_forest<L: Level>(forest: Forest<L, Semi>) -> Fallible<Forest<L, Regular>> {
    forest.map(regularize).transpose()
}

fn regularize<L: Level>(roots: Roots<L, Semi>) -> Fallible<Roots<L, Regular>> {
    Ok(match roots {
        Roots::<Semi>::One(only) => Roots::<Regular>::One(green_chain::<Only>(only)?),
        Roots::<Semi>::Two(left, right) => {
            Roots::<Regular>::Two(green_chain::<Left>(left)?, green_chain::<Right>(right)?)
        }
    })
}

/// Replaces a red tail, and leaves the body alone.
fn green_chain<L: Level, const K: Kind>(chain: Chain<L, K, Any>) -> Fallible<Chain<L, K, Green>> {
    Ok(match chain {
        Chain::<K, Any>::Packet::<TK>(Threaded(body, foot)) => {
            Chain::<K, Green>::Packet::<TK>(Threaded(body, Foot::<TK, Green>::Tail::<Green>(green_tail::<TK>(foot)?)))
        }
    })
}

fn green_tail<L: Level, const K: Kind>(foot: Foot<L, K, Any>) -> Fallible<Ptr<Tail<L, K, Green>, Memory>> {
    match foot {
        Foot::<K, Any>::Tail::<Green>(tail) => Ok(tail),
        Foot::<K, Any>::Tail::<Red>(tail) => match tail.take() {
            Tail::<K, Red>::Node(prefix, child, suffix) => Ptr::new(repair::<K>(prefix, child, suffix)?),
        },
    }
}

fn repair<L: Level, const K: Kind>(
    prefix: Prefix<L, K, Red>,
    child: Child<L, Red, Any>,
    suffix: Suffix<L, K, Red>,
) -> Fallible<Tail<L, K, Green>> {
    if K == Only {
        repair_both(prefix, child, suffix)
    } else if K == Left {
        Memory::reached("repair: Left");
        repair_outer::<Front, K>(prefix, child, suffix)
    } else {
        Memory::reached("repair: Right");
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
            Memory::reached("repair: Left or Right becomes a leaf");
            Tail::<K, Green>::Leaf(facing!(S, near.weaken(), two))
        }
    })
}

fn repair_both<L: Level>(
    prefix: Prefix<L, Only, Red>,
    child: Roots<Next<L>, Regular>,
    suffix: Suffix<L, Only, Red>,
) -> Fallible<Tail<L, Only, Green>> {
    let (prefix, child, suffix) = match (prefix.at_least(), suffix.at_least()) {
        (Ok(prefix), Ok(suffix)) => {
            Memory::reached("repair: Only is recoloured");
            (prefix, Some(relax_roots::<Regular, Semi>(child)), suffix)
        }
        (Err(short), Ok(suffix)) => {
            Memory::reached("repair: Only refills its prefix");
            let (prefix, child) = refill::<Front>(short.into_buffer(), child)?;
            (prefix, child, suffix)
        }
        (Ok(prefix), Err(short)) => {
            Memory::reached("repair: Only refills its suffix");
            let (suffix, child) = refill::<Back>(short.into_buffer(), child)?;
            (prefix, child, suffix)
        }
        (Err(prefix), Err(suffix)) => {
            let (front, child, back) = match take_ends(child)? {
                Ends::Two(first, child, last) => {
                    Memory::reached("repair: Only refills both from two");
                    let (front, child) = unpack::<L, Front>(first, child)?;
                    let (back, child) = unpack::<L, Back>(last, child)?;
                    (front, child, back)
                }
                Ends::One(stored) => match unstore::<_, _, _, L>(stored) {
                    StoredTriple::Big(front, child, back) => {
                        Memory::reached("repair: Only refills both from one Big");
                        (front, child, back)
                    }
                    StoredTriple::Small(buffer) => {
                        Memory::reached("repair: Only merges with one Small");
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
        Ok(long) => {
            Memory::reached("repair: Only makes a child of its suffix");
            let (three, suffix) = rt::Buffer::empty().take_three(Side::Back, long)?;
            Tail::<Only, Green>::Node(prefix, singleton::<Semi>(small(three)?)?, suffix)
        }
        Err(short) => {
            Memory::reached("repair: Only becomes a leaf");
            Tail::<Only, Green>::Lone(prefix.absorb(Side::Back, short)?.weaken())
        }
    })
}

/// Brings the buffer at end `S` from red to green.
fn refill<L: Level, const S: Side>(
    buffer: End<L, S, Only, Inner, Red>,
    child: Roots<Next<L>, Regular>,
) -> Fallible<(End<L, S, Only, Inner, Green>, Forest<Next<L>, Semi>)> {
    let (stored, child) = take::<S>(child)?;
    let (donor, mut child) = unpack::<L, S>(stored, child)?;
    let (mut buffer, rest) = buffer.take_three(opposite(S, _), donor)?;
    match rest.at_least() {
        Ok(rest) => {
            Memory::reached("refill: the rest of the donor goes back");
            push::<S, Semi>(&mut child, small(rest)?)?;
        }
        Err(rest) => {
            Memory::reached("refill: the donor is used up");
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
    match unstore::<_, _, _, L>(stored) {
        StoredTriple::Small(donor) => {
            Memory::reached("unpack: Small");
            Ok((donor, child))
        }
        StoredTriple::Big(facing!(S, donor, inner, far)) => {
            Memory::reached("unpack: Big");
            push::<S, Semi>(&mut child, small(far)?)?;
            Ok((donor, concat_forests(facing!(S, inner, child))?))
        }
    }
}

fn concat_forests<L: Level>(front: Forest<L, Semi>, back: Forest<L, Semi>) -> Fallible<Forest<L, Semi>> {
    Ok(match (front, back) {
        (Some(front), Some(back)) => Some(concat(front, back)?),
        (None, only) | (only, None) => only,
    })
}

/// Takes from both ends in one step, since a second `take` would need a regular forest again.
fn take_ends<L: Level>(roots: Roots<L, Regular>) -> Fallible<Ends<L>> {
    match roots {
        Roots::<Regular>::One(only) => match open::<Only, Green>(only) {
            Triple::<Only, Green>::Lone(buffer) => {
                let (first, rest) = buffer.pop(Side::Front)?;
                let Ok(rest) = rest.at_least::<Size<1>>() else { return Ok(Ends::One(first)) };
                let (last, rest) = rest.pop(Side::Back)?;
                Ok(Ends::Two(first, lone_or_empty::<Semi>(rest)?, last))
            }
            Triple::<Only, Green>::Node::<C>(prefix, child, suffix) => {
                Memory::reached("take both: an Only root drops one colour");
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
                    Memory::reached("take both: two roots stay");
                    Roots::<Semi>::Two(left, right)
                }
                (Remainder::<Left>::Few(six), Remainder::<Right>::Root(right)) => {
                    Memory::reached("take both: the Right root absorbs the Left");
                    Roots::<Semi>::One(absorb::<Front, Right>(six, right)?)
                }
                (Remainder::<Left>::Root(left), Remainder::<Right>::Few(six)) => {
                    Memory::reached("take both: the Left root absorbs the Right");
                    Roots::<Semi>::One(absorb::<Back, Left>(six, left)?)
                }
                (Remainder::<Left>::Few(front), Remainder::<Right>::Few(back)) => {
                    Memory::reached("take both: two leaves merge");
                    lone::<Semi>(front.into_buffer().absorb(Side::Back, back)?.weaken())?
                }
            };
            Ok(Ends::Two(first, Some(rest), last))
        }
    }
}

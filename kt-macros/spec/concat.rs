// Concatenation. It keeps regular forests regular, and semi-regular ones semi-regular.

/// A forest, sorted by how it takes part in a concatenation.
#[transient]
enum Operand<L: Level, const P: Promise> {
    /// Too short to become a root of its own.
    Few(Few<L, Size<1>>),
    Many(Many<L, P>),
}

/// A forest that can become a Left or a Right triple.
#[transient]
enum Many<L: Level, const P: Promise> {
    Lone(Buffer<L, Size<7>>),
    #[when(triple_view(C, P, _))]
    Node(Prefix<L, Only, C>, Below<L, C, P>, Suffix<L, Only, C>),
    Two(Chain<L, Left, P>, Chain<L, Right, P>),
}

/// Concatenates regular forests, and keeps their heavy parts near the top.
pub fn join<L: Level>(front: Forest<L, Regular>, back: Forest<L, Regular>) -> Fallible<Forest<L, Regular>> {
    Ok(match (front, back) {
        (Some(front), Some(back)) => Some(concat::<Green, Regular>(hoist::<Front>(front)?, hoist::<Back>(back)?)?),
        (None, only) | (only, None) => only,
    })
}

fn concat<L: Level, const P: Promise, const D: Demand>(
    front: Roots<L, D>,
    mut back: Roots<L, D>,
) -> Fallible<Roots<L, D>> {
    let front = match operand::<P, D>(front)? {
        Operand::<P>::Many(many) => many,
        Operand::<P>::Few(few) => {
            few.drain(Side::Back, &mut |stored| push_roots::<Front, D>(&mut back, stored))?;
            return Ok(back);
        }
    };
    match operand::<P, D>(back)? {
        Operand::<P>::Many(back) => Ok(Roots::<D>::Two(as_outer::<Front, P>(front)?, as_outer::<Back, P>(back)?)),
        Operand::<P>::Few(few) => {
            let mut front = restore::<P, D>(front)?;
            few.drain(Side::Front, &mut |stored| push_roots::<Back, D>(&mut front, stored))?;
            Ok(front)
        }
    }
}

fn operand<L: Level, const P: Promise, const D: Demand>(roots: Roots<L, D>) -> Fallible<Operand<L, P>> {
    Ok(Operand::<P>::Many(match roots {
        Roots::<D>::Two(left, right) => Many::<P>::Two(left, right),
        Roots::<D>::One(only) => match only.take() {
            Packet::<Only, P>::Node::<C>(prefix, below, suffix) => Many::<P>::Node::<C>(prefix, below, suffix),
            Packet::<Only, P>::Lone(buffer) => match buffer.at_least() {
                Ok(long) => Many::<P>::Lone(long),
                Err(few) => return Ok(Operand::<P>::Few(few)),
            },
        },
    }))
}

fn restore<L: Level, const P: Promise, const D: Demand>(many: Many<L, P>) -> Fallible<Roots<L, D>> {
    Ok(Roots::<D>::One(Ptr::new(match many {
        Many::<P>::Lone(buffer) => Packet::<Only, P>::Lone(buffer.weaken()),
        Many::<P>::Node::<C>(prefix, below, suffix) => Packet::<Only, P>::Node::<C>(prefix, below, suffix),
        Many::<P>::Two(left, right) => return Ok(Roots::<D>::Two(left, right)),
    })?))
}

/// Turns a whole forest into the root at end `S` of a pair: `as_left` or `as_right`.
fn as_outer<L: Level, const S: Side, const P: Promise>(
    many: Many<L, P>,
) -> Fallible<Chain<L, { outer_kind(S, _) }, P>> {
    Ptr::new(match many {
        Many::<P>::Lone(buffer) => {
            let (two, near) = buffer.pop_two(opposite(S, _))?;
            Packet::<{ outer_kind(S, _) }, P>::Leaf::<Green>(facing!(S, near, two))
        }
        Many::<P>::Node::<C>(facing!(S, near, below, far)) => {
            let (two, rest) = far.pop_two(opposite(S, _))?;
            let below = push_below::<L, { opposite(S, _) }, C, P>(below, small(rest.weaken())?)?;
            Packet::<{ outer_kind(S, _) }, P>::Node::<C>(facing!(S, near, below, two))
        }
        Many::<P>::Two(facing!(S, near, far)) => merge_roots::<S, { outer_kind(S, _) }, P>(near, far)?,
    })
}

/// Stores the far root as a Big triple under the near one.
fn merge_roots<L: Level, const S: Side, const K: Kind, const P: Promise>(
    near: Chain<L, K, P>,
    far: Chain<L, { outer_kind(opposite(S, _), _) }, P>,
) -> Fallible<Packet<L, K, P>> {
    let (far_two, far_child, far_buffer) = loosen::<{ opposite(S, _) }, { outer_kind(opposite(S, _), _) }, P>(far)?;
    let (last_two, outer) = far_buffer.pop_two(opposite(S, _))?;
    let inner = rt::Buffer::of_two(far_two)?;
    Ok(match near.take() {
        Packet::<K, P>::Node::<C>(facing!(S, near, below, two)) => {
            let stored = big(facing!(S, inner.push_two(S, two)?.weaken(), far_child, outer))?;
            let below = push_below::<L, { opposite(S, _) }, C, P>(below, stored)?;
            Packet::<K, P>::Node::<C>(facing!(S, near, below, last_two))
        }
        Packet::<K, P>::Leaf::<C>(facing!(S, near, two)) => {
            let [facing!(S, first, second)] = two;
            let stored = big(facing!(S, inner.push(S, second)?, far_child, outer))?;
            let below = below::<L, Orange, P>(singleton::<{ triple_view(Orange, P, _) }>(stored)?)?;
            Packet::<K, P>::Node::<Orange>(facing!(S, near.push(opposite(S, _), first)?, below, last_two))
        }
    })
}

/// The parts of the root at end `S`, innermost first, without their colour.
fn loosen<L: Level, const S: Side, const K: Kind, const P: Promise>(
    root: Chain<L, K, P>,
) -> Fallible<(Two<L>, Forest<Next<L>, Semi>, Buffer<L, Size<5>>)> {
    Ok(match root.take() {
        Packet::<K, P>::Leaf::<C>(facing!(S, outer, two)) => (two, None, outer.weaken()),
        Packet::<K, P>::Node::<C>(facing!(S, outer, below, two)) => {
            (two, Some(loose_child::<L, C, P>(below)?), outer.weaken())
        }
    })
}

fn loose_child<L: Level, const C: Color, const P: Promise>(below: Below<L, C, P>) -> Fallible<Roots<Next<L>, Semi>> {
    relax_roots::<{ triple_view(C, P, _) }, Semi>(child::<L, C, P>(below)?)
}

/// `merge_roots` would store the far root under the one at `S`. If the far one is much heavier,
/// this stores the near one under it first.
fn hoist<L: Level, const S: Side>(roots: Roots<L, Regular>) -> Fallible<Roots<L, Regular>> {
    let lopsided = match &roots {
        Roots::<Regular>::One(_) => false,
        Roots::<Regular>::Two(facing!(S, near, far)) => far.weight() / rt::LOPSIDED_RATIO > near.weight(),
    };
    if !lopsided {
        return Ok(roots);
    }
    let mut rest = Some(roots.clone());
    let Some(six) = rt::Few::gather(S, &mut || pop::<S>(&mut rest))? else { return Ok(roots) };
    let Some(rest) = rest else { return Ok(roots) };
    Ok(match operand::<Green, Regular>(rest)? {
        Operand::<Green>::Few(_) => roots,
        Operand::<Green>::Many(many) => {
            Memory::reached("concat: the lighter root goes down");
            let far = as_outer::<{ opposite(S, _) }, Green>(many)?;
            Roots::<Regular>::One(absorb::<S, { outer_kind(opposite(S, _), _) }, Green>(six, far)?)
        }
    })
}

// Concatenation. One definition, on semi-regular forests, serves both the top level and the repairs.

/// A forest, sorted by how it takes part in a concatenation.
#[transient]
enum Operand<L: Level> {
    /// Too short to become a root of its own.
    Few(Few<L, Size<1>, Size<6>>),
    Many(Many<L>),
}

/// A forest that can become a Left or a Right triple.
#[transient]
enum Many<L: Level> {
    Lone(Buffer<L, Size<7>>),
    #[when(triple_view(C, Any, _))]
    Node(Prefix<L, Only, C>, Child<L, C, Any>, Suffix<L, Only, C>),
    Two(Chain<L, Left, Any>, Chain<L, Right, Any>),
}

/// What goes under a root, and the two that become its inner end.
type Cargo<L> = (Stored<Next<L>>, Two<L>);

/// Concatenates regular forests, and keeps their heavy parts near the top.
pub fn join<L: Level>(front: Forest<L, Regular>, back: Forest<L, Regular>) -> Fallible<Forest<L, Regular>> {
    match (front, back) {
        (Some(front), Some(back)) => Ok(Some(regularize(concat(hoist::<Front>(front)?, hoist::<Back>(back)?)?)?)),
        (None, only) => Ok(only),
        (only, None) => Ok(only),
    }
}

fn concat<L: Level>(mut front: Roots<L, Semi>, back: Roots<L, Semi>) -> Fallible<Roots<L, Semi>> {
    let back = match operand(back) {
        Operand::Many(many) => many,
        Operand::Few(few) => {
            pour::<Back, 6>(few.loosely(), &mut front)?;
            return Ok(front);
        }
    };
    match operand(front) {
        Operand::Many(front) => Ok(Roots::<Semi>::Two(as_outer::<Front>(front)?, as_outer::<Back>(back)?)),
        Operand::Few(few) => {
            let mut back = restore(back)?;
            pour::<Front, 6>(few.loosely(), &mut back)?;
            Ok(back)
        }
    }
}

/// Pushes up to `N` values, which lie at end `S` of `roots`.
fn pour<L: Level, const S: Side, const N: usize>(
    few: Few<L, Size<0>, Size<N>>,
    roots: &mut Roots<L, Semi>,
) -> Fallible<()> {
    if N == 0 {
        few.finish();
        Ok(())
    } else {
        let Some((stored, rest)) = few.next(opposite(S, _))? else { return Ok(()) };
        push_roots::<S, Semi>(stored, roots)?;
        pour::<S, { N - 1 }>(rest, roots)
    }
}

fn operand<L: Level>(roots: Roots<L, Semi>) -> Operand<L> {
    Operand::Many(match roots {
        Roots::<Semi>::Two(left, right) => Many::Two(left, right),
        Roots::<Semi>::One(only) => match open::<Only, Any>(only) {
            Triple::<Only, Any>::Node::<C>(prefix, child, suffix) => Many::Node::<C>(prefix, child, suffix),
            Triple::<Only, Any>::Lone(buffer) => match buffer.at_least::<Size<7>>() {
                Measured::Long(long) => Many::Lone(long),
                Measured::Short(few) => return Operand::Few(few),
            },
        },
    })
}

fn restore<L: Level>(many: Many<L>) -> Fallible<Roots<L, Semi>> {
    let only = match many {
        Many::Lone(buffer) => return lone::<Semi>(buffer.weaken()),
        Many::Node::<C>(prefix, child, suffix) => node::<L, Only, C>(prefix, child, suffix),
        Many::Two(left, right) => return Ok(Roots::<Semi>::Two(left, right)),
    };
    Ok(Roots::<Semi>::One(only?))
}

/// Turns a whole forest into the root at end `S` of a pair: `as_left` or `as_right`.
fn as_outer<L: Level, const S: Side>(many: Many<L>) -> Fallible<Chain<L, { outer_kind(S, _) }, Any>> {
    match many {
        Many::Lone(buffer) => {
            let (two, near) = buffer.pop_two(opposite(S, _))?;
            start::<{ outer_kind(S, _) }, Green, Any>(Tail::<{ outer_kind(S, _) }, Green>::Leaf(facing!(S, near, two)))
        }
        Many::Node::<C>(facing!(S, near, child, far)) => load::<L, S, C>(near, child, small_cargo(S, far.weaken())),
        Many::Two(facing!(S, near, far)) => merge_roots::<S, { outer_kind(S, _) }>(near, far),
    }
}

/// The buffer that is far from `side`.
fn small_cargo<L: Level>(side: Side, buffer: Buffer<L, Size<5>>) -> Fallible<Cargo<L>> {
    let (two, rest) = buffer.pop_two(side.opposite())?;
    Ok((small(rest)?, two))
}

/// Stores the far root as a Big triple under the near one.
fn merge_roots<L: Level, const S: Side, const K: Kind>(
    near: Chain<L, K, Any>,
    far: Chain<L, { outer_kind(opposite(S, _), _) }, Any>,
) -> Fallible<Chain<L, K, Any>> {
    match open::<K, Any>(near) {
        Triple::<K, Any>::Node::<C>(facing!(S, near, child, [facing!(S, first, second)])) => {
            load::<L, S, C>(near, child, big_cargo::<S>(Some(first), second, far))
        }
        Triple::<K, Any>::Leaf(facing!(S, near, [facing!(S, first, second)])) => {
            let (stored, two) = big_cargo::<S>(None, second, far)?;
            let child = singleton::<{ triple_view(Orange, Any, _) }>(stored)?;
            node::<L, K, Orange>(facing!(S, near.push(opposite(S, _), first)?, child, two))
        }
    }
}

/// The root that is far from `S`, with one or two of the near root's before it.
fn big_cargo<L: Level, const S: Side>(
    first: Option<Stored<L>>,
    second: Stored<L>,
    far: Chain<L, { outer_kind(opposite(S, _), _) }, Any>,
) -> Fallible<Cargo<L>> {
    let (outer, child, inner_two) = loosen::<{ opposite(S, _) }, { outer_kind(opposite(S, _), _) }>(far);
    let (two, outer) = outer.pop_two(opposite(S, _))?;
    let inner = seam(S, first, second, inner_two)?;
    Ok((big(facing!(S, inner, child, outer))?, two))
}

/// The root at end `S`, with the cargo at the inner end of its child. Its colour stays.
fn load<L: Level, const S: Side, const C: Color>(
    near: End<L, S, Only, Inner, C>,
    mut child: Child<L, C, Any>,
    cargo: Fallible<Cargo<L>>,
) -> Fallible<Chain<L, { outer_kind(S, _) }, Any>> {
    let (stored, two) = cargo?;
    push_roots::<{ opposite(S, _) }, { triple_view(C, Any, _) }>(stored, &mut child)?;
    node::<L, { outer_kind(S, _) }, C>(facing!(S, near, child, two))
}

/// The parts of the root at end `S`, outermost first, without their colour.
fn loosen<L: Level, const S: Side, const K: Kind>(
    root: Chain<L, K, Any>,
) -> (Buffer<L, Size<5>>, Forest<Next<L>, Semi>, Two<L>) {
    match open::<K, Any>(root) {
        Triple::<K, Any>::Leaf(facing!(S, outer, two)) => (outer.weaken(), None, two),
        Triple::<K, Any>::Node::<C>(facing!(S, outer, child, two)) => {
            (outer.weaken(), Some(relax_roots::<{ triple_view(C, Any, _) }, Semi>(child)), two)
        }
    }
}

/// `merge_roots` would store the far root under the one at `S`. If the far one is much heavier,
/// this stores the near one under it first.
fn hoist<L: Level, const S: Side>(roots: Roots<L, Regular>) -> Fallible<Roots<L, Semi>> {
    let lopsided = match &roots {
        Roots::<Regular>::One(_) => false,
        Roots::<Regular>::Two(facing!(S, near, far)) => outweighs(weigh(far), weigh(near)),
    };
    let hoisted = if lopsided { with_far_root_on_top::<S>(Some(share(&roots)))? } else { None };
    Ok(match hoisted {
        Some(only) => Roots::<Semi>::One(only),
        None => relax_roots::<Regular, Semi>(roots),
    })
}

#[contract(match result { Some(_) => ordered, None => true })]
fn with_far_root_on_top<L: Level, const S: Side>(
    mut forest: Forest<L, Regular>,
) -> Fallible<Option<Chain<L, Only, Any>>> {
    let Some(six) = gather::<S, 0>(rt::Few::empty(), &mut forest)? else { return Ok(None) };
    let Some(rest) = relax_forest(forest) else { return Ok(None) };
    match operand(rest) {
        Operand::Few(_) => Ok(None),
        Operand::Many(many) => {
            reached::<ThisPolicy>("concat: the lighter root goes down");
            Ok(Some(absorb::<S, { outer_kind(opposite(S, _), _) }>(six, as_outer::<{ opposite(S, _) }>(many)?)?))
        }
    }
}

/// Pops from end `S` of `forest` until `few` holds six. Gives nothing if there are too few.
#[contract(match result { Some(_) => ordered, None => true })]
fn gather<L: Level, const S: Side, const N: usize>(
    few: Few<L, Size<N>, Size<N>>,
    forest: &mut Forest<L, Regular>,
) -> Fallible<Option<Few<L, Size<6>, Size<6>>>> {
    if N == 6 {
        Ok(Some(few))
    } else {
        let Some(stored) = pop::<S>(forest)? else { return Ok(None) };
        gather::<S, { N + 1 }>(few.push(opposite(S, _), stored)?, forest)
    }
}

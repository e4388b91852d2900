// Concatenation. One definition, on semi-regular forests, serves both the top level and the repairs.

/// A forest, sorted by how it takes part in a concatenation.
#[transient]
enum Operand<L: Level> {
    /// Short enough to be pushed in one step. Under seven could not become a root of their own.
    Few(Few<L, Size<1>, Size<11>>),
    Many(Many<L>),
}

/// A forest that can become a Left or a Right triple.
#[transient]
enum Many<L: Level> {
    Lone(Buffer<L, Size<12>>),
    #[when(triple_view(C, Any, _))]
    Node(Prefix<L, Only, C>, Child<L, C, Any>, Suffix<L, Only, C>),
    Two(Chain<L, Left, Any>, Chain<L, Right, Any>),
}

/// What goes under a root, and the two that become its inner end.
type Cargo<L> = (Stored<Next<L>>, Two<L>);

/// Two values between the operands. They spare one of them the pops that would make its inner end.
type Between<L> = Option<Two<L>>;

type Seam = (Option<Member<ThisPolicy>>, Option<Member<ThisPolicy>>, Option<Member<ThisPolicy>>);

/// Concatenates regular forests, with up to three bundles between them.
#[apart]
pub fn join_around<L: Top>(
    mut front: Forest<L, Regular>,
    seam: Seam,
    back: Forest<L, Regular>,
) -> Fallible<Forest<L, Regular>> {
    let (first, second, third) = seam;
    let (first, second, third) = if let None = third { (None, first, second) } else { (first, second, third) };
    push_any(&mut front, first)?;
    let only = match (second, third) {
        (Some(second), Some(third)) => return join(front, Some([ground(Ground(second)), ground(Ground(third))]), back),
        (None, only) => only,
        (only, None) => only,
    };
    push_any(&mut front, only)?;
    join(front, None, back)
}

fn push_any<L: Top>(forest: &mut Forest<L, Regular>, chunk: Option<Member<ThisPolicy>>) -> Fallible<()> {
    if let Some(chunk) = chunk { push::<Back, Regular>(ground(Ground(chunk)), forest) } else { Ok(()) }
}

/// Concatenates regular forests, and keeps their heavy parts near the top.
fn join<L: Level>(
    front: Forest<L, Regular>,
    between: Between<L>,
    back: Forest<L, Regular>,
) -> Fallible<Forest<L, Regular>> {
    let (front, back) = match (front, back) {
        (Some(front), Some(back)) => (front, back),
        (None, only) => return push_between::<Front>(between, only),
        (only, None) => return push_between::<Back>(between, only),
    };
    let both = if weigh(&back) < weigh(&front) {
        concat_heavier::<Front>(front, between, relax_roots::<Regular, Semi>(back))
    } else {
        concat_heavier::<Back>(back, between, relax_roots::<Regular, Semi>(front))
    };
    Ok(Some(regularize(both?)?))
}

fn push_between<L: Level, const S: Side>(
    between: Between<L>,
    mut forest: Forest<L, Regular>,
) -> Fallible<Forest<L, Regular>> {
    if let Some([facing!(S, outer, inner)]) = between {
        push::<S, Regular>(inner, &mut forest)?;
        push::<S, Regular>(outer, &mut forest)?;
    }
    Ok(forest)
}

fn concat<L: Level>(front: Roots<L, Semi>, between: Between<L>, back: Roots<L, Semi>) -> Fallible<Roots<L, Semi>> {
    let back = match operand(back) {
        Operand::Many(many) => many,
        Operand::Few(few) => return pour::<Back>(few, between, front),
    };
    match operand(front) {
        Operand::Many(front) => {
            Ok(Roots::<Semi>::Two(as_outer::<Front>(front, between)?, as_outer::<Back>(back, None)?))
        }
        Operand::Few(few) => pour::<Front>(few, between, restore(back)?),
    }
}

/// Pushes all that lies at end `S` of `roots`.
fn pour<L: Level, const S: Side>(
    few: Few<L, Size<1>, Size<11>>,
    between: Between<L>,
    mut roots: Roots<L, Semi>,
) -> Fallible<Roots<L, Semi>> {
    if let Some([facing!(S, outer, inner)]) = between {
        push_roots::<S, Semi>(load_of(inner), &mut roots)?;
        push_roots::<S, Semi>(load_of(outer), &mut roots)?;
    }
    push_roots::<S, Semi>(few.into_load(), &mut roots)?;
    Ok(roots)
}

fn operand<L: Level>(roots: Roots<L, Semi>) -> Operand<L> {
    Operand::Many(match roots {
        Roots::<Semi>::Two(left, right) => Many::Two(left, right),
        Roots::<Semi>::One(only) => match open::<Only, Any>(only) {
            Triple::<Only, Any>::Node::<C>(prefix, child, suffix) => Many::Node::<C>(prefix, child, suffix),
            Triple::<Only, Any>::Lone(buffer) => match buffer.at_least::<Size<12>>() {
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
fn as_outer<L: Level, const S: Side>(
    many: Many<L>,
    between: Between<L>,
) -> Fallible<Chain<L, { outer_kind(S, _) }, Any>> {
    match many {
        Many::Lone(buffer) => {
            let (near, two) = match between {
                Some(two) => (buffer.weaken(), two),
                None => {
                    let (two, near) = buffer.pop_two(opposite(S, _))?;
                    (near.weaken(), two)
                }
            };
            start::<{ outer_kind(S, _) }, Green, Any>(Tail::<{ outer_kind(S, _) }, Green>::Leaf(facing!(S, near, two)))
        }
        Many::Node::<C>(facing!(S, near, child, far)) => {
            load::<L, S, C>(near, child, small_cargo(S, far.weaken(), between))
        }
        Many::Two(facing!(S, near, far)) => merge_roots::<S, { outer_kind(S, _) }>(near, far, between),
    }
}

/// The buffer that is far from `side`, and the two that become the inner end there.
fn inner_end<L: Level>(
    side: Side,
    buffer: Buffer<L, Size<5>>,
    between: Between<L>,
) -> Fallible<(Buffer<L, Size<3>>, Two<L>)> {
    if let Some(two) = between {
        return Ok((buffer.weaken(), two));
    }
    let (two, rest) = buffer.pop_two(side.opposite())?;
    Ok((rest, two))
}

fn small_cargo<L: Level>(side: Side, buffer: Buffer<L, Size<5>>, between: Between<L>) -> Fallible<Cargo<L>> {
    let (rest, two) = inner_end(side, buffer, between)?;
    Ok((small(rest)?, two))
}

/// Stores the far root as a Big triple under the near one.
fn merge_roots<L: Level, const S: Side, const K: Kind>(
    near: Chain<L, K, Any>,
    far: Chain<L, { outer_kind(opposite(S, _), _) }, Any>,
    between: Between<L>,
) -> Fallible<Chain<L, K, Any>> {
    match open::<K, Any>(near) {
        Triple::<K, Any>::Node::<C>(facing!(S, near, child, [facing!(S, first, second)])) => {
            load::<L, S, C>(near, child, big_cargo::<S>(Some(first), second, far, between))
        }
        Triple::<K, Any>::Leaf(facing!(S, near, [facing!(S, first, second)])) => {
            let (stored, two) = big_cargo::<S>(None, second, far, between)?;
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
    between: Between<L>,
) -> Fallible<Cargo<L>> {
    let (outer, child, inner_two) = loosen::<{ opposite(S, _) }, { outer_kind(opposite(S, _), _) }>(far);
    let (outer, two) = inner_end(S, outer, between)?;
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
    push_roots::<{ opposite(S, _) }, { triple_view(C, Any, _) }>(load_of(stored), &mut child)?;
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

// Keeping a heavy root on top. `concat` stores the inner root of each operand under the outer one. Where the inner one
// is most of the result, the outer one goes down instead.

/// `heavier` lies at end `S`.
#[apart]
fn concat_heavier<L: Level, const S: Side>(
    heavier: Roots<L, Regular>,
    between: Between<L>,
    other: Roots<L, Semi>,
) -> Fallible<Roots<L, Semi>> {
    let heavier = match heavier {
        Roots::<Regular>::One(only) => Roots::<Semi>::One(relax::<Only>(only)),
        Roots::<Regular>::Two(facing!(S, near, far)) => {
            let far = relax::<{ outer_kind(opposite(S, _), _) }>(far);
            if outweighs(weigh(&far), weigh(&near), weigh(&other)) {
                return concat_lopsided::<S, { outer_kind(S, _) }>(near, far, between, other);
            }
            Roots::<Semi>::Two(facing!(S, relax::<{ outer_kind(S, _) }>(near), far))
        }
    };
    concat(facing!(S, heavier, between, other))
}

fn concat_lopsided<L: Level, const S: Side, const K: Kind>(
    near: Chain<L, K, Green>,
    far: Chain<L, { outer_kind(opposite(S, _), _) }, Any>,
    between: Between<L>,
    other: Roots<L, Semi>,
) -> Fallible<Roots<L, Semi>> {
    match operand(other) {
        Operand::Few(few) => {
            pour::<{ opposite(S, _) }>(few, between, Roots::<Semi>::Two(facing!(S, relax::<K>(near), far)))
        }
        Operand::Many(other) => {
            let near = hoist::<S, K>(near, far, between)?;
            Ok(Roots::<Semi>::Two(facing!(S, near, as_outer::<{ opposite(S, _) }>(other, None)?)))
        }
    }
}

/// As `merge_roots`, but the far root's child is the result's. The near root gives the buffer, and the colour.
#[apart]
fn hoist<L: Level, const S: Side, const K: Kind>(
    near: Chain<L, K, Green>,
    far: Chain<L, { outer_kind(opposite(S, _), _) }, Any>,
    between: Between<L>,
) -> Fallible<Chain<L, K, Any>> {
    let (inner_two, child, two) = unload::<S>(far, between)?;
    match open::<K, Green>(near) {
        Triple::<K, Green>::Leaf(facing!(S, near, outer_two)) => {
            reached::<ThisPolicy>("hoist: over a leaf");
            let four = rt::Few::empty().add_two(S, inner_two)?.add_two(S, outer_two)?;
            node::<L, K, Green>(facing!(S, near.absorb(opposite(S, _), four)?.weaken(), child, two))
        }
        Triple::<K, Green>::Node::<C>(facing!(S, near, light, outer_two)) => {
            let child = if C == Orange {
                reached::<ThisPolicy>("hoist: over an orange node");
                sink_regular::<S>(light, outer_two, inner_two, child)
            } else {
                reached::<ThisPolicy>("hoist: over a green or yellow node");
                let light = green_end::<S>(relax_roots::<{ triple_view(C, Green, _) }, Semi>(light));
                sink::<S>(light, outer_two, inner_two, child)
            };
            node::<L, K, C>(facing!(S, near, child?, two))
        }
    }
}

/// Under an orange node `light` needs no repair, but the result does.
fn sink_regular<L: Level, const S: Side>(
    light: Roots<Next<L>, Regular>,
    outer_two: Two<L>,
    inner_two: Two<L>,
    heavy: Roots<Next<L>, Semi>,
) -> Fallible<Roots<Next<L>, LeftGreen>> {
    let both = sink::<S>(Ok(relax_roots::<Regular, { green_at(S, _) }>(light)), outer_two, inner_two, heavy)?;
    Ok(relax_roots::<FirstGreen, LeftGreen>(green_end::<Front>(both)?))
}

/// The root that is far from `S`, with its buffer stored in its child.
#[apart]
fn unload<L: Level, const S: Side>(
    far: Chain<L, { outer_kind(opposite(S, _), _) }, Any>,
    between: Between<L>,
) -> Fallible<(Two<L>, Roots<Next<L>, Semi>, Two<L>)> {
    let (outer, child, inner_two) = loosen::<{ opposite(S, _) }, { outer_kind(opposite(S, _), _) }>(far);
    let (stored, two) = small_cargo(S, outer, between)?;
    let Some(mut child) = child else { return Ok((inner_two, singleton::<Semi>(stored)?, two)) };
    push_roots::<{ opposite(S, _) }, Semi>(load_of(stored), &mut child)?;
    Ok((inner_two, child, two))
}

/// Stores `light` and the four after it as a Big triple, at end `S` of `heavy`. Its outer buffer comes out of `light`.
fn sink<L: Level, const S: Side>(
    light: Fallible<Roots<Next<L>, { green_at(S, _) }>>,
    outer_two: Two<L>,
    inner_two: Two<L>,
    mut heavy: Roots<Next<L>, Semi>,
) -> Fallible<Roots<Next<L>, Semi>> {
    let (stored, light) = take::<S>(light?)?;
    let (outer, light) = unpack::<L, S>(stored, light)?;
    let [facing!(S, first, second)] = outer_two;
    let stored = big(facing!(S, outer, light, seam(S, Some(first), second, inner_two)?))?;
    push_roots::<S, Semi>(load_of(stored), &mut heavy)?;
    Ok(heavy)
}

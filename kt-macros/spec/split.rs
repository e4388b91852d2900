// Cutting at a position. This recurses once for each level, and loops over the nesting within one.

/// What lies before a stored value, the value, and what lies after it.
type Cut<L> = (Forest<L, Regular>, Stored<L>, Forest<L, Regular>);

/// A forest as one triple, with buffers of any size.
type Loose<L> = (Buffer<L, Size<0>>, Forest<Next<L>, Semi>, Buffer<L, Size<0>>);

#[unbounded]
pub fn split_at_chunk<L: Top>(
    forest: &Forest<L, Regular>,
    index: &mut usize,
) -> Fallible<Option<(Forest<L, Regular>, Chunk<T, Memory>, Forest<L, Regular>)>> {
    let cut = split(&relax_forest(forest.clone()), index)?;
    Ok(cut.map(|(before, stored, after)| (before, unground(stored), after)))
}

/// Cuts at the stored value that holds element `index`, and leaves `index` relative to that value.
/// If the forest ends sooner, its weight is taken off `index`.
#[unbounded]
fn split<L: Level>(forest: &Forest<L, Semi>, index: &mut usize) -> Fallible<Option<Cut<L>>> {
    let Some(roots) = forest else { return Ok(None) };
    if rt::passes(index, rt::weigh(roots)) {
        return Ok(None);
    }
    let (prefix, child, suffix) = flatten(roots.clone())?;
    if let Some((before, hit, after)) = prefix.split(index)? {
        return Ok(Some((lone_or_empty::<Regular>(before)?, hit, rebuild(after, child, suffix)?)));
    }
    if let Some(cut) = split(&child, index)? {
        let (child_before, buffer, child_after) = narrow::<L>(cut, index)?;
        let Some((before, hit, after)) = buffer.split(index)? else { return Ok(None) };
        let front = rebuild(prefix, relax_forest(child_before), before)?;
        return Ok(Some((front, hit, rebuild(after, relax_forest(child_after), suffix)?)));
    }
    let Some((before, hit, after)) = suffix.split(index)? else { return Ok(None) };
    Ok(Some((rebuild(prefix, child, before)?, hit, lone_or_empty::<Regular>(after)?)))
}

/// Opens nested stored triples until `index` is in a buffer. The rest joins the forests at its sides.
#[unbounded]
fn narrow<L: Level>(
    cut: Cut<Next<L>>,
    index: &mut usize,
) -> Fallible<(Forest<Next<L>, Regular>, Buffer<L, Size<3>>, Forest<Next<L>, Regular>)> {
    let (mut before, mut stored, mut after) = cut;
    loop {
        let (prefix, child, suffix) = match unstore::<_, _, _, L>(stored) {
            StoredTriple::Small(buffer) => return Ok((before, buffer, after)),
            StoredTriple::Big(prefix, child, suffix) => (prefix, child, suffix),
        };
        if !rt::passes(index, prefix.weight()) {
            push::<Front, Regular>(&mut after, small(suffix)?)?;
            return Ok((before, prefix, join(regularize_forest(child)?, after)?));
        }
        push::<Back, Regular>(&mut before, small(prefix)?)?;
        let Some((child_before, inner, child_after)) = split(&child, index)? else {
            return Ok((join(before, regularize_forest(child)?)?, suffix, after));
        };
        push::<Front, Regular>(&mut after, small(suffix)?)?;
        (before, stored, after) = (join(before, child_before)?, inner, join(child_after, after)?);
    }
}

fn flatten<L: Level>(roots: Roots<L, Semi>) -> Fallible<Loose<L>> {
    Ok(match roots {
        Roots::<Semi>::One(only) => match open::<Only, Any>(only) {
            Triple::<Only, Any>::Lone(buffer) => (buffer.weaken(), None, rt::Buffer::empty()),
            Triple::<Only, Any>::Node::<C>(prefix, child, suffix) => {
                (prefix.weaken(), Some(relax_roots::<{ triple_view(C, Any, _) }, Semi>(child)), suffix.weaken())
            }
        },
        Roots::<Semi>::Two(left, right) => {
            let ([first, second], mut left_child, prefix) = loosen::<Front, Left>(left);
            let (right_two, right_child, suffix) = loosen::<Back, Right>(right);
            let seam = rt::Buffer::of_seam(Side::Front, Some(first), second, right_two)?;
            push::<Back, Semi>(&mut left_child, small(seam)?)?;
            let child = join(regularize_forest(left_child)?, regularize_forest(right_child)?)?;
            (prefix.weaken(), relax_forest(child), suffix.weaken())
        }
    })
}

/// Makes a regular forest of a triple whose buffers may be short.
#[unbounded]
fn rebuild<L: Level>(
    prefix: Buffer<L, Size<0>>,
    mut child: Forest<Next<L>, Semi>,
    suffix: Buffer<L, Size<0>>,
) -> Fallible<Forest<L, Regular>> {
    let prefix = fill::<Front>(prefix, &mut child)?;
    let suffix = fill::<Back>(suffix, &mut child)?;
    // A buffer stays short only if the child ran out.
    lone_or_empty::<Regular>(match (prefix, suffix) {
        (Ok(prefix), Ok(suffix)) => {
            return Ok(Some(Roots::<Regular>::One(start::<Only, Green, Green>(green_only(prefix, child, suffix)?)?)));
        }
        (Ok(prefix), Err(suffix)) => prefix.absorb(Side::Back, suffix)?.weaken(),
        (Err(prefix), Ok(suffix)) => suffix.absorb(Side::Front, prefix)?.weaken(),
        (Err(prefix), Err(suffix)) => prefix.into_buffer().absorb(Side::Back, suffix)?,
    })
}

/// Feeds the buffer at end `S` from `child` until it is green, or the child is used up.
#[unbounded]
fn fill<L: Level, const S: Side>(
    mut buffer: Buffer<L, Size<0>>,
    child: &mut Forest<Next<L>, Semi>,
) -> Fallible<Result<End<L, S, Only, Inner, Green>, Few<L, Size<0>>>> {
    loop {
        let few = match buffer.at_least() {
            Ok(green) => return Ok(Ok(green)),
            Err(few) => few,
        };
        let Some(roots) = child.take() else { return Ok(Err(few)) };
        let (stored, rest) = take::<S>(regularize(roots)?)?;
        let donor;
        (donor, *child) = unpack::<L, S>(stored, rest)?;
        buffer = donor.absorb(S, few)?.weaken();
    }
}

// Cutting at a position. This recurses once for each level, and loops over the nesting within one.

/// What lies before a stored value, the value, and what lies after it.
type Cut<L> = (Forest<L, Regular>, Stored<L>, Forest<L, Regular>);

/// A forest as one triple, with no colour.
type Loose<L> = (Buffer<L, Size<1>>, Forest<Next<L>, Semi>, Buffer<L, Size<0>>);

#[unbounded]
#[contract(cuts)]
pub fn split_at_chunk<L: Top>(
    forest: &Forest<L, Regular>,
    index: &mut usize,
) -> Fallible<Option<(Forest<L, Regular>, Member<ThisPolicy>, Forest<L, Regular>)>> {
    let Some((before, stored, after)) = split(&relax_forest(share(forest)), index)? else { return Ok(None) };
    let Ground(chunk) = unground(stored);
    Ok(Some((before, chunk, after)))
}

/// Cuts at `index` and joins again. That opens every stored triple on the way there, so what was buried comes up.
#[unbounded]
pub fn recut<L: Top>(forest: &Forest<L, Regular>, index: &mut usize) -> Fallible<Forest<L, Regular>> {
    let Some((mut before, stored, after)) = split(&relax_forest(share(forest)), index)? else {
        return Ok(share(forest));
    };
    push::<Back, Regular>(stored, &mut before)?;
    join(before, None, after)
}

/// Cuts at the stored value that holds element `index`, and leaves `index` relative to that value.
/// If the forest ends sooner, its weight is taken off `index`.
#[unbounded]
#[variant(len(forest))]
#[contract(cuts)]
fn split<L: Level>(forest: &Forest<L, Semi>, index: &mut usize) -> Fallible<Option<Cut<L>>> {
    let Some(roots) = forest else { return Ok(None) };
    if passes(index, weigh(roots)) {
        return Ok(None);
    }
    let (prefix, child, suffix) = flatten(share(roots))?;
    if let Some((before, hit, after)) = prefix.split(index)? {
        return Ok(Some((lone_or_empty(before)?, hit, rebuild(after, child, suffix)?)));
    }
    if let Some((child_before, stored, child_after)) = split(&child, index)? {
        let (child_before, buffer, child_after) = narrow::<L>(child_before, stored, child_after, index)?;
        let Some((before, hit, after)) = buffer.split(index)? else { return Ok(None) };
        let front = rebuild(prefix.weaken(), relax_forest(child_before), before)?;
        return Ok(Some((front, hit, rebuild(after, relax_forest(child_after), suffix)?)));
    }
    let Some((before, hit, after)) = suffix.split(index)? else { return Ok(None) };
    Ok(Some((rebuild(prefix.weaken(), child, before)?, hit, lone_or_empty(after)?)))
}

/// Opens nested stored triples until `index` is in a buffer. The rest joins the forests at its sides.
#[unbounded]
#[variant(len(stored))]
#[contract(ordered && match result {
    (passed, buffer, _) => if index < weight(stored) {
        weight(before) + index == weight(passed) + new(index) && new(index) < weight(buffer)
    }
})]
fn narrow<L: Level>(
    mut before: Forest<Next<L>, Regular>,
    mut stored: Stored<Next<L>>,
    mut after: Forest<Next<L>, Regular>,
    index: &mut usize,
) -> Fallible<(Forest<Next<L>, Regular>, Buffer<L, Size<3>>, Forest<Next<L>, Regular>)> {
    loop {
        let (prefix, child, suffix) = match unstore::<_, _, L>(stored) {
            StoredTriple::Small(buffer) => return Ok((before, buffer, after)),
            StoredTriple::Big(prefix, child, suffix) => (prefix, child, suffix),
        };
        if !passes(index, prefix.weight()) {
            push::<Front, Regular>(small(suffix)?, &mut after)?;
            return Ok((before, prefix, join(regularize_forest(child)?, None, after)?));
        }
        push::<Back, Regular>(small(prefix)?, &mut before)?;
        let Some((child_before, inner, child_after)) = split(&child, index)? else {
            return Ok((join(before, None, regularize_forest(child)?)?, suffix, after));
        };
        push::<Front, Regular>(small(suffix)?, &mut after)?;
        (before, stored, after) = (join(before, None, child_before)?, inner, join(child_after, None, after)?);
    }
}

fn regularize_forest<L: Level>(forest: Forest<L, Semi>) -> Fallible<Forest<L, Regular>> {
    let Some(roots) = forest else { return Ok(None) };
    Ok(Some(regularize(roots)?))
}

fn lone_or_empty<L: Level>(buffer: Buffer<L, Size<0>>) -> Fallible<Forest<L, Regular>> {
    let Some(only) = lone_or_nothing(buffer)? else { return Ok(None) };
    Ok(Some(Roots::<Regular>::One(green_chain::<Only>(only)?)))
}

fn flatten<L: Level>(roots: Roots<L, Semi>) -> Fallible<Loose<L>> {
    Ok(match roots {
        Roots::<Semi>::One(only) => match open::<Only, Any>(only) {
            Triple::<Only, Any>::Lone(buffer) => (buffer.weaken(), None, rt::Few::empty().into_buffer()),
            Triple::<Only, Any>::Node::<C>(prefix, child, suffix) => {
                (prefix.weaken(), Some(relax_roots::<{ triple_view(C, Any, _) }, Semi>(child)), suffix.weaken())
            }
        },
        Roots::<Semi>::Two(left, right) => {
            let (prefix, mut left_child, [first, second]) = loosen::<Front, Left>(left);
            let (suffix, right_child, right_two) = loosen::<Back, Right>(right);
            let between = seam(Side::Front, Some(first), second, right_two)?;
            push::<Back, Semi>(small(between)?, &mut left_child)?;
            let child = join(regularize_forest(left_child)?, None, regularize_forest(right_child)?)?;
            (prefix.weaken(), relax_forest(child), suffix.weaken())
        }
    })
}

/// Makes a regular forest of a triple whose buffers may be short.
#[unbounded]
fn rebuild<L: Level>(
    prefix: Buffer<L, Size<0>>,
    child: Forest<Next<L>, Semi>,
    suffix: Buffer<L, Size<0>>,
) -> Fallible<Forest<L, Regular>> {
    lone_or_empty(match fill::<Front>(prefix, child)? {
        Filled::Short(prefix) => suffix.absorb(Side::Front, prefix)?,
        Filled::Green(prefix, child) => match fill::<Back>(suffix, child)? {
            Filled::Short(suffix) => prefix.absorb(Side::Back, suffix)?.weaken(),
            Filled::Green(suffix, child) => {
                let only = start::<Only, Green, Green>(green_only(prefix, child, suffix)?)?;
                return Ok(Some(Roots::<Regular>::One(only)));
            }
        },
    })
}

/// A green buffer and what is left of the child that fed it, or else all that the two held.
#[transient]
#[faced]
enum Filled<L: Level> {
    Green(Prefix<L, Only, Green>, Forest<Next<L>, Semi>),
    Short(Few<L, Size<0>, Size<{ node_coloring(Inner, Green, _) - 1 }>>),
}

/// Feeds the buffer at end `S` from `child` until it is green, or the child is used up.
#[unbounded]
#[variant(len(child))]
fn fill<L: Level, const S: Side>(
    mut buffer: Buffer<L, Size<0>>,
    mut child: Forest<Next<L>, Semi>,
) -> Fallible<Filled<L>> {
    loop {
        let few = match buffer.at_least::<Size<{ node_coloring(Inner, Green, _) }>>() {
            Measured::Long(green) => return Ok(Filled::Green(green, child)),
            Measured::Short(few) => few,
        };
        let Some(roots) = child else { return Ok(Filled::Short(few)) };
        let (stored, rest) = take::<S>(green_end::<S>(roots)?)?;
        let (donor, rest) = unpack::<L, S>(stored, rest)?;
        (buffer, child) = (donor.absorb(S, few)?.weaken(), rest);
    }
}

// Joining layers. The ends that meet form a seam, which is regrouped and handed to the spines within.

/// Prepares the join of two layers with up to three members between them. What remains is the same for their spines.
pub fn close_seam(
    front: Layer,
    between: Three<M>,
    back: Layer,
    height: u8,
) -> Fallible<(Open<M>, I, Three<M>, I, Open<M>)> {
    let Layer(first, before, left) = front;
    let Layer(right, after, last) = back;
    let (first, before, left) = towards_seam(Side::Front, first, before, left);
    let (last, after, right) = towards_seam(Side::Back, last, after, right);
    let (left, middle, right) = regroup(left, between, right, height)?;
    let (last, after, (right, middle, left)) = refill(Side::Back, last, after, (right, middle, left));
    let (first, before, seam) = refill(Side::Front, first, before, (left, middle, right));
    Ok((first, before, seam, after, last))
}

/// If a layer is only its outer end, that end touches the seam. The side tells the contract how to read the parts.
fn towards_seam(_side: Side, outer: Open<M>, inner: I, facing: Open<M>) -> (Open<M>, I, Open<M>) {
    if let None = facing {
        if is_void(&inner) {
            reached::<M>("layer: the outer end is at the seam");
            return (None, inner, outer);
        }
    }
    (outer, inner, facing)
}

/// As few bundles as the members fit without dividing an end. The narrower end is the cheaper to copy.
fn regroup(left: Open<M>, between: Three<M>, right: Open<M>, height: u8) -> Fallible<Three<M>> {
    if fits(&left, &between, &right, height) {
        return Ok((None, bundled(&left, &between, &right, height)?, None));
    }
    if let (None, None, None) = between {
        return Ok((left, None, right));
    }
    if is_narrower(&right, &left, height) {
        if fits(&None, &between, &right, height) {
            reached::<M>("layer: the seam joins the right");
            return Ok((left, bundled(&None, &between, &right, height)?, None));
        }
    } else if fits(&left, &between, &None, height) {
        reached::<M>("layer: the seam joins the left");
        return Ok((None, bundled(&left, &between, &None, height)?, right));
    }
    reached::<M>("layer: the seam is a bundle of its own");
    Ok((left, bundled(&None, &between, &None, height)?, right))
}

/// If nothing is left of a layer, the nearest bundle of the seam becomes its outer end.
fn refill(_side: Side, outer: Open<M>, inner: I, seam: Three<M>) -> (Open<M>, I, Three<M>) {
    if let None = outer {
        if is_void(&inner) {
            return match seam {
                (Some(near), middle, far) => (Some(near), inner, (None, middle, far)),
                (None, Some(middle), far) => (Some(middle), inner, (None, None, far)),
                (None, None, far) => (far, inner, (None, None, None)),
            };
        }
    }
    (outer, inner, seam)
}

/// Prepares the join of two spines that are no layers. An empty one stays empty, so that there is nothing to join.
pub fn push_seam(mut front: I, between: Three<M>, mut back: I) -> Fallible<(I, I)> {
    let (first, second, third) = between;
    if is_void(&front) {
        push_open(Side::Front, third, &mut back)?;
        push_open(Side::Front, second, &mut back)?;
        push_open(Side::Front, first, &mut back)?;
    } else {
        push_open(Side::Back, first, &mut front)?;
        push_open(Side::Back, second, &mut front)?;
        push_open(Side::Back, third, &mut front)?;
    }
    Ok((front, back))
}

fn push_open(side: Side, open: Open<M>, inner: &mut I) -> Fallible<()> {
    match open {
        Some(bundle) => push_inner(side, bundle, inner),
        None => Ok(()),
    }
}

// Joining layers. The ends that meet form a seam, which is regrouped and handed to the spines within.

/// Prepares the join of two layers with up to three members between them. What remains is the same for their spines.
pub fn close_seam(
    front: Layer,
    between: Three<M>,
    back: Layer,
    height: Height,
) -> Fallible<(Open<M>, I, Bundles<M>, I, Open<M>)> {
    let Layer(first, before, left) = front;
    let Layer(right, after, last) = back;
    let (first, before, left) = towards_seam(Side::Front, first, before, left, height)?;
    let (last, after, right) = towards_seam(Side::Back, last, after, right, height)?;
    let (left, middle, right) = regroup(left, between, right, height)?;
    let (last, after, (right, middle, left)) = refill(Side::Back, last, after, (right, middle, left));
    let (first, before, seam) = refill(Side::Front, first, before, (left, middle, right));
    Ok((first, before, seam, after, last))
}

/// If a layer is only ends that fit in one bundle, that bundle touches the seam. Otherwise the outer ends would stay narrow
/// for ever, and so would every seam that is made of them.
#[hot]
fn towards_seam(
    side: Side,
    outer: Open<M>,
    inner: I,
    facing: Open<M>,
    height: Height,
) -> Fallible<(Open<M>, I, Open<M>)> {
    if is_void(&inner) {
        let (first, last) = side.facing(&outer, &facing);
        if fits(first, &(None, None, None), last, height) {
            reached::<M>("layer: the outer end is at the seam");
            return Ok((None, inner, bundled(first, &(None, None, None), last, height)?));
        }
    }
    Ok((outer, inner, facing))
}

/// As few bundles as the members fit without dividing an end. The narrower end is the cheaper to copy.
fn regroup(left: Open<M>, between: Three<M>, right: Open<M>, height: Height) -> Fallible<Bundles<M>> {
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
#[hot]
fn refill(_side: Side, outer: Open<M>, inner: I, seam: Bundles<M>) -> (Open<M>, I, Bundles<M>) {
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

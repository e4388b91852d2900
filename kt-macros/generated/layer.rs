// Written by `kt-macros/kt-spec generate`. Change the specification, not this file.

pub struct Layer<I: Spine<M>, M: Policy>(pub Open<M>, pub I, pub Open<M>);
impl<I: Spine<M>, M: Policy> NoDrop for Layer<I, M> {}
// from kt-runtime/spec/layer/seam.rs, in `close_seam`
pub fn close_seam<I: Spine<M>, M: Policy>(
    front: Layer<I, M>,
    between: Three<M>,
    back: Layer<I, M>,
    height: Height,
) -> Fallible<(Open<M>, I, Bundles<M>, I, Open<M>)> {
    let Layer(first, before, left) = front;
    let Layer(right, after, last) = back;
    let (first, before, left) = towards_seam::<
        I,
        M,
    >(Side::Front, first, before, left, height)?;
    let (last, after, right) = towards_seam::<
        I,
        M,
    >(Side::Back, last, after, right, height)?;
    let (left, middle, right) = regroup::<I, M>(left, between, right, height)?;
    let (last, after, (right, middle, left)) = refill::<
        I,
        M,
    >(Side::Back, last, after, (right, middle, left));
    let (first, before, seam) = refill::<
        I,
        M,
    >(Side::Front, first, before, (left, middle, right));
    Ok((first, before, seam, after, last))
}
// from kt-runtime/spec/layer/ends.rs, in `pop_member`
pub fn pop_member<I: Spine<M>, M: Policy>(
    side: Side,
    near: &mut Open<M>,
    inner: &mut I,
    far: &mut Open<M>,
    height: Height,
) -> Fallible<Option<Member<M>>> {
    if let None = near {
        match pop_inner(side, inner)? {
            Some(next) => *near = Some(next),
            None => {
                reached::<M>("layer: a pop reaches the other end");
                *near = share(far);
                *far = None;
            }
        }
    }
    take_member(side, near, height)
}
// from kt-runtime/spec/layer/ends.rs, in `push_member`
pub fn push_member<I: Spine<M>, M: Policy>(
    side: Side,
    member: Member<M>,
    near: &mut Open<M>,
    inner: &mut I,
    far: &mut Open<M>,
    height: Height,
) -> Fallible<()> {
    if let Some(open) = near {
        if has_room(open, height) {
            return add_member(side, member, open, height);
        }
        send_inwards::<I, M>(side, share(open), inner, far)?;
    }
    *near = Some(alone(member));
    Ok(())
}
// from kt-runtime/spec/layer/split.rs, in `split_at_member`
pub fn split_at_member<I: Spine<M>, M: Policy>(
    front: &Open<M>,
    inner: &I,
    back: &Open<M>,
    index: &mut usize,
    height: Height,
) -> Fallible<Option<(Layer<I, M>, Member<M>, Layer<I, M>)>> {
    if let Some((left, hit, right)) = split_members(front, index, height)? {
        reached::<M>("layer: a cut in the front");
        return Ok(
            Some((
                Layer(None, void(), left),
                hit,
                Layer(right, share(inner), share(back)),
            )),
        );
    }
    if let Some((before, bundle, after)) = split_inner(inner, index)? {
        let Some((left, hit, right)) = split_members(&Some(bundle), index, height)? else {
            return Ok(None)
        };
        return Ok(
            Some((
                Layer(share(front), before, left),
                hit,
                Layer(right, after, share(back)),
            )),
        );
    }
    let Some((left, hit, right)) = split_members(back, index, height)? else {
        return Ok(None)
    };
    reached::<M>("layer: a cut in the back");
    Ok(Some((Layer(share(front), share(inner), left), hit, Layer(right, void(), None))))
}
#[cfg_attr(not(target_os = "none"), inline(always))]
// from kt-runtime/spec/layer/seam.rs, in `towards_seam`
fn towards_seam<I: Spine<M>, M: Policy>(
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
// from kt-runtime/spec/layer/seam.rs, in `regroup`
fn regroup<I: Spine<M>, M: Policy>(
    left: Open<M>,
    between: Three<M>,
    right: Open<M>,
    height: Height,
) -> Fallible<Bundles<M>> {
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
#[cfg_attr(not(target_os = "none"), inline(always))]
// from kt-runtime/spec/layer/seam.rs, in `refill`
fn refill<I: Spine<M>, M: Policy>(
    _side: Side,
    outer: Open<M>,
    inner: I,
    seam: Bundles<M>,
) -> (Open<M>, I, Bundles<M>) {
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
// from kt-runtime/spec/layer/ends.rs, in `send_inwards`
fn send_inwards<I: Spine<M>, M: Policy>(
    side: Side,
    full: Bundle<M>,
    inner: &mut I,
    far: &mut Open<M>,
) -> Fallible<()> {
    if let None = far {
        if is_void(inner) {
            reached::<M>("layer: a full end becomes the other end");
            *far = Some(full);
            return Ok(());
        }
    }
    push_inner(side, full, inner)
}

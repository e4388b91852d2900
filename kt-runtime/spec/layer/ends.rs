// A layer: a spine of bundles, with an open bundle at each end. What it is given becomes a member of a bundle of `height`.
//
// `I` is the spine within, `Open<M>` a bundle or nothing, `Three<M>` up to three members and `Bundles<M>` as many
// bundles. Members and bundles are one type in Rust, and two in the proof.

#[ambient]
impl<I: Spine<M>, M: Policy> Part for Every {
    type Storage = M;
}

#[transient]
pub struct Layer(Open<M>, I, Open<M>);

/// If it fails, nothing has changed.
pub fn push_member(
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
        send_inwards(side, share(open), inner, far)?;
    }
    *near = Some(alone(member));
    Ok(())
}

fn send_inwards(side: Side, full: Bundle<M>, inner: &mut I, far: &mut Open<M>) -> Fallible<()> {
    if let None = far {
        if is_void(inner) {
            reached::<M>("layer: a full end becomes the other end");
            *far = Some(full);
            return Ok(());
        }
    }
    push_inner(side, full, inner)
}

/// If it fails, it holds what it held.
#[contract(ordered && match result { None => [near, inner, far] == [], Some(_) => true })]
pub fn pop_member(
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

// Cutting a layer at a position.

/// Cuts at the member that holds element `index`, and leaves `index` relative to that member.
/// If only one side is `kept`, no bundle is built for the other.
#[unbounded]
#[contract(cuts)]
pub fn split_at_member(
    front: &Open<M>,
    inner: &I,
    back: &Open<M>,
    index: &mut usize,
    kept: Option<Side>,
    height: Height,
) -> Fallible<Option<(Layer, Member<M>, Layer)>> {
    if let Some((left, hit, right)) = split_members(front, index, kept, height)? {
        reached::<M>("layer: a cut in the front");
        return Ok(Some((Layer(None, void(), left), hit, Layer(right, share(inner), share(back)))));
    }
    if let Some((before, bundle, after)) = split_inner(inner, index, kept)? {
        let Some((left, hit, right)) = split_members(&Some(bundle), index, kept, height)? else { return Ok(None) };
        return Ok(Some((Layer(share(front), before, left), hit, Layer(right, after, share(back)))));
    }
    let Some((left, hit, right)) = split_members(back, index, kept, height)? else { return Ok(None) };
    reached::<M>("layer: a cut in the back");
    Ok(Some((Layer(share(front), share(inner), left), hit, Layer(right, void(), None))))
}

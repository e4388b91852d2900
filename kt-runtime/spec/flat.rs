// The spine of a small capacity: all the chunks in a row, as the members of one bundle.
//
// `Open<M>` is a bundle or nothing, and `Three<M>` up to three members. A bundle has at most `widest()` members, and the
// declaration's chunks are so long that its capacity never needs more.

#[ambient]
impl<M: Policy> Part for Every {
    type Storage = M;
}

pub struct Flat(Open<M>);

/// If it fails, nothing has changed.
#[requires(len(flat) < widest())]
pub fn push_chunk(side: Side, chunk: Member<M>, flat: &mut Flat, height: Height) -> Fallible<()> {
    let Flat(row) = flat;
    match row {
        Some(bundle) => add_member(side, chunk, bundle, height),
        None => {
            *row = Some(alone(chunk));
            Ok(())
        }
    }
}

/// If it fails, nothing has changed.
#[contract(ordered && match result { None => len(flat) == 0, Some(_) => true })]
pub fn pop_chunk(side: Side, flat: &mut Flat, height: Height) -> Fallible<Option<Member<M>>> {
    let Flat(row) = flat;
    take_member(side, row, height)
}

#[requires(len([front, between, back]) <= widest())]
pub fn join_around(front: Flat, between: Three<M>, back: Flat, height: Height) -> Fallible<Flat> {
    let Flat(left) = front;
    let Flat(right) = back;
    Ok(Flat(bundled(&left, &between, &right, height)?))
}

/// Cuts at the chunk that holds element `index`, and leaves `index` relative to that chunk.
/// If only one side is `kept`, no bundle is built for the other.
#[unbounded]
#[contract(cuts)]
pub fn split_at_chunk(
    flat: &Flat,
    index: &mut usize,
    kept: Option<Side>,
    height: Height,
) -> Fallible<Option<(Flat, Member<M>, Flat)>> {
    let Flat(row) = flat;
    let Some((before, hit, after)) = split_members(row, index, kept, height)? else { return Ok(None) };
    Ok(Some((Flat(before), hit, Flat(after))))
}

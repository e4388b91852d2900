// Written by `kt-macros/kt-spec generate`. Change the specification, not this file.

pub type Buffer<B, M> = RowOr<B, Deep<B, M>, M>;
pub type Opened<B, M> = (Row<B, M>, Option<Rows<B, M>>, Row<B, M>);
pub struct Deep<B: Part<Storage = M>, M: Policy>(
    pub Row<B, M>,
    pub Rows<B, M>,
    pub Row<B, M>,
);
unsafe impl<B: Part<Storage = M>, M: Policy> Part for Deep<B, M> {
    type Storage = M;
    const ROLE: Role = Role::Deep;
    #[cfg_attr(not(any(target_os = "none", debug_assertions)), inline(always))]
    fn visit<'a, V: Visitor<'a, Self::Storage>>(&'a self, visitor: &mut V) {
        match self {
            Self(a, b, c) => {
                V::open(visitor, "Deep");
                Part::visit(a, visitor);
                Part::visit(b, visitor);
                Part::visit(c, visitor);
            }
        }
        V::close(visitor);
    }
}
impl<B: Part<Storage = M>, M: Policy> NoDrop for Deep<B, M> {}
// from kt-runtime/spec/buffer/ends.rs, in `detach`
pub fn detach<B: Part<Storage = M>, M: Policy>(
    side: Side,
    count: usize,
    buffer: Buffer<B, M>,
) -> Fallible<(Row<B, M>, Buffer<B, M>)> {
    let (near, rows, far) = open::<B, M>(side, buffer);
    let (taken, near, rows) = if has_as_many(&near, count) {
        (no_values(), near, rows)
    } else if let Some(rows) = rows {
        reached::<M>("buffer: a row comes out of the deque");
        let (next, rows) = pop_row(side, rows)?;
        (near, next, rows)
    } else {
        (no_values(), near, None)
    };
    let (near, taken) = shift(side.opposite(), near, taken, count)?;
    Ok((taken, close::<B, M>(side, near, rows, far)?))
}
// from kt-runtime/spec/buffer/ends.rs, in `pop`
pub fn pop<B: Part<Storage = M>, M: Policy>(
    side: Side,
    buffer: &mut Buffer<B, M>,
) -> Fallible<Slot<B, M>> {
    match buffer.case_mut() {
        Either::Row(row) => return take_value(side, row),
        Either::Node(deep) => {
            let Deep(front, _, back) = &**deep;
            let (near, _) = side.facing(front, back);
            if has_as_many(near, 1) {
                return deep
                    .edit(|Deep(front, _, back)| match side {
                        Side::Front => take_value(side, front),
                        Side::Back => take_value(side, back),
                    });
            }
        }
    }
    let (one, rest) = detach::<B, M>(side, 1, share(buffer))?;
    *buffer = rest;
    Ok(only_value(one))
}
// from kt-runtime/spec/buffer/ends.rs, in `pop_two`
pub fn pop_two<B: Part<Storage = M>, M: Policy>(
    side: Side,
    mut buffer: Buffer<B, M>,
) -> Fallible<([Slot<B, M>; 2], Buffer<B, M>)> {
    match buffer.case_mut() {
        Either::Row(row) => return Ok((take_two(side, row)?, buffer)),
        Either::Node(deep) => {
            let Deep(front, _, back) = &**deep;
            let (near, _) = side.facing(front, back);
            if has_as_many(near, 2) {
                let two = deep
                    .edit(|Deep(front, _, back)| match side {
                        Side::Front => take_two(side, front),
                        Side::Back => take_two(side, back),
                    })?;
                return Ok((two, buffer));
            }
        }
    }
    let (two, rest) = detach::<B, M>(side, 2, buffer)?;
    Ok((both_values(two), rest))
}
// from kt-runtime/spec/buffer/ends.rs, in `push`
pub fn push<B: Part<Storage = M>, M: Policy>(
    side: Side,
    load: AnyLoad<B, M>,
    buffer: &mut Buffer<B, M>,
) -> Fallible<()> {
    match buffer.case_mut() {
        Either::Row(row) => {
            if has_room_for(row, &load) {
                return add_load(side, load, row);
            }
        }
        Either::Node(deep) => {
            let Deep(front, _, back) = &**deep;
            let (near, _) = side.facing(front, back);
            if has_room_for(near, &load) {
                return deep
                    .edit(|Deep(front, _, back)| match side {
                        Side::Front => add_load(side, load, front),
                        Side::Back => add_load(side, load, back),
                    });
            }
        }
    }
    reached::<M>("buffer: a full row goes into the deque");
    let (near, rows, far) = open::<B, M>(side, share(buffer));
    *buffer = match fill_up(side, row_of(load)?, near)? {
        Measured::Long((near, full)) => {
            over_rows::<B, M>(side, near, push_row(side, full, rows)?, far)?
        }
        Measured::Short(near) => close::<B, M>(side, near, rows, far)?,
    };
    Ok(())
}
// from kt-runtime/spec/buffer/split.rs, in `split`
pub fn split<B: Part<Storage = M>, M: Policy>(
    buffer: &Buffer<B, M>,
    index: &mut usize,
) -> Fallible<Option<(Buffer<B, M>, Slot<B, M>, Buffer<B, M>)>> {
    let (front, rows, back) = open::<B, M>(Side::Front, share(buffer));
    if let Some((left, hit, right)) = split_row(&front, index)? {
        return Ok(
            Some((
                RowOr::new(Either::Row(left)),
                hit,
                close::<B, M>(Side::Front, right, rows, back)?,
            )),
        );
    }
    if let Some((before, row, after)) = split_rows(&rows, index)? {
        reached::<M>("buffer: a cut in the deque");
        let Some((left, hit, right)) = split_row(&row, index)? else { return Ok(None) };
        return Ok(
            Some((
                close::<B, M>(Side::Back, left, before, front)?,
                hit,
                close::<B, M>(Side::Front, right, after, back)?,
            )),
        );
    }
    let Some((left, hit, right)) = split_row(&back, index)? else { return Ok(None) };
    reached::<M>("buffer: a cut in the back");
    Ok(
        Some((
            close::<B, M>(Side::Back, left, rows, front)?,
            hit,
            RowOr::new(Either::Row(right)),
        )),
    )
}
// from kt-runtime/spec/buffer/ends.rs, in `open`
fn open<B: Part<Storage = M>, M: Policy>(
    side: Side,
    buffer: Buffer<B, M>,
) -> Opened<B, M> {
    match buffer.into_case() {
        Either::Row(row) => (row, None, no_values()),
        Either::Node(deep) => {
            let Deep(front, rows, back) = deep.into_inner();
            let (near, far) = side.facing(front, back);
            (near, Some(rows), far)
        }
    }
}
// from kt-runtime/spec/buffer/ends.rs, in `close`
fn close<B: Part<Storage = M>, M: Policy>(
    side: Side,
    near: Row<B, M>,
    rows: Option<Rows<B, M>>,
    far: Row<B, M>,
) -> Fallible<Buffer<B, M>> {
    match rows {
        Some(rows) => over_rows::<B, M>(side, near, rows, far),
        None => {
            match fill_up(side, near, far)? {
                Measured::Short(row) => Ok(RowOr::new(Either::Row(row))),
                Measured::Long((near, full)) => {
                    reached::<M>("buffer: two ends make a full row");
                    over_rows::<B, M>(side, near, one_row(full)?, no_values())
                }
            }
        }
    }
}
// from kt-runtime/spec/buffer/ends.rs, in `over_rows`
fn over_rows<B: Part<Storage = M>, M: Policy>(
    side: Side,
    near: Row<B, M>,
    rows: Rows<B, M>,
    far: Row<B, M>,
) -> Fallible<Buffer<B, M>> {
    let (front, back) = side.facing(near, far);
    Ok(RowOr::new(Either::Node(Ptr::new(Deep(front, rows, back))?)))
}

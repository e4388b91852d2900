// A buffer of the cadeque. Up to twelve values lie in one row. More lie in a row, a deque of full rows and a row, so
// moving a few values takes one step of that deque at most.
//
// A `Row` has up to twelve values and a `Full` has twelve. `Rows` is a deque of those that is not empty.

#[ambient]
impl<B: Part<Storage = M>, M: Policy> Part for Every {
    type Storage = M;
    const ROLE: Role = Role::Deep;
}

pub struct Deep(Row<B, M>, Rows<B, M>, Row<B, M>);

pub type Buffer = RowOr<B, Deep, M>;

/// Either form, as seen from one side.
type Opened = (Row<B, M>, Option<Rows<B, M>>, Row<B, M>);

/// Adds a value, or a row of them. If it fails, nothing has changed.
pub fn push(side: Side, load: AnyLoad<B, M>, buffer: &mut Buffer) -> Fallible<()> {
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
                return deep.edit(|Deep(front, _, back)| match side {
                    Side::Front => add_load(side, load, front),
                    Side::Back => add_load(side, load, back),
                });
            }
        }
    }
    reached::<M>("buffer: a full row goes into the deque");
    let (near, rows, far) = open(side, share(buffer));
    *buffer = match fill_up(side, row_of(load)?, near)? {
        Measured::Long((near, full)) => over_rows(side, near, push_row(side, full, rows)?, far)?,
        Measured::Short(near) => close(side, near, rows, far)?,
    };
    Ok(())
}

/// If it fails, nothing has changed.
#[requires(1 <= len(buffer))]
pub fn pop(side: Side, buffer: &mut Buffer) -> Fallible<Slot<B, M>> {
    match buffer.case_mut() {
        Either::Row(row) => return take_value(side, row),
        Either::Node(deep) => {
            let Deep(front, _, back) = &**deep;
            let (near, _) = side.facing(front, back);
            if has_as_many(near, 1) {
                return deep.edit(|Deep(front, _, back)| match side {
                    Side::Front => take_value(side, front),
                    Side::Back => take_value(side, back),
                });
            }
        }
    }
    let (one, rest) = detach(side, 1, share(buffer))?;
    *buffer = rest;
    Ok(only_value(one))
}

#[requires(2 <= len(buffer))]
pub fn pop_two(side: Side, mut buffer: Buffer) -> Fallible<([Slot<B, M>; 2], Buffer)> {
    match buffer.case_mut() {
        Either::Row(row) => return Ok((take_two(side, row)?, buffer)),
        Either::Node(deep) => {
            let Deep(front, _, back) = &**deep;
            let (near, _) = side.facing(front, back);
            if has_as_many(near, 2) {
                let two = deep.edit(|Deep(front, _, back)| match side {
                    Side::Front => take_two(side, front),
                    Side::Back => take_two(side, back),
                })?;
                return Ok((two, buffer));
            }
        }
    }
    let (two, rest) = detach(side, 2, buffer)?;
    Ok((both_values(two), rest))
}

/// Takes `count` values off.
#[requires(count <= len(buffer) && count <= 12)]
#[contract(ordered && match result { (taken, _) => len(taken) == count })]
pub fn detach(side: Side, count: usize, buffer: Buffer) -> Fallible<(Row<B, M>, Buffer)> {
    let (near, rows, far) = open(side, buffer);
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
    Ok((taken, close(side, near, rows, far)?))
}

#[contract(ordered && match result { (_, None, far) => len(far) == 0, (_, Some(_), _) => true })]
fn open(side: Side, buffer: Buffer) -> Opened {
    match buffer.into_case() {
        Either::Row(row) => (row, None, no_values()),
        Either::Node(deep) => {
            let Deep(front, rows, back) = deep.into_inner();
            let (near, far) = side.facing(front, back);
            (near, Some(rows), far)
        }
    }
}

/// With no deque, the far end is filled, so that the next pops at `side` find theirs in place.
fn close(side: Side, near: Row<B, M>, rows: Option<Rows<B, M>>, far: Row<B, M>) -> Fallible<Buffer> {
    match rows {
        Some(rows) => over_rows(side, near, rows, far),
        None => match fill_up(side, near, far)? {
            Measured::Short(row) => Ok(RowOr::new(Either::Row(row))),
            Measured::Long((near, full)) => {
                reached::<M>("buffer: two ends make a full row");
                over_rows(side, near, one_row(full)?, no_values())
            }
        },
    }
}

fn over_rows(side: Side, near: Row<B, M>, rows: Rows<B, M>, far: Row<B, M>) -> Fallible<Buffer> {
    let (front, back) = side.facing(near, far);
    Ok(RowOr::new(Either::Node(Ptr::new(Deep(front, rows, back))?)))
}

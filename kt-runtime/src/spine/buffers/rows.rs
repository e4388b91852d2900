//! What the specification of a buffer calls on its rows, and on the deque of them.
//!
//! Invariant: a `Full` has as many values as a row can, and `Rows` is not empty. Only this module makes either.

use super::deque::{self, Root};
use crate::raw::fault::fault;
use crate::raw::{Fallible, Part, Policy, ROW, Row, Side, Slot, Tagged};
use crate::spine::kit::{Erased, Item, passes};

/// Something that was found to reach a size, or not to.
pub enum Measured<Long, Short> {
    Long(Long),
    Short(Short),
}

/// What one push adds.
pub enum AnyLoad<B, M: Policy> {
    One(Slot<B, M>),
    Several(Row<B, M>),
}

pub struct Full<B, M: Policy>(Row<B, M>);

/// Tags a deque of full rows that is not empty.
pub enum OfRows {}

pub type Rows<B, M> = Tagged<Root<B, M, Erased>, OfRows>;

/// What lies before a part, the part, and what lies after it.
type Cut<X, Hit> = Fallible<Option<(X, Hit, X)>>;

/// A row that is not empty and a full one, or else one row that has all.
type FilledUp<B, M> = Measured<(Row<B, M>, Full<B, M>), Row<B, M>>;

/// Two rows, or a row and what is left of the deque that it came from.
type And<B, M, X> = Fallible<(Row<B, M>, X)>;

#[inline]
pub fn no_values<B: Part<Storage = M>, M: Policy>() -> Row<B, M> {
    Row::EMPTY
}

#[inline]
pub fn has_as_many<B: Part<Storage = M>, M: Policy>(row: &Row<B, M>, count: usize) -> bool {
    row.len() >= count
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub fn has_room_for<B: Part<Storage = M>, M: Policy>(row: &Row<B, M>, load: &AnyLoad<B, M>) -> bool {
    row.len() + if let AnyLoad::Several(several) = load { several.len() } else { 1 } <= ROW
}

/// There must be room. If it fails, nothing has changed.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub fn add_load<B: Part<Storage = M>, M: Policy>(side: Side, load: AnyLoad<B, M>, row: &mut Row<B, M>) -> Fallible<()> {
    match load {
        AnyLoad::One(value) => row.push(side, [value]),
        AnyLoad::Several(several) => row.extend(side, several.as_slice()),
    }
}

pub fn row_of<B: Part<Storage = M>, M: Policy>(load: AnyLoad<B, M>) -> Fallible<Row<B, M>> {
    match load {
        AnyLoad::One(value) => Row::of(&[value]),
        AnyLoad::Several(several) => Ok(several),
    }
}

#[cold]
fn too_few() -> ! {
    fault("a buffer holds at least its stated size")
}

/// If it fails, nothing has changed.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub fn take_value<B: Part<Storage = M>, M: Policy>(side: Side, row: &mut Row<B, M>) -> Fallible<Slot<B, M>> {
    Ok(row.pop(side)?.unwrap_or_else(|| too_few()))
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub fn take_two<B: Part<Storage = M>, M: Policy>(side: Side, row: &mut Row<B, M>) -> Fallible<[Slot<B, M>; 2]> {
    Ok(side.facing(take_value(side, row)?, take_value(side, row)?).into())
}

pub fn only_value<B: Part<Storage = M>, M: Policy>(row: Row<B, M>) -> Slot<B, M> {
    let [value] = row.as_slice() else { too_few() };
    value.clone()
}

pub fn both_values<B: Part<Storage = M>, M: Policy>(row: Row<B, M>) -> [Slot<B, M>; 2] {
    let [first, second] = row.as_slice() else { too_few() };
    [first.clone(), second.clone()]
}

/// Moves the nearest values of `source`, which lies at `side`, to `row` until that has `most`. Returns both.
#[inline(never)]
pub fn shift<B: Part<Storage = M>, M: Policy>(
    side: Side,
    source: Row<B, M>,
    mut row: Row<B, M>,
    most: usize,
) -> And<B, M, Row<B, M>> {
    let (values, count): (&[Slot<B, M>], usize) = (source.as_slice(), most.saturating_sub(row.len()).min(source.len()));
    if count == 0 {
        return Ok((source, row));
    } else if count == values.len() && row.len() == 0 {
        return Ok((row, source));
    }
    row.extend(side, &values[side.opposite().outermost(count, values.len())])?;
    Ok((Row::of(&values[side.outermost(values.len() - count, values.len())])?, row))
}

/// As [`shift`], until the row is full.
pub fn fill_up<B: Part<Storage = M>, M: Policy>(
    side: Side,
    source: Row<B, M>,
    row: Row<B, M>,
) -> Fallible<FilledUp<B, M>> {
    let (rest, row): (Row<B, M>, Row<B, M>) = shift(side, source, row, ROW)?;
    Ok(if rest.len() == 0 { Measured::Short(row) } else { Measured::Long((rest, Full(row))) })
}

/// If the row ends before `index`, its weight is taken off that.
pub fn split_row<B: Part<Storage = M>, M: Policy>(row: &Row<B, M>, index: &mut usize) -> Cut<Row<B, M>, Slot<B, M>> {
    let values: &[Slot<B, M>] = row.as_slice();
    let Some(hit) = values.iter().position(|value| !passes(index, value.weight())) else { return Ok(None) };
    Ok(Some((Row::of(&values[..hit])?, values[hit].clone(), Row::of(&values[hit + 1..])?)))
}

fn item_of<B: Part<Storage = M>, M: Policy>(Full(row): Full<B, M>) -> Item<B, M, Erased> {
    Tagged::new(row.into_slot().unwrap_or_else(|| too_few()))
}

fn row_in<B: Part<Storage = M>, M: Policy>(item: Option<Item<B, M, Erased>>) -> Row<B, M> {
    item.and_then(|item| Row::from_slot(item.untagged())).unwrap_or_else(|| too_few())
}

fn unless_empty<B: Part<Storage = M>, M: Policy>(root: Root<B, M, Erased>) -> Option<Rows<B, M>> {
    (!matches!(root, Root::Empty)).then(|| Tagged::new(root))
}

pub fn one_row<B: Part<Storage = M>, M: Policy>(full: Full<B, M>) -> Fallible<Rows<B, M>> {
    push_row(Side::Back, full, None)
}

pub fn push_row<B: Part<Storage = M>, M: Policy>(
    side: Side,
    full: Full<B, M>,
    rows: Option<Rows<B, M>>,
) -> Fallible<Rows<B, M>> {
    deque::push(side, item_of(full), rows.map_or(Root::Empty, Tagged::untagged)).map(Tagged::new)
}

pub fn pop_row<B: Part<Storage = M>, M: Policy>(side: Side, rows: Rows<B, M>) -> And<B, M, Option<Rows<B, M>>> {
    let (item, rest) = deque::pop(side, rows.untagged())?;
    Ok((row_in(item), unless_empty(rest)))
}

pub fn split_rows<B: Part<Storage = M>, M: Policy>(
    rows: &Option<Rows<B, M>>,
    index: &mut usize,
) -> Cut<Option<Rows<B, M>>, Row<B, M>> {
    let Some(rows) = rows else { return Ok(None) };
    let Some((before, hit, after)) = deque::split_root(rows.inner(), index)? else { return Ok(None) };
    Ok(Some((unless_empty(before), row_in(Some(hit)), unless_empty(after))))
}

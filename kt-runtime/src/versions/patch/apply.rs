//! Makes one change to a version, so that the result shares with it as much as an edit, a push or a pop would.

use core::ops::Range;

use crate::raw::{Catenable, Fallible, Policy, Side, Typed};

/// Puts `new` in the place of `range`. The length must have room for that. If it fails, the value may be half changed.
pub fn replace<T: Clone, S: Catenable<M>, M: Policy>(
    value: &mut Typed<T, S, M>,
    range: Range<usize>,
    mut new: Typed<T, S, M>,
) -> Fallible<()> {
    if range.is_empty() && new.len() == 0 {
        return Ok(());
    }
    let Some(side) = Side::BOTH.into_iter().find(|side| side.outermost(range.len(), value.len()) == range) else {
        let is_done: bool = match new.as_slice() {
            Some(elements) => value.replace_in_chunk(range.clone(), elements)?,
            None => false,
        };
        return if is_done { Ok(()) } else { value.splice_by_cuts(range, &mut new, false).map(drop) };
    };
    // At an end, the old elements are hidden and the new ones claim spare slots, so no chunk is copied.
    if !range.is_empty() {
        value.split_off(side, range.len(), false)?;
    }
    if side == Side::Front {
        core::mem::swap(value, &mut new);
    }
    value.append(new)
}

//! Short values, and the ways from one form to the other. Nothing here reaches a spine.

use core::mem;
use core::ops::Range;

use super::chunking::{Chunking, short_len};
use crate::raw::fault::OrFault;
use crate::raw::{Chunk, Donation, Element, Fallible, Form, Handle, Long, Policy, Run, Side, View};

/// Short if there is only one chunk.
pub fn value_of<'t, S, M: Policy>(mut long: Long<'t, S, M>) -> Fallible<Handle<'t, S, M>> {
    match Side::BOTH.into_iter().find(|side| long.spine.is_empty() && long.ends[side.opposite()].is_empty()) {
        Some(side) => value_of_view(mem::replace(&mut long.ends[side], View::EMPTY)),
        None => Handle::long(|| long),
    }
}

#[inline]
fn value_of_view<'t, S, M: Policy>(view: View<'t, M>) -> Fallible<Handle<'t, S, M>> {
    Handle::short(view).or_else(value_of_wide_view)
}

/// For a view that hides more than a handle can say. Only a shared chunk has one.
#[cold]
fn value_of_wide_view<'t, S, M: Policy>(view: View<'t, M>) -> Fallible<Handle<'t, S, M>> {
    if view.len() <= short_len(usize::MAX) {
        return view.copy(0..view.len()).map(Handle::from);
    }
    Handle::long(|| Long { len: view.len(), ends: [view, View::EMPTY], ..Long::EMPTY })
}

/// A new version that holds `range` of a short value.
#[inline(never)]
pub fn short_part<'t, S, M: Policy>(value: &Handle<'t, S, M>, range: Range<usize>) -> Fallible<Handle<'t, S, M>> {
    value_of_view(value.with_view(|view| view.part(range))?)
}

/// All the elements of a short value, for another chunk.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub fn donate<'a, 't, S, M: Policy>(value: &'a mut Handle<'t, S, M>) -> Donation<'a, 't, M> {
    if value.chunk_mut().is_none() && value.revealed().is_none() {
        return Donation::Cloned(value.end(Side::Front));
    }
    value.chunk_mut().map_or(Donation::Cloned(Run::EMPTY), Chunk::donate)
}

/// The elements of both ends of a long value, for other chunks.
#[inline]
pub fn donate_ends<'a, 't, S, M: Policy>(value: &'a mut Handle<'t, S, M>) -> [Donation<'a, 't, M>; 2] {
    if value.unshared_long().is_none() {
        return Side::BOTH.map(|side| Donation::Cloned(value.end(side)));
    }
    value.long_mut().or_fault("the root is ours").ends.each_mut().map(View::donate)
}

/// A chunk of the elements of both, in order, with no room to spare. If it fails or a clone panics, none has moved.
#[inline]
pub fn merged<'t, M: Policy>(element: Element<'t, M>, both: &mut [Donation<'_, 't, M>; 2]) -> Fallible<Chunk<'t, M>> {
    Chunk::build(element, [both[0].len(), both[1].len()], |chunk| {
        let first: Side = if matches!(both[0], Donation::Cloned(_)) { Side::Front } else { Side::Back };
        both[first].add_to(chunk, first);
        both[first.opposite()].add_to(chunk, first.opposite());
    })
}

/// Makes a long value that has become small short again. Without the memory for that, it stays as it is.
#[inline]
pub fn shrink<'t, S, M: Policy>(value: &mut Handle<'t, S, M>, chunking: Chunking<'t, M>) {
    if matches!(value.form(), Form::Long(long) if long.spine().is_empty() && long.len() <= chunking.shrinks_at) {
        _ = merge_ends(value, chunking.element);
    }
}

/// For a long value with no spine, whose elements fit in one chunk.
#[inline(never)]
fn merge_ends<'t, S, M: Policy>(value: &mut Handle<'t, S, M>, element: Element<'t, M>) -> Fallible<()> {
    let both: Chunk<'t, M> = merged(element, &mut donate_ends(value))?;
    value.replace(both.into());
    Ok(())
}

/// Makes the end at `side` the one that holds the outermost element there.
#[inline]
pub fn bring_to<S, M: Policy>(long: &mut Long<'_, S, M>, side: Side) {
    if long.ends[side].is_empty() {
        long.ends.swap(0, 1);
    }
}

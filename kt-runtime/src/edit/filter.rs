//! A new version with some elements left out, which shares the chunks that lose none. It needs no concatenation.

use core::ops::Range;

use super::balance::grow_spine;
use super::chunking::{Chunking, is_snug};
use super::form::{bring_to, merged};
use crate::error::Error;
use crate::raw::{
    Chunk, Donation, Fallible, Form, Handle, Long, Orientation, Policy, Run, Side, Source, Spine, Typed, View,
};

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    /// All that the user sees before `position`, and what `keep` accepts after it. It is asked in the user's order.
    pub fn filtered_after(&self, position: usize, mut keep: impl FnMut(&T) -> bool) -> Result<Self, Error> {
        let (from, to): (Side, Side) = self.orientation().stored(Side::Front).facing(Side::Front, Side::Back);
        let (before, mut left): (Range<usize>, Range<usize>) = from.facing(0..position, position + 1..self.len());
        let mut kept: Self = self.part(before).or(Err(M::Source::REFUSAL))?;
        while let Some(position) = from.next(&mut left.clone()) {
            let (chunk, index): (&[T], usize) = self.find(position).expect("the position was checked");
            let run: &[T] = &chunk[from.cut_run(&mut left, index, chunk.len())];
            let mut unasked = run.iter();
            let accepted: usize = core::iter::from_fn(|| from.next(&mut unasked)).take_while(|it| keep(it)).count();
            if accepted == chunk.len() && kept.adopt(self, position, to).or(Err(M::Source::REFUSAL))? {
                continue;
            }
            let first = run[from.outermost(accepted, run.len())].iter();
            match from {
                Side::Front => kept.extend_unreserved(to, &mut first.chain(unasked.filter(|it| keep(it))).cloned()),
                Side::Back => {
                    kept.extend_unreserved(to, &mut first.rev().chain(unasked.rev().filter(|it| keep(it))).cloned())
                }
            }?;
        }
        Ok(kept)
    }

    /// Adds the chunk at `position` of `source` at `side`, unless it is not all visible. Returns whether it did.
    fn adopt(&mut self, source: &Self, position: usize, side: Side) -> Fallible<bool> {
        self.edit(|value, brand| {
            let Some(chunk) = whole_chunk_at(brand.handle(source), position) else { return Ok(false) };
            push_chunk(value, side, chunk, Chunking::of(brand)).map(|()| true)
        })
    }
}

fn whole_chunk_at<'t, S, M: Policy>(value: &Handle<'t, S, M>, position: usize) -> Option<Chunk<'t, M>> {
    let Form::Long(long) = value.form() else { return None };
    match position.checked_sub(long.end(Side::Front).len()) {
        None => long.share_end(Side::Front).take_whole(),
        Some(index) if index < long.spine().weight() => long.spine().chunk_at(index).cloned(),
        Some(_) => long.share_end(Side::Back).take_whole(),
    }
}

/// Makes `chunk` the end at `side`. If it fails or a clone panics, the value can only be dropped.
#[inline(never)]
fn push_chunk<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    chunk: Chunk<'t, M>,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    if value.len() == 0 {
        value.replace(chunk.into());
        return Ok(());
    }
    let long: &mut Long<'t, S, M> = value.make_long(side)?;
    bring_to(long, side);
    long.len += chunk.len();
    if long.ends[side.opposite()].is_empty() {
        long.ends.swap(0, 1);
        long.ends[side] = chunk.into();
        return Ok(());
    }
    let end: &mut View<'t, M> = &mut long.ends[side];
    // An end that is too short for the spine takes elements of the new chunk: all of them, or else its half.
    let taken: usize = match end.len() + chunk.len() {
        _ if end.len() >= chunking.floor => 0,
        both if both <= chunking.limit => chunk.len(),
        both => both / 2 - end.len(),
    };
    let inner: Chunk<'t, M> = match end.whole().filter(|whole| taken == 0 && is_snug(whole)) {
        Some(whole) => whole.clone(),
        None => {
            let near: Run<'_, 't, M> = chunk.run().without(side, chunk.len() - taken);
            merged(chunking.element, &mut side.facing(Donation::Cloned(near), end.donate()).into())?
        }
    };
    if taken == chunk.len() {
        *end = inner.into();
        return Ok(());
    }
    *end = match taken {
        0 => chunk.into(),
        _ => Chunk::copy_of(chunking.element, chunk.run().without(side.opposite(), taken))?.into(),
    };
    grow_spine(&mut long.spine, side, inner)
}

//! Concatenation.

use super::balance::grow_spine;
use super::chunking::{Chunking, Sizes, is_snug};
use super::draft::{Draft, reveal};
use super::form::{bring_to, donate, donate_ends, merged, value_of};
use super::own_end::OwnEnd;
use super::room::OnFailure;
use super::shared_end::push_all;
use crate::raw::target::HAS_SHORTCUTS;
use crate::raw::{
    Catenable, Chunk, Donation, Fallible, Form, Handle, Long, Policy, Run, Side, Sole, Source, SpinePtr, Transfer,
    Typed, View,
};

/// The general case of each is [`append`]. `concat` and `append_shared` first try a quicker way if `other` is short.
impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn concat(&self, other: &Self) -> Fallible<Self> {
        self.read(|value, brand| {
            let (other, chunking) = (brand.handle(other), Chunking::of(brand));
            if let (Form::Short(front), Form::Short(back)) = (value.form(), other.form()) {
                if front.len().min(back.len()) > 0 && merges(&chunking, front.len(), back.len()) {
                    let both = Chunk::build(brand.element(), [0, front.len() + back.len()], |both| {
                        both.add_clones(Side::Back, front);
                        both.add_clones(Side::Back, back);
                    });
                    return Ok(brand.value(both?.into()));
                }
            }
            let mut both: Handle<'_, S, M> = value.clone();
            append(&mut both, Operand::Borrowed(other), OnFailure::Discard, chunking)?;
            Ok(brand.value(both))
        })
    }

    #[inline]
    pub fn append_shared(&mut self, other: &Self) -> Fallible<()> {
        self.edit(|value, brand| {
            let (other, chunking) = (brand.handle(other), Chunking::of(brand));
            match other.form() {
                Form::Short(run) if is_few(&chunking, run.len()) => {
                    let end: Option<OwnEnd<'_, '_, M>> = OwnEnd::of(value, Side::Back, brand.element());
                    if let Some(mut end) = end.filter(|end| end.chunk.room(Side::Back) >= run.len()) {
                        end.chunk.add_clones(Side::Back, run);
                        return Ok(());
                    }
                }
                _ => {}
            }
            append(value, Operand::Borrowed(other), OnFailure::Keep, chunking)
        })
    }

    #[inline]
    pub fn append(&mut self, other: Self) -> Fallible<()> {
        self.edit(|value, brand| {
            append(value, Operand::Owned(brand.into_handle(other)), OnFailure::Keep, Chunking::of(brand))
        })
    }
}

/// The value that is added. One that is owned gives up the elements that it does not share.
pub enum Operand<'a, 't, S, M: Policy> {
    Borrowed(&'a Handle<'t, S, M>),
    Owned(Handle<'t, S, M>),
}

impl<'t, S, M: Policy> Operand<'_, 't, S, M> {
    #[inline]
    fn handle(&self) -> &Handle<'t, S, M> {
        match self {
            Self::Borrowed(handle) => handle,
            Self::Owned(handle) => handle,
        }
    }

    #[inline]
    fn into_owned(self) -> Handle<'t, S, M> {
        match self {
            Self::Borrowed(handle) => handle.clone(),
            Self::Owned(handle) => handle,
        }
    }

    /// For a short one.
    #[inline]
    fn donate(&mut self) -> Donation<'_, 't, M> {
        match self {
            Self::Borrowed(handle) => Donation::Cloned(handle.end(Side::Front)),
            Self::Owned(handle) => donate(handle),
        }
    }
}

/// Whether a short value of `len` is better pushed onto another than joined with it.
#[inline]
fn is_few(sizes: &Sizes, len: usize) -> bool {
    sizes.kept > 0 && len <= sizes.floor
}

/// Whether two short values are joined by copying both into a new chunk. If one has only a few elements and the result
/// is over `short`, pushing those is cheaper than copying the other.
#[inline]
fn merges(sizes: &Sizes, front: usize, back: usize) -> bool {
    front + back <= sizes.short || (front + back <= sizes.limit && !is_few(sizes, front.min(back)))
}

/// If a clone panics, `on_failure` says what is left.
#[inline(never)]
pub fn append<'t, S: Catenable<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    mut other: Operand<'_, 't, S, M>,
    on_failure: OnFailure,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    let (ours, theirs): (usize, usize) = (value.len(), other.handle().len());
    // One is empty.
    if theirs == 0 {
        return Ok(());
    } else if ours == 0 {
        value.replace(other.into_owned());
        return Ok(());
    }
    let fit_in_a_chunk: bool = value.is_short() && other.handle().is_short() && ours + theirs <= chunking.limit;
    let can_grow: bool =
        fit_in_a_chunk && chunking.kept > 0 && ours >= theirs && matches!(donate(value), Donation::Moved(_));
    // Two short values go into a new chunk, unless the first is the longer and unshared.
    if fit_in_a_chunk && !can_grow && merges(&chunking, ours, theirs) {
        let both: Chunk<'t, M> = merged(chunking.element, &mut [donate(value), other.donate()])?;
        value.replace(both.into());
        return Ok(());
    }
    // Push the other's elements, if our own chunk can grow to hold them, or if they are only a few.
    if can_grow || (other.handle().is_short() && is_few(&chunking, theirs)) {
        return push_all(value, Side::Back, other.donate(), on_failure, chunking);
    }
    let mut other: Handle<'t, S, M> = other.into_owned();
    // A few elements of ours are pushed onto the other.
    if value.is_short() && is_few(&chunking, ours) {
        return lead(value, other, chunking);
    }
    // If only we have a spine, and at most one chunk must enter it, that is done in place.
    let has_spine = |value: &Handle<'t, S, M>| matches!(value.form(), Form::Long(long) if !long.spine().is_empty());
    if HAS_SHORTCUTS && has_spine(value) && !has_spine(&other) && append_at_back(value, &mut other, chunking)? {
        return Ok(());
    }
    // If both have a spine and a shared root, no element can be moved. So no draft is needed: clone the ends that meet.
    let stays = |value: &Handle<'t, S, M>| has_spine(value) && value.is_shared();
    if HAS_SHORTCUTS && stays(value) && stays(&other) && append_to_shared(value, &other, chunking)? {
        return Ok(());
    }
    // Otherwise the ends that meet form a seam, and the spines are joined around it.
    append_around_seam(value, &mut other, chunking)
}

#[inline(never)]
fn lead<'t, S: Catenable<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    mut other: Handle<'t, S, M>,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    push_all(&mut other, Side::Front, donate(value), OnFailure::Discard, chunking)?;
    value.replace(other);
    Ok(())
}

/// Appends `other`, which has no spine, by pushing at most one chunk onto ours. Returns false, with the contents
/// unchanged, if that chunk would be too short or too long for a spine.
#[inline(never)]
fn append_at_back<'t, S: Catenable<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    other: &mut Handle<'t, S, M>,
    chunking: Chunking<'t, M>,
) -> Fallible<bool> {
    let (long, added): (&mut Long<'t, S, M>, usize) = (value.make_long(Side::Back)?, other.len());
    let (ours, element) = (long.ends[Side::Back].len(), chunking.element);
    let back: View<'t, M> = if ours + added <= chunking.limit {
        // All of it joins our end.
        if !other.is_short() {
            *other = merged(element, &mut donate_ends(other))?.into();
        }
        merged(element, &mut [long.ends[Side::Back].donate(), donate(other)])?.into()
    } else {
        // Its last chunk becomes our end. Any before that goes inwards, with our old end.
        let mut theirs: Long<'t, S, M> = other.to_long();
        bring_to(&mut theirs, Side::Back);
        let [front, back] = theirs.ends;
        let inner: usize = front.len();
        drop(front);
        if !(chunking.floor..=chunking.limit).contains(&(ours + inner)) {
            return Ok(false);
        }
        let right: Donation<'_, 't, M> = match inner {
            0 => Donation::Cloned(Run::EMPTY),
            _ => {
                let [front, _] = donate_ends(other);
                front
            }
        };
        send_inwards(long, right, chunking)?;
        back
    };
    long.len += added;
    long.ends[Side::Back] = back;
    Ok(true)
}

/// Pushes a chunk of the back end and `right` onto the spine. The caller then replaces that end.
#[inline]
fn send_inwards<'t, S: Catenable<M>, M: Policy>(
    long: &mut Long<'t, S, M>,
    right: Donation<'_, 't, M>,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    let end: &mut View<'t, M> = &mut long.ends[Side::Back];
    end.reveal();
    if let Some(chunk) = end.whole().filter(|chunk| right.len() == 0 && is_snug(chunk)) {
        return grow_spine(&mut long.spine, Side::Back, chunk.clone());
    }
    let (count, mut both) = (end.len(), [end.donate(), right]);
    let mut seam: Chunk<'t, M> = merged(chunking.element, &mut both)?;
    let outcome: Fallible<()> = grow_spine(&mut long.spine, Side::Back, seam.clone());
    // Our own elements go back if they have moved. The other operand's need not: it was ours to drop, or is shared.
    if let (Err(_), [Donation::Moved(end), _]) = (&outcome, both) {
        let mut seam: Sole<'_, 't, M> = seam.sole().expect("a refused chunk is let go");
        // They left by its front, so that is where it has room.
        end.typed(chunking.element).take(Side::Front, count, &mut seam, Side::Front);
    }
    outcome
}

/// Joins the two spines around one chunk of clones of the ends that meet. Returns false, with nothing changed, if that
/// chunk would be too short or too long for a spine.
#[inline(never)]
fn append_to_shared<'t, S: Catenable<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    other: &Handle<'t, S, M>,
    chunking: Chunking<'t, M>,
) -> Fallible<bool> {
    let ends: [Run<'_, 't, M>; 2] = [value.end(Side::Back), other.end(Side::Front)];
    if !(chunking.floor..=chunking.limit).contains(&(ends[0].len() + ends[1].len())) {
        return Ok(false);
    }
    let seam: Chunk<'t, M> = merged(chunking.element, &mut ends.map(Donation::Cloned))?;
    let Long { ends: [front, _], spine: before, .. } = value.to_long();
    let Long { ends: [_, back], spine: after, .. } = other.to_long();
    let spine: SpinePtr<'t, S, M> = before.concat([Some(seam), None], after)?;
    M::Source::restore_reserve()?;
    value.replace(value_of(Long { len: value.len() + other.len(), ends: [front, back], spine })?);
    Ok(true)
}

#[inline(never)]
fn append_around_seam<'t, S: Catenable<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    other: &mut Handle<'t, S, M>,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    reveal(value);
    reveal(other);
    Transfer::run(Some(chunking.element), [value, other], |transfer, [front, back]| {
        let mut both = Draft::moving(front);
        both.join(&mut Draft::moving(back), &chunking, transfer)?;
        Ok([value_of(both.finish()?)?, Handle::EMPTY])
    })
    .map(drop)
}

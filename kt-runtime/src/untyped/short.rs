//! Short values: their cuts, and the ways from one form to the other. Nothing here reaches a spine.

use core::mem;
use core::ops::Range;

use super::chunking::{Chunking, short_len};
use crate::chunks::{Chunk, Donation, ElementType, Run, Unique, View};
use crate::handle::{Form, Handle, Long};
use crate::memory::{Fallible, Storage};
use crate::orientation::Orientation;
use crate::side::Side;

/// Changing the form.
impl<S, M: Storage> Handle<S, M> {
    /// Short if there is only one chunk.
    pub fn of(mut long: Long<S, M>) -> Fallible<Self> {
        match Side::BOTH.into_iter().find(|side| long.spine.is_empty() && long.ends[side.opposite()].is_empty()) {
            Some(side) => Self::of_view(mem::replace(&mut long.ends[side], View::EMPTY)),
            None => Self::long(None, || long),
        }
    }

    #[inline]
    pub(super) fn of_view(view: View<M>) -> Fallible<Self> {
        Self::short(view).or_else(Self::of_wide_view)
    }

    /// For a view that hides more than a handle can say. Only a shared chunk has one.
    #[cold]
    fn of_wide_view(view: View<M>) -> Fallible<Self> {
        match view.element().filter(|_| view.len() <= short_len(usize::MAX)) {
            Some(element) => Chunk::copy_of(element, view.run()).map(Self::from),
            None => Self::long(None, || Long { len: view.len(), ends: [view, View::EMPTY], ..Long::EMPTY }),
        }
    }

    /// The contents of a root of this value's own, which it gets if it has none. A short value becomes the end at `side`.
    #[inline]
    pub fn make_long(&mut self, side: Side) -> Fallible<&mut Long<S, M>> {
        if self.long_mut().is_none() {
            self.get_own_root(side)?;
        }
        Ok(self.long_mut().expect("the root is ours"))
    }

    #[inline(never)]
    fn get_own_root(&mut self, side: Side) -> Fallible<()> {
        if self.unshared_long().is_none() {
            let is_moved_back: bool = self.is_short() && side == Side::Back;
            self.replace(Self::long(None, || self.to_long())?);
            if let Some(long) = self.long_mut().filter(|_| is_moved_back) {
                long.ends.swap(0, 1);
            }
        }
        Ok(())
    }

    /// Makes a long value that has become small short again. Without the memory for that, it stays as it is.
    #[inline]
    pub(super) fn shrink(&mut self, chunking: &'static Chunking) {
        if matches!(self.form(), Form::Long(long, _) if long.spine.is_empty() && self.len() <= chunking.shrinks_at) {
            _ = self.merge_ends(&chunking.element);
        }
    }

    #[inline(never)]
    fn merge_ends(&mut self, element: &'static ElementType) -> Fallible<()> {
        let ends: [Donation<'_, M>; 2] = match self.unshared_long() {
            Some(Long { ends: [front, back], .. }) => [front.donate(element), back.donate(element)],
            None => [Donation::Cloned(self.end(Side::Front)), Donation::Cloned(self.end(Side::Back))],
        };
        let both: Chunk<M> = Chunk::of_both(element, ends)?;
        self.replace(both.into());
        Ok(())
    }
}

/// These are only for a short value.
impl<S, M: Storage> Handle<S, M> {
    /// The chunk, if none of it is hidden, or if nobody else holds any of it.
    #[inline]
    pub(super) fn revealed(&mut self) -> Option<&mut Chunk<M>> {
        if self.chunk_mut().is_none() && !self.is_nothing() {
            self.reveal();
        }
        self.chunk_mut()
    }

    #[inline(never)]
    fn reveal(&mut self) {
        self.edit_view(View::reveal);
    }

    /// All its elements, for another chunk.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn donate(&mut self, element: &'static ElementType) -> Donation<'_, M> {
        if self.chunk_mut().is_none() && self.revealed().is_none() {
            return Donation::Cloned(self.end(Side::Front));
        }
        self.chunk_mut().map_or(Donation::Cloned(Run::EMPTY), |chunk| chunk.donate(element))
    }

    /// A new version that holds `range`.
    #[inline(never)]
    pub fn short_part(&self, range: Range<usize>) -> Fallible<Self> {
        Self::of_view(self.with_view(|view| view.part(range))?)
    }

    /// Takes `range` out. Returns that if it is `wanted`, and else drops it.
    #[inline(never)]
    pub fn short_remove(&mut self, range: Range<usize>, wanted: bool) -> Fallible<Self> {
        let (len, from): (usize, Side) = (self.len(), self.orientation().stored(Side::Front));
        if range.is_empty() {
            return Ok(Self::EMPTY);
        } else if range.len() == len {
            return Ok(Some(self.replace(Self::EMPTY)).filter(|_| wanted).unwrap_or(Self::EMPTY));
        }
        if let Some(mut chunk) = self.revealed().and_then(|chunk| chunk.unique(chunk.element())) {
            return Ok(remove_from(&mut chunk, range, wanted, from, &mut { len })?.map_or(Self::EMPTY, Self::from));
        }
        let removed: Self = if wanted { self.short_part(range.clone())? } else { Self::EMPTY };
        let kept: Self = match (range.start, len - range.end, self.with_view(View::element)) {
            (1.., 1.., Some(element)) => {
                let part = |range: Range<usize>| Donation::Cloned(self.end(Side::Front).slice(range));
                Chunk::of_both(element, [part(0..range.start), part(range.end..len)])?.into()
            }
            (0, ..) => self.short_part(range.end..len)?,
            _ => self.short_part(0..range.start)?,
        };
        self.replace(kept);
        Ok(removed)
    }
}

/// Takes `range` out of a chunk, and off the `len` of its value. Returns that if it is `wanted`, and else drops it,
/// starting `from` that side. If it fails, nothing has changed.
pub fn remove_from<M: Storage>(
    chunk: &mut Unique<'_, M>,
    range: Range<usize>,
    wanted: bool,
    from: Side,
    len: &mut usize,
) -> Fallible<Option<Chunk<M>>> {
    let (element, count): (&'static ElementType, usize) = (chunk.element(), range.len());
    let side: Side = if range.start < chunk.len() - range.end { Side::Front } else { Side::Back };
    let mut bring_to_side = |chunk: &mut Unique<'_, M>| {
        *len -= count;
        match side {
            Side::Front if range.start > 0 => chunk.rotate(0..range.end, range.start),
            Side::Back if range.end < chunk.len() => chunk.rotate(range.start..chunk.len(), count),
            _ => {}
        }
    };
    if !wanted {
        bring_to_side(chunk);
        chunk.discard(side, count, from);
        return Ok(None);
    }
    let fill = |removed: &mut Unique<'_, M>| {
        bring_to_side(chunk);
        removed.take(Side::Back, count, chunk, side);
    };
    Chunk::build(element, [0, count], fill).map(Some)
}

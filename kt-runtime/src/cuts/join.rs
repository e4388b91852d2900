//! Concatenation: every way to join two values, and the choice among them.

use super::draft::Draft;
use crate::chunks::{Chunk, Donation, ElementType, Run, Transfer, View};
use crate::handle::{Form, Handle, Long, SpinePtr};
use crate::memory::{Fallible, Source};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Catenable;
use crate::untyped::Chunking;
use crate::untyped::OnFailure;

/// The value that is added. One that is owned gives up the elements that it does not share.
pub enum Operand<'a, S, M: Policy> {
    Borrowed(&'a Handle<S, M>),
    Owned(Handle<S, M>),
}

/// From the cheapest.
enum Way {
    /// There is nothing to add.
    Stay,
    /// There is nothing to add to.
    Replace,
    /// Two short values go into a new chunk.
    Merge,
    /// The operand's few elements are pushed.
    Push,
    /// Our few elements are pushed onto the operand.
    Lead,
    /// The operand has no spine, and ours takes one chunk at most, in place.
    AtBack,
    /// Both have a spine and stay alive, so the ends that meet are cloned. They make one chunk.
    Shared,
    /// A seam is made of the ends that meet, and the spines are joined around it.
    Seam,
}

impl<S: Catenable<M>, M: Policy> Operand<'_, S, M> {
    #[inline]
    fn handle(&self) -> &Handle<S, M> {
        match self {
            Self::Borrowed(handle) => handle,
            Self::Owned(handle) => handle,
        }
    }

    #[inline]
    fn into_owned(self) -> Handle<S, M> {
        match self {
            Self::Borrowed(handle) => handle.clone(),
            Self::Owned(handle) => handle,
        }
    }

    /// Only for a short one.
    #[inline]
    fn donate(&mut self, element: &'static ElementType) -> Donation<'_, M> {
        match self {
            Self::Borrowed(handle) => Donation::Cloned(handle.end(Side::Front)),
            Self::Owned(handle) => handle.donate(element),
        }
    }

    /// Trusted: [`Handle::append`] drops an owned operand when it has committed.
    #[inline]
    fn draft(&mut self) -> Draft<'_, S, M> {
        match self {
            Self::Borrowed(handle) => Draft::sharing(handle),
            Self::Owned(handle) => Draft::moving(handle),
        }
    }
}

impl Chunking {
    /// Whether a short value of `len` is better pushed onto another than joined with it.
    #[inline]
    pub fn is_few(&self, len: usize) -> bool {
        self.kept > 0 && len <= self.floor
    }

    /// Whether two short values that cannot be written are copied into one. A few are not worth a long copy.
    #[inline]
    pub fn merges(&self, front: usize, back: usize) -> bool {
        front + back <= self.short || (front + back <= self.limit && !self.is_few(front.min(back)))
    }
}

impl<S: Catenable<M>, M: Policy> Handle<S, M> {
    #[inline]
    fn way_to_join(&mut self, other: &Self, is_borrowed: bool, chunking: &'static Chunking) -> Way {
        let (ours, theirs): (usize, usize) = (self.len(), other.len());
        if ours == 0 || theirs == 0 {
            return if theirs == 0 { Way::Stay } else { Way::Replace };
        }
        if self.is_short() && other.is_short() && ours + theirs <= chunking.limit {
            if chunking.kept > 0 && matches!(self.donate(&chunking.element), Donation::Moved(_)) && ours >= theirs {
                return Way::Push;
            } else if chunking.merges(ours, theirs) {
                return Way::Merge;
            }
        }
        let has_spine = |value: &Self| matches!(value.form(), Form::Long(long, _) if !long.spine.is_empty());
        if other.is_short() && chunking.is_few(theirs) {
            Way::Push
        } else if self.is_short() && chunking.is_few(ours) {
            Way::Lead
        } else if cfg!(target_os = "none") || !has_spine(self) {
            // The other ways are only optimisations, which are not worth their flash.
            Way::Seam
        } else if !has_spine(other) {
            Way::AtBack
        } else if self.is_shared() && (is_borrowed || other.is_shared()) {
            Way::Shared
        } else {
            Way::Seam
        }
    }

    /// If it fails nothing has changed. If a clone panics, `on_failure` says what is left.
    #[inline(never)]
    pub fn append(
        &mut self,
        mut other: Operand<'_, S, M>,
        on_failure: OnFailure,
        chunking: &'static Chunking,
    ) -> Fallible<()> {
        let element: &'static ElementType = &chunking.element;
        match self.way_to_join(other.handle(), matches!(other, Operand::Borrowed(_)), chunking) {
            Way::Stay => {}
            Way::Replace => drop(self.replace(other.into_owned())),
            Way::Merge => {
                let both: Chunk<M> = Chunk::of_both(element, [self.donate(element), other.donate(element)])?;
                self.replace(both.into());
            }
            Way::Push => self.push_all(Side::Back, other.donate(element), on_failure, chunking)?,
            Way::Lead => self.lead(other.into_owned(), chunking)?,
            Way::AtBack if self.append_at_back(&mut other, chunking)? => {}
            Way::Shared if self.append_to_shared(other.handle(), chunking)? => {}
            Way::AtBack | Way::Shared | Way::Seam => self.append_around_seam(&mut other, chunking)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn lead(&mut self, mut other: Self, chunking: &'static Chunking) -> Fallible<()> {
        other.push_all(Side::Front, self.donate(&chunking.element), OnFailure::Discard, chunking)?;
        self.replace(other);
        Ok(())
    }

    /// Returns whether the ends allowed it.
    #[inline(never)]
    fn append_at_back(&mut self, other: &mut Operand<'_, S, M>, chunking: &'static Chunking) -> Fallible<bool> {
        self.make_long(Side::Back)?.join_at_back(other.draft(), chunking)
    }

    /// Returns whether the ends allowed it.
    #[inline(never)]
    fn append_to_shared(&mut self, other: &Self, chunking: &'static Chunking) -> Fallible<bool> {
        let (Form::Long(front, ours), Form::Long(back, theirs)) = (self.form(), other.form()) else { return Ok(false) };
        let ends: [Run<'_, M>; 2] = [front.end(Side::Back, ours), back.end(Side::Front, theirs)];
        if !(chunking.floor..=chunking.limit).contains(&(ends[0].len() + ends[1].len())) {
            return Ok(false);
        }
        let seam: Chunk<M> = Chunk::of_both(&chunking.element, ends.map(Donation::Cloned))?;
        let spine: SpinePtr<S, M> = front.spine.clone().concat([Some(seam), None], back.spine.clone())?;
        M::Source::restore_reserve()?;
        let mut ends: [View<M>; 2] = [front.ends[Side::Front].clone(), back.ends[Side::Back].clone()];
        ends[Side::Front].hide(Side::Front, ours[Side::Front]);
        ends[Side::Back].hide(Side::Back, theirs[Side::Back]);
        let len: usize = self.len() + other.len();
        self.replace(Self::long(None, || Long { len, ends, spine })?);
        Ok(true)
    }

    #[inline(never)]
    fn append_around_seam(&mut self, other: &mut Operand<'_, S, M>, chunking: &'static Chunking) -> Fallible<()> {
        let mut transfer: Transfer<M> = Transfer::new();
        let both: Self = {
            let mut both: Draft<'_, S, M> = Draft::moving(self);
            both.join(&mut other.draft(), chunking, &mut transfer)?;
            Self::of(both.finish()?)?
        };
        self.commit(both, transfer);
        Ok(())
    }
}

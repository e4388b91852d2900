//! The pointer to a spine. Chunks lose their brand on the way in and get it back on the way out, which the contract of
//! [`Spine`] allows.

use core::marker::PhantomData;
use core::mem;
use core::ptr::NonNull;

use crate::raw::chunks::{Branded, Chunk, Run};
use crate::raw::fault::OrFault;
use crate::raw::memory::{Fallible, Storage};
#[cfg(feature = "alloc")]
use crate::raw::nodes::Span;
use crate::raw::nodes::{Bundle, Owner};
use crate::raw::parts::Ptr;
use crate::raw::policy::Policy;
use crate::raw::side::Side;
use crate::raw::spine::{Catenable, Spine, Three};

#[repr(transparent)]
pub struct SpinePtr<'t, S, M: Storage>(
    /// The top node, unless the spine is empty. The chunks below it have this brand, and none is empty. Each weight is
    /// the true number of elements, so none has wrapped.
    Option<Ptr<S, M>>,
    Branded<'t>,
);

impl<'t, S, M: Storage> SpinePtr<'t, S, M> {
    pub const EMPTY: Self = Self(None, PhantomData);

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    fn top(&self) -> Option<&Owner<M>> {
        self.0.as_ref().map(Ptr::owner)
    }

    /// # Safety
    /// Neither the node nor any that it leads to is cloned, unless the clone is dropped while the elements' type is valid.
    #[inline]
    pub(in crate::raw) unsafe fn unbranded(&self) -> Option<&Ptr<S, M>> {
        self.0.as_ref()
    }

    /// # Safety
    /// The result is only dropped, while the elements' type is valid.
    #[inline]
    pub(super) unsafe fn into_owner(self) -> Option<Owner<M>> {
        self.0.map(Ptr::into_owner)
    }

    /// How many elements it holds.
    #[inline]
    pub fn weight(&self) -> usize {
        self.top().map_or(0, Owner::weight)
    }

    /// A measure of its depth, which `Header` explains.
    #[inline]
    pub fn nesting(&self) -> u8 {
        self.top().map_or(0, Owner::nesting)
    }

    /// Tells it from any other live spine that is not empty.
    #[inline]
    pub fn address(&self) -> usize {
        self.top().map_or(0, Owner::address)
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub fn span(&self) -> Span<'_, M> {
        self.top().map_or(Span::EMPTY, Span::of)
    }

    #[inline]
    pub fn take(&mut self) -> Self {
        Self(self.0.take(), PhantomData)
    }

    /// The elements of the chunk that holds `index`, and where it is among them.
    #[inline]
    pub(super) fn find(&self, index: usize) -> Option<(Run<'_, 't, M>, usize)> {
        // SAFETY: the chunk has this brand.
        self.top()?.find(index).map(|(run, index)| (unsafe { run.rebranded() }, index))
    }

    /// The chunk that holds `index`. Past the end it may be the last one.
    #[inline]
    pub fn chunk_at(&self, mut index: usize) -> Option<&Chunk<'t, M>> {
        let mut node: &Owner<M> = self.top()?;
        while let Some(child) = node.child(&mut index) {
            node = child;
        }
        // SAFETY: the chunk has this brand.
        unsafe { node.as_chunk() }
    }

    /// The chunk that holds `index`, if no node from the top down to it has a second owner.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn find_unshared(&self, index: usize) -> Option<&Chunk<'t, M>> {
        // SAFETY: the chunk has this brand.
        unsafe { self.top()?.find_unshared(index)?.as_chunk() }
    }

    /// Unshares the nodes down to the chunk that holds `index`, but not the chunk. Gives the index within it.
    ///
    /// # Safety
    /// The chunk keeps its length, or the weights are brought up to date before the spine is used again.
    #[inline]
    pub(in crate::raw) unsafe fn open(&mut self, index: usize) -> Fallible<Option<(&mut Chunk<'t, M>, usize)>> {
        let Some(top) = &mut self.0 else { return Ok(None) };
        // SAFETY: the caller's promise is passed on, and the chunk has this brand.
        unsafe { top.open(index, 0) }
    }

    /// Lends the chunk that holds `index` to `edit`, with the index within it. The weights then follow its length, even
    /// after a panic. If it has become empty, or they would overflow, the whole spine is leaked instead.
    #[inline]
    pub fn edit_chunk<R>(
        &mut self,
        index: usize,
        edit: impl FnOnce(&mut Chunk<'t, M>, usize) -> R,
    ) -> Fallible<Option<R>> {
        // SAFETY: `Reweighing` brings the weights up to date.
        let opened: Option<(&mut Chunk<'t, M>, usize)> = unsafe { self.open(index) }?;
        let Some((chunk, offset)) = opened.filter(|(chunk, offset)| *offset < chunk.len()) else { return Ok(None) };
        let (len, chunk): (usize, NonNull<Chunk<'t, M>>) = (chunk.len(), chunk.into());
        let mut edited: Reweighing<'_, 't, S, M> = Reweighing { spine: self, chunk, start: index - offset, len };
        // SAFETY: it lies in a node of the spine, which is borrowed and not used meanwhile.
        Ok(Some(edit(unsafe { edited.chunk.as_mut() }, offset)))
    }
}

/// Invariant: `chunk` lies in `spine` at `start`, below unshared nodes whose weights take it to have `len` elements.
struct Reweighing<'a, 't, S, M: Storage> {
    spine: &'a mut SpinePtr<'t, S, M>,
    chunk: NonNull<Chunk<'t, M>>,
    start: usize,
    len: usize,
}

impl<S, M: Storage> Drop for Reweighing<'_, '_, S, M> {
    fn drop(&mut self) {
        // SAFETY: the edit has ended.
        let len: usize = unsafe { self.chunk.as_ref() }.len();
        let is_valid: bool = len > 0 && (self.spine.weight() - self.len).checked_add(len).is_some();
        match &mut self.spine.0 {
            _ if len == self.len => {}
            // SAFETY: the chunk's first position still leads to it. The path is unshared, so this cannot fail.
            Some(top) if is_valid => _ = unsafe { top.open(self.start, len.wrapping_sub(self.len)) },
            top => mem::forget(top.take()),
        }
    }
}

/// These may use a pool's reserve. They panic on an empty chunk, and if the result would be longer than `usize::MAX`.
impl<'t, S: Spine<M>, M: Policy> SpinePtr<'t, S, M> {
    /// # Safety
    /// `spine` holds only chunks that came from this brand.
    unsafe fn new(spine: S) -> Fallible<Self> {
        Ok(Self(if spine.is_void() { None } else { Some(Ptr::new(spine)?) }, PhantomData))
    }

    /// Adds the length of `chunk` to `weight`.
    ///
    /// # Safety
    /// The result goes into a spine of this brand.
    #[inline]
    unsafe fn admit(chunk: Chunk<'t, M>, weight: &mut usize) -> Bundle<M> {
        *weight =
            weight.checked_add(chunk.len()).filter(|_| chunk.len() > 0).or_fault("a chunk does not fit its spine");
        // SAFETY: it is not empty, and the spine keeps its brand.
        unsafe { Bundle::of_chunk(chunk) }
    }

    /// If it fails, nothing has changed.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn push(&mut self, side: Side, chunk: Chunk<'t, M>) -> Fallible<()> {
        // SAFETY: it goes into this spine.
        let bundle: Bundle<M> = unsafe { Self::admit(chunk, &mut self.weight()) };
        if let Some(top) = &mut self.0 {
            return top.edit(|spine| spine.push(side, bundle));
        }
        let mut spine: S = S::EMPTY;
        spine.push(side, bundle)?;
        // SAFETY: it holds only that chunk.
        *self = unsafe { Self::new(spine) }?;
        Ok(())
    }

    /// If it fails, nothing has changed.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn pop(&mut self, side: Side) -> Fallible<Option<Chunk<'t, M>>> {
        let Some(top) = &mut self.0 else { return Ok(None) };
        // SAFETY: a spine gives back only what was put into it.
        let chunk: Option<Chunk<'t, M>> = top.edit(|spine| spine.pop(side))?.map(|one| unsafe { one.into_chunk() });
        if top.owner().weight() == 0 {
            *self = Self::EMPTY;
        }
        Ok(chunk)
    }

    /// Cuts around the chunk that holds `index`, which becomes relative to that chunk. If only one side is `kept`, the
    /// other is empty.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn split(&self, index: &mut usize, kept: Option<Side>) -> Fallible<Option<(Self, Chunk<'t, M>, Self)>> {
        let Some(top) = &self.0 else { return Ok(None) };
        let Some((before, chunk, after)) = top.split(index, kept)? else { return Ok(None) };
        // SAFETY: a spine gives back only what was put into it.
        unsafe {
            let part =
                |side: Side, part: S| if kept == Some(side.opposite()) { Ok(Self::EMPTY) } else { Self::new(part) };
            Ok(Some((part(Side::Front, before)?, chunk.into_chunk(), part(Side::Back, after)?)))
        }
    }

    /// The same chunks, with a most deeply nested one near the top. A spine that is always shallow gives nothing.
    #[cold]
    pub fn lifted(&self) -> Fallible<Option<Self>> {
        let Some(top) = &self.0 else { return Ok(None) };
        // SAFETY: a spine gives back only what was put into it.
        top.recut(top.owner().deepest())?.map(|spine| unsafe { Self::new(spine) }).transpose()
    }
}

impl<'t, S: Catenable<M>, M: Policy> SpinePtr<'t, S, M> {
    /// Both spines, with the chunks of `seam` between them.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn concat(mut self, mut seam: [Option<Chunk<'t, M>>; 2], mut back: Self) -> Fallible<Self> {
        if self.is_empty() || back.is_empty() {
            let (side, spine): (Side, &mut Self) =
                if self.is_empty() { (Side::Front, &mut back) } else { (Side::Back, &mut self) };
            for turn in [side.opposite(), side] {
                if let Some(chunk) = seam[turn].take() {
                    spine.push(side, chunk)?;
                }
            }
        }
        let mut weight: usize = self.weight().checked_add(back.weight()).or_fault("a chunk does not fit its spine");
        let (front, back): (S, S) = match (self.0, back.0) {
            (Some(front), Some(back)) => (front.into_inner(), back.into_inner()),
            (None, only) | (only, None) => return Ok(Self(only, PhantomData)),
        };
        // SAFETY: they go into the result.
        let [first, second] = seam.map(|chunk| chunk.map(|chunk| unsafe { Self::admit(chunk, &mut weight) }));
        let between: Three<M> = (first, second, None);
        // SAFETY: a spine gives back only what was put into it, or into the other operand.
        unsafe { Self::new(front.concat_around(between, back)?) }
    }
}

impl<S, M: Storage> Clone for SpinePtr<'_, S, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

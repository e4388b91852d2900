//! Nodes of any type. A node's header lists the words that own its children, so one copy of the code clones, frees
//! and searches them all.

use core::alloc::Layout;
use core::mem::{self, ManuallyDrop};
use core::ptr::NonNull;

use super::owner::{Header, NESTING_SHIFT, Owner, Role};
use super::source::Purpose;
use super::{Count, Fallible, Graveyard, Source, Storage};

/// The most words that follow a node's header.
pub(super) const MOST_WORDS: usize = 15;

/// A node's children in the order of the sequence, four bits each, starting from the lowest.
///
/// An entry is a *place*: the number of the word that owns the child, counted from one. The entry after a body is
/// the place of the tail that belongs in its hole, or zero if this node holds none.
#[derive(Clone, Copy)]
pub(super) struct Plan(pub u64);

impl Plan {
    /// Twelve entries: a red level of a deque has ten items, a body and a tail.
    pub const BITS: u32 = 48;

    /// Takes the first entry off.
    #[inline]
    pub fn next(&mut self) -> usize {
        let entry: u64 = self.0 & 15;
        self.0 >>= 4;
        entry as usize
    }

    #[inline(always)]
    pub fn for_each_place(mut self, mut each: impl FnMut(usize)) {
        while self.0 != 0 {
            match self.next() {
                0 => {}
                place => each(place),
            }
        }
    }
}

/// The part of a node's form that is fixed: its role, and how many words follow the header.
#[derive(Clone, Copy)]
pub(super) struct Frame(u32);

impl Frame {
    const SHIFT: u32 = Plan::BITS - 32;

    pub const fn new(role: Role, words: usize) -> Self {
        assert!(words <= MOST_WORDS, "a node is too large");
        Self((role as u32) << Role::SHIFT | (words as u32) << Self::SHIFT)
    }

    #[inline]
    fn words(self) -> usize {
        (self.0 >> Self::SHIFT & 15) as usize
    }

    #[inline]
    fn layout<M: Storage>(self) -> Layout {
        const { assert!(align_of::<Header<M>>() <= size_of::<usize>()) };
        let size: usize = size_of::<Header<M>>() + self.words() * size_of::<usize>();
        // SAFETY: the size of a word is a power of two, and a node is small.
        unsafe { Layout::from_size_align_unchecked(size, size_of::<usize>()) }
    }
}

/// These are for the header of a node.
impl<M: Storage> Header<M> {
    #[inline]
    pub(super) fn plan(&self) -> Plan {
        Plan((u64::from(self.form[1]) << 32 | u64::from(self.form[0])) & ((1 << Plan::BITS) - 1))
    }

    #[inline]
    fn frame(&self) -> Frame {
        Frame(self.form[1] & 0xff << Frame::SHIFT)
    }

    /// `deepest` is the greatest nesting among them.
    #[inline]
    pub(super) fn set_children(&mut self, plan: Plan, deepest: u8) {
        let nesting: u8 = deepest.saturating_add((self.form[1] >> Role::SHIFT & 3) as u8);
        self.form = [plan.0 as u32, u32::from(nesting) << NESTING_SHIFT | self.frame().0 | (plan.0 >> 32) as u32];
    }
}

/// The word at `place` of a node.
#[inline]
pub(super) fn word<M: Storage>(node: NonNull<Header<M>>, place: usize) -> *mut usize {
    node.as_ptr().wrapping_add(1).cast::<usize>().wrapping_add(place).wrapping_sub(1)
}

/// A node with only its header written, which lists no children.
#[inline]
pub(super) fn allocate<M: Storage>(frame: Frame) -> Fallible<NonNull<Header<M>>> {
    // SAFETY: the layout starts with a header, so it is not empty.
    unsafe {
        let node: NonNull<Header<M>> = M::Source::allocate(frame.layout::<M>(), Purpose::Node)?.cast();
        node.write(Header { count: M::Count::one(), weight: 0, form: [0, frame.0] });
        Ok(node)
    }
}

/// # Safety
/// `node` is a node that nobody uses again.
#[inline]
unsafe fn release<M: Storage>(node: NonNull<Header<M>>) {
    // SAFETY: `allocate` made it with the layout of this frame.
    unsafe { M::Source::release(node.cast(), node.as_ref().frame().layout::<M>(), Purpose::Node) }
}

/// Adds one to the count of each child, on behalf of a copy of the words of `node`.
#[inline]
fn share_children<M: Storage>(node: &Owner<M>) {
    let words: NonNull<Header<M>> = node.0;
    // SAFETY: the plan lists words that are owners, and our count keeps them unwritten.
    let share = |place: usize| mem::forget(unsafe { &*word(words, place).cast::<Owner<M>>() }.clone());
    node.header().plan().for_each_place(share);
}

/// Lets go of a node whose words have been copied out. The copy then owns the children.
#[inline(never)]
pub(super) fn vacate<M: Storage>(node: Owner<M>) {
    if node.is_unique() {
        // SAFETY: this was the only owner, and it is forgotten.
        unsafe { release(ManuallyDrop::new(node).0) }
    } else {
        // Before `node` drops: another thread may have left it as the last owner.
        share_children(&node);
    }
}

/// Makes `node` the only owner of its node, by copying it if need be.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(super) fn unshare<M: Storage>(node: &mut Owner<M>) -> Fallible<()> {
    if node.is_unique() { Ok(()) } else { replace_by_copy(node) }
}

#[inline(never)]
fn replace_by_copy<M: Storage>(node: &mut Owner<M>) -> Fallible<()> {
    let header: &Header<M> = node.header();
    let copy: NonNull<Header<M>> = allocate(header.frame())?;
    share_children(node);
    // SAFETY: both have this many words. With a count on each child, the copy fits its plan.
    unsafe {
        ((*copy.as_ptr()).weight, (*copy.as_ptr()).form) = (header.weight, header.form);
        word(copy, 1).copy_from_nonoverlapping(word(node.0, 1), header.frame().words());
    }
    *node = Owner(copy);
    Ok(())
}

/// # Safety
/// `node` is a node that has no owner.
#[inline]
pub(super) unsafe fn dismantle<M: Storage>(node: NonNull<Header<M>>, graveyard: &mut Graveyard<M>) {
    // SAFETY: the plan lists each owner once, and they are moved out before the node is released.
    unsafe {
        node.as_ref().plan().for_each_place(|place| graveyard.bury(word(node, place).cast::<Owner<M>>().read()));
        release(node);
    }
}

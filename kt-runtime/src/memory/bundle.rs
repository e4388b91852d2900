//! Neighbours under one wide node, with their positions beside the pointers. A lookup crosses it in one step, and reads
//! no member that it skips.

use core::alloc::Layout;
use core::mem::{self, MaybeUninit};
use core::ptr::{self, NonNull};
use core::slice;

use super::owner::{Header, NESTING_SHIFT, Owner, Role};
use super::source::Purpose;
use super::{Block, Count, Fallible, Graveyard, LONGEST_BLOCK, Part, Source, Storage, Visitor};
use crate::side::Side;

/// The most members of a bundle.
pub const WIDEST_BUNDLE: usize = 32;

/// Bundles are not worth their flash on bare metal.
pub const HAS_BUNDLES: bool = !cfg!(target_os = "none");

/// A block has height zero, and a bundle's members are lower than it is.
const HIGHEST_BUNDLE: u8 = 2;

/// Where a place that holds no member starts: past any position.
const NOWHERE: i32 = i32::MAX;

// `locate` multiplies a position by the number of members.
const _: () = assert!(LONGEST_BLOCK as u64 * (WIDEST_BUNDLE as u64).pow(HIGHEST_BUNDLE as u32 + 1) <= 1 << 32);

/// The first of the header's form is the number of members, and the nesting is the height.
///
/// Invariant: that many places hold members, at least one. `starts` has the position of each, and then `NOWHERE`.
#[repr(C)]
struct Wide<M: Storage> {
    header: Header<M>,
    /// Signed, since every vector unit can compare those.
    starts: [i32; WIDEST_BUNDLE],
    members: [MaybeUninit<Bundle<M>>; WIDEST_BUNDLE],
}

/// Up to `WIDEST_BUNDLE` lower bundles, or a block. Any of them also stands for a higher bundle of itself alone.
///
/// Invariant: by its role, the owner is a `Block<M>` or a `Wide<M>`. It is not empty.
#[repr(transparent)]
pub struct Bundle<M: Storage>(pub(super) Owner<M>);

impl<M: Storage> Wide<M> {
    #[inline]
    fn len(&self) -> usize {
        self.header.form[0] as usize
    }

    #[inline]
    fn members(&self) -> &[Bundle<M>] {
        // SAFETY: that is the invariant.
        unsafe { slice::from_raw_parts(self.members.as_ptr().cast(), self.len()) }
    }

    /// Adds `change` to the positions of the members from `first` on, wrapping.
    #[inline]
    fn displace(&mut self, first: usize, change: usize) {
        let len: usize = self.len();
        self.starts[first..len].iter_mut().for_each(|start| *start = start.wrapping_add(change as i32));
    }

    /// Shares `added`, for which there must be room.
    #[inline(never)]
    fn extend(&mut self, side: Side, added: &[Bundle<M>]) {
        let len: usize = self.len();
        assert!(len + added.len() <= WIDEST_BUNDLE, "the bundle is full");
        let (first, mut start): (usize, usize) = if side == Side::Front { (0, 0) } else { (len, self.header.weight) };
        if side == Side::Front {
            self.starts.copy_within(..len, added.len());
            let places: *mut MaybeUninit<Bundle<M>> = self.members.as_mut_ptr();
            // SAFETY: both ranges are within the array. The places that are left are written below.
            unsafe { places.copy_to(places.add(added.len()), len) };
        }
        for ((place, position), member) in self.members[first..].iter_mut().zip(&mut self.starts[first..]).zip(added) {
            *position = start as i32;
            start += member.weight();
            place.write(member.clone());
        }
        self.header.form[0] += added.len() as u32;
        if side == Side::Front {
            self.displace(added.len(), start);
            start += self.header.weight;
        }
        self.header.weight = start;
    }

    /// Only if it has two members or more.
    #[inline]
    fn pop(&mut self, side: Side) -> Bundle<M> {
        let len: usize = self.len() - 1;
        let places: *mut Bundle<M> = self.members.as_mut_ptr().cast();
        // SAFETY: that place holds a member, and is then written over or no longer counted.
        let member: Bundle<M> = unsafe {
            let member: Bundle<M> = places.add(side.outermost(1, len + 1).start).read();
            if side == Side::Front {
                places.copy_from(places.add(1), len);
            }
            member
        };
        self.header.form[0] -= 1;
        self.header.weight -= member.weight();
        if side == Side::Front {
            self.starts.copy_within(1..=len, 0);
            self.displace(0, member.weight().wrapping_neg());
        }
        self.starts[len] = NOWHERE;
        member
    }

    /// The number of the member that holds `index`, which becomes relative to that member. Past the end, it is the last.
    #[inline(always)]
    fn locate(&self, index: &mut usize) -> usize {
        let (wanted, last): (i32, usize) = ((*index).min(self.header.weight - 1) as i32, WIDEST_BUNDLE - 1);
        // Members that were pushed are equally long. A right guess lets the processor go on before it is checked.
        let mut member: usize = (wanted as u32 * self.header.form[0] / self.header.weight as u32) as usize & last;
        if wanted < self.starts[member] || (member < last && self.starts[member + 1] <= wanted) {
            let later: i32 = self.starts.iter().map(|&start| i32::from(start > wanted)).sum();
            member = (last - later as usize) & last;
        }
        *index -= self.starts[member] as usize;
        member
    }

    /// The place of the first member, as a node counts them.
    const FIRST_PLACE: usize = (mem::offset_of!(Self, members) - size_of::<Header<M>>()) / size_of::<usize>() + 1;
}

/// A node that shares all in `parts`, which is one member at least.
#[inline(never)]
fn wide<M: Storage>(parts: &[&[Bundle<M>]], height: u8) -> Fallible<Owner<M>> {
    let form: [u32; 2] = [0, (Role::Bundle as u32) << Role::SHIFT | u32::from(height) << NESTING_SHIFT];
    // SAFETY: the layout is not empty. Once all but the places are written, it is a node that only we reach.
    unsafe {
        let node: NonNull<Wide<M>> = M::Source::allocate(Layout::new::<Wide<M>>(), Purpose::Node)?.cast();
        (&raw mut (*node.as_ptr()).header).write(Header { count: M::Count::one(), weight: 0, form });
        (&raw mut (*node.as_ptr()).starts).write([NOWHERE; WIDEST_BUNDLE]);
        parts.iter().for_each(|part| (*node.as_ptr()).extend(Side::Back, part));
        Ok(Owner(node.cast()))
    }
}

/// The place, as a node counts them, of the member that holds `index`, which becomes relative to that member.
///
/// # Safety
/// `node` is a bundle's, live and unwritten.
#[inline(always)]
pub(super) unsafe fn locate<M: Storage>(node: NonNull<Header<M>>, index: &mut usize) -> usize {
    // SAFETY: the caller vouches for it.
    Wide::<M>::FIRST_PLACE + unsafe { node.cast::<Wide<M>>().as_ref() }.locate(index)
}

/// The member at `place` gains `change` elements, wrapping.
///
/// # Safety
/// `node` is a bundle's that only the caller reaches, and `locate` gave the place.
#[inline]
pub(super) unsafe fn resize<M: Storage>(node: NonNull<Header<M>>, place: usize, change: usize) {
    // SAFETY: the caller vouches for it.
    unsafe { node.cast::<Wide<M>>().as_mut() }.displace(place - Wide::<M>::FIRST_PLACE + 1, change);
}

/// Another node with the same members, or nothing if `node` is no bundle's.
#[inline]
pub(super) fn copy<M: Storage>(node: &Owner<M>) -> Option<Fallible<Owner<M>>> {
    as_wide(node).map(|node| wide(&[node.members()], node.header.nesting()))
}

#[inline]
fn as_wide<M: Storage>(owner: &Owner<M>) -> Option<&Wide<M>> {
    // SAFETY: the role tells the type, and our count keeps it unwritten.
    owner.header().is_bundle().then(|| unsafe { owner.0.cast::<Wide<M>>().as_ref() })
}

/// # Safety
/// `node` is a bundle's that has no owner.
#[inline(never)]
pub(super) unsafe fn dismantle<M: Storage>(node: NonNull<Header<M>>, graveyard: &mut Graveyard<M>) {
    // SAFETY: each member is moved out once, and `wide` allocated the node with this layout.
    unsafe {
        node.cast::<Wide<M>>().as_ref().members().iter().for_each(|member| graveyard.bury(ptr::read(member).0));
        M::Source::release(node.cast(), Layout::new::<Wide<M>>(), Purpose::Node);
    }
}

/// Each `height` is that of the bundle as its holder sees it: one or two, and above that of any member.
impl<M: Storage> Bundle<M> {
    /// Shares all in `parts`, which must fit.
    #[inline]
    pub(crate) fn of(parts: &[&[Self]], height: u8) -> Fallible<Option<Self>> {
        let mut members = parts.iter().copied().flatten();
        Ok(match (members.next(), members.next()) {
            (only, None) => only.cloned(),
            _ => Some(Self(wide(parts, height)?)),
        })
    }

    #[inline]
    pub(crate) fn weight(&self) -> usize {
        self.0.header().weight
    }

    #[inline]
    fn node(&self, height: u8) -> Option<&Wide<M>> {
        as_wide(&self.0).filter(|node| node.header.nesting() == height)
    }

    #[inline]
    pub(crate) fn members(&self, height: u8) -> &[Self] {
        self.node(height).map_or(slice::from_ref(self), Wide::members)
    }

    /// Only for one of height zero.
    #[inline]
    pub(crate) fn into_block(self) -> Block<M> {
        assert!(!self.0.header().is_bundle(), "a bundle stands in the place of a block");
        Block(self.0)
    }

    /// The node, for writing. It is made or copied if need be.
    #[inline]
    fn unshare(&mut self, height: u8) -> Fallible<&mut Wide<M>> {
        if self.node(height).is_none() || !self.0.is_unique() {
            self.0 = wide(&[self.members(height)], height)?;
        }
        // SAFETY: it is a node, and this is its only owner.
        Ok(unsafe { self.0.0.cast::<Wide<M>>().as_mut() })
    }

    /// There must be room. If it fails, nothing has changed.
    #[inline(never)]
    pub(crate) fn push(&mut self, side: Side, member: Self, height: u8) -> Fallible<()> {
        self.unshare(height).map(|node| node.extend(side, &[member]))
    }

    /// Takes the member at `side`, and leaves nothing if that was the last. If it fails, nothing has changed.
    #[inline(never)]
    pub(crate) fn pop(held: &mut Option<Self>, side: Side, height: u8) -> Fallible<Option<Self>> {
        let Some(bundle) = held else { return Ok(None) };
        if let [last] = bundle.members(height) {
            let last: Self = last.clone();
            *held = None;
            return Ok(Some(last));
        }
        Ok(Some(bundle.unshare(height)?.pop(side)))
    }

    /// Cuts around the member that holds `index`, which becomes relative to that member.
    #[inline(never)]
    pub(crate) fn split(&self, index: &mut usize, height: u8) -> Fallible<(Option<Self>, Self, Option<Self>)> {
        let (members, at): (&[Self], usize) =
            (self.members(height), self.node(height).map_or(0, |node| node.locate(index)));
        Ok((Self::of(&[&members[..at]], height)?, members[at].clone(), Self::of(&[&members[at + 1..]], height)?))
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn node_ref(&self) -> super::NodeRef<'_, M> {
        super::NodeRef::of(&self.0)
    }

    /// The stated position of each member. A block has none.
    #[cfg(feature = "alloc")]
    pub(crate) fn starts(&self) -> &[i32] {
        as_wide(&self.0).map_or(&[], |node| &node.starts[..node.len()])
    }
}

impl<M: Storage> From<Block<M>> for Bundle<M> {
    #[inline]
    fn from(block: Block<M>) -> Self {
        Self(block.0)
    }
}

impl<M: Storage> Clone for Bundle<M> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

// SAFETY: it is one owner.
unsafe impl<M: Storage> Part for Bundle<M> {
    type Storage = M;

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        visitor.bundle(self);
    }
}

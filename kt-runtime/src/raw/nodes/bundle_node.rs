//! How a bundle lies in memory: its members, with their positions beside the pointers. A lookup crosses it in one step,
//! and reads no member that it skips.

use core::alloc::Layout;
use core::mem::{self, MaybeUninit};
use core::ptr::NonNull;
use core::slice;

use crate::raw::chunks::LONGEST_CHUNK;
use crate::raw::fault::{OrFault, ensure};
use crate::raw::memory::{Allocation, Fallible, Header, Purpose, Role, Storage, Tag};
use crate::raw::side::Side;

/// The most members of a bundle.
pub const WIDEST_BUNDLE: usize = 32;

/// A chunk has height zero, and a bundle's members are lower than it is.
const HIGHEST_BUNDLE: u8 = 2;

/// Where a place that holds no member starts: past any position.
const NOWHERE: i32 = i32::MAX;

// `locate` multiplies a position by the number of members.
const _: () = assert!(LONGEST_CHUNK as u64 * (WIDEST_BUNDLE as u64).pow(HIGHEST_BUNDLE as u32 + 1) <= 1 << 32);

/// What a bundle's header says of it. The nesting is its height.
#[repr(C)]
struct Width {
    members: u16,
    unused: [u16; 2],
}

/// `X` is a pointer to a member: an owning one while the bundle lives, and a raw one while it is freed.
///
/// Invariant: the first places hold members, as many as the width says. `starts` has the position of each, and then
/// `NOWHERE`.
#[repr(C)]
pub(super) struct BundleNode<X, M: Storage> {
    header: Header<M, Width>,
    /// Signed, since every vector unit can compare those.
    starts: [i32; WIDEST_BUNDLE],
    members: [MaybeUninit<X>; WIDEST_BUNDLE],
}

impl<M: Storage> Header<M> {
    #[inline]
    pub(in crate::raw) fn is_bundle(&self) -> bool {
        M::ALLOWS_BUNDLES && self.has_role(Role::Bundle)
    }
}

impl<X, M: Storage> BundleNode<X, M> {
    pub const LAYOUT: Layout = Layout::new::<Self>();

    /// The place of the first member, as other nodes count their words.
    pub const FIRST_PLACE: usize = (mem::offset_of!(Self, members) - size_of::<Header<M>>()) / size_of::<usize>() + 1;

    /// With one owner, and no member yet.
    #[inline]
    pub fn allocate(height: u8) -> Fallible<NonNull<Self>> {
        ensure(M::ALLOWS_BUNDLES && (1..=HIGHEST_BUNDLE).contains(&height), "a bundle is too high for this target");
        let header: Header<M, Width> =
            Header { nesting: height, ..Header::new(Tag::new(Role::Bundle, 0), Width { members: 0, unused: [0; 2] }) };
        let node = || Self {
            header,
            starts: [NOWHERE; WIDEST_BUNDLE],
            members: [const { MaybeUninit::uninit() }; WIDEST_BUNDLE],
        };
        Allocation::<M>::starting_with(Self::LAYOUT, Purpose::Node, node)
    }

    #[inline]
    fn width(&self) -> usize {
        self.header.details.members.into()
    }

    #[inline]
    pub fn members(&self) -> &[X] {
        // SAFETY: that is the invariant.
        unsafe { slice::from_raw_parts(self.members.as_ptr().cast(), self.width()) }
    }

    pub fn starts(&self) -> &[i32] {
        &self.starts[..self.width()]
    }

    /// Adds `change` to the positions of the members from `first` on, wrapping.
    ///
    /// # Safety
    /// That makes them true.
    #[inline]
    pub unsafe fn displace(&mut self, first: usize, change: usize) {
        let width: usize = self.width();
        self.starts[first..width].iter_mut().for_each(|start| *start = start.wrapping_add(change as i32));
    }

    /// Adds members at the back, each with its weight. Panics if there is no room.
    ///
    /// # Safety
    /// The weights are true, and the members are lower than this bundle.
    #[inline]
    pub unsafe fn extend(&mut self, added: impl ExactSizeIterator<Item = (X, usize)>) {
        let (mut width, mut end): (usize, usize) = (self.width(), self.header.weight);
        ensure(width + added.len() <= WIDEST_BUNDLE, "the bundle is full");
        for ((place, start), (member, weight)) in
            self.members[width..].iter_mut().zip(&mut self.starts[width..]).zip(added)
        {
            (*place, *start) = (MaybeUninit::new(member), end as i32);
            (width, end) = (width + 1, end + weight);
        }
        (self.header.details.members, self.header.weight) = (width as u16, end);
    }

    /// # Safety
    /// As for [`extend`](Self::extend).
    #[inline]
    pub unsafe fn push_front(&mut self, member: X, weight: usize) {
        let width: usize = self.width();
        ensure(width < WIDEST_BUNDLE, "the bundle is full");
        self.starts.copy_within(..width, 1);
        self.members[..=width].rotate_right(1);
        (self.members[0], self.starts[0]) = (MaybeUninit::new(member), 0);
        self.header.details.members += 1;
        self.header.weight += weight;
        // SAFETY: the others have moved by as much.
        unsafe { self.displace(1, weight) };
    }

    /// # Safety
    /// `weigh` tells a member's true weight.
    #[inline]
    pub unsafe fn pop(&mut self, side: Side, weigh: impl Fn(&X) -> usize) -> X {
        let width: usize = self.width().checked_sub(1).or_fault("a bundle has members");
        // SAFETY: that place holds a member, and is then written over or no longer counted.
        let member: X = unsafe { self.members[side.facing(0, width).0].assume_init_read() };
        self.header.details.members -= 1;
        self.header.weight -= weigh(&member);
        if side == Side::Front {
            self.starts.copy_within(1..=width, 0);
            self.members[..=width].rotate_left(1);
            // SAFETY: the others have moved by as much.
            unsafe { self.displace(0, weigh(&member).wrapping_neg()) };
        }
        self.starts[width] = NOWHERE;
        member
    }

    /// The member that holds `index`, as [`locate`](Self::locate) finds it.
    #[inline(always)]
    pub fn member_at(&self, index: &mut usize) -> &X {
        &self.members()[self.locate(index)]
    }

    /// The number of the member that holds `index`, which becomes relative to that member. Past the end, it is the last.
    #[inline(always)]
    pub fn locate(&self, index: &mut usize) -> usize {
        debug_assert!(self.header.has_role(Role::Bundle) && self.width() > 0);
        let (wanted, last): (i32, usize) = ((*index).min(self.header.weight - 1) as i32, WIDEST_BUNDLE - 1);
        // Members that were pushed are equally long. A right guess lets the processor go on before it is checked.
        let mut member: usize = (wanted as u32 * self.width() as u32 / self.header.weight as u32) as usize & last;
        if wanted < self.starts[member] || (member < last && self.starts[member + 1] <= wanted) {
            let later: i32 = self.starts.iter().map(|&start| i32::from(start > wanted)).sum();
            member = (last - later as usize) & last;
        }
        *index -= self.starts[member] as usize;
        member
    }
}

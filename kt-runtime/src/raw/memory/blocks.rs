//! The pool of a declaration with a capacity. Its blocks have two fixed sizes, so it cannot fragment.
//!
//! A chunk always takes a large block. Anything else takes a small one if it fits. When only the reserve is left of
//! those, it may borrow a large one. Only so many are ever lent, so the rest are always there for what needs them.

use core::alloc::Layout;
use core::cell::{RefCell, UnsafeCell};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use critical_section::Mutex;

use super::source::{Fallible, NoMemory, Purpose, Source};
use super::usage::{Metered, PoolUsage};
use crate::error::Error;

/// The alignment of the arena and of every block, and so room for a link.
pub const BLOCK_ALIGN: usize = 8;

/// So many blocks of one size.
#[derive(Clone, Copy)]
pub struct Class {
    pub size: usize,
    pub count: usize,
}

impl Class {
    pub const fn bytes(self) -> usize {
        self.size.saturating_mul(self.count)
    }
}

/// How an arena is divided: padding, the large blocks, and the small ones.
///
/// Invariant: `align` is a power of two, and a multiple of `BLOCK_ALIGN`. It divides the large size, and `BLOCK_ALIGN` the
/// small one. Neither size is zero. With the most padding that `align` can need, all fit in `bytes`.
#[derive(Clone, Copy)]
pub struct Blocks {
    bytes: usize,
    align: usize,
    large: Class,
    small: Class,
    /// The most large blocks that stand in for small ones at a time.
    lendable: usize,
    /// How many small blocks only a node may take.
    reserve: usize,
}

impl Blocks {
    pub(crate) const fn new(
        bytes: usize,
        align: usize,
        [large, small]: [Class; 2],
        lendable: usize,
        reserve: usize,
    ) -> Self {
        assert!(align.is_power_of_two() && align >= BLOCK_ALIGN && large.size > 0 && small.size > 0);
        assert!(large.size % align == 0 && small.size % BLOCK_ALIGN == 0);
        assert!(Self::bytes_for(align, [large, small]) <= bytes && bytes < usize::MAX);
        Self { bytes, align, large, small, lendable, reserve }
    }

    /// The smallest arena that holds these.
    pub(crate) const fn bytes_for(align: usize, [large, small]: [Class; 2]) -> usize {
        large.bytes().saturating_add(small.bytes()).saturating_add(align - BLOCK_ALIGN)
    }

    pub const fn bytes(self) -> usize {
        self.bytes
    }

    fn is_small(&self, layout: Layout, purpose: Purpose) -> bool {
        purpose != Purpose::Chunk && layout.size() <= self.small.size && layout.align() <= BLOCK_ALIGN
    }
}

type Link = Option<NonNull<u8>>;

/// The blocks of one class.
///
/// Invariant: the list holds blocks of this class that nobody has, each of which starts with the link to the next. While
/// it is empty, just the first `taken` blocks have holders.
struct Stock {
    returned: Link,
    taken: usize,
}

impl Stock {
    /// # Safety
    /// `first` starts the blocks of `class`, which is the same at each call. Fewer than all of them are taken.
    unsafe fn take(&mut self, first: NonNull<u8>, class: Class) -> NonNull<u8> {
        // SAFETY: that is the invariant.
        let block: NonNull<u8> = unsafe {
            match self.returned {
                Some(block) => {
                    self.returned = block.cast::<Link>().read();
                    block
                }
                None => first.add(self.taken * class.size),
            }
        };
        self.taken += 1;
        block
    }

    /// # Safety
    /// `block` came from `take`, and is not used again.
    unsafe fn give_back(&mut self, block: NonNull<u8>) {
        // SAFETY: it is ours again, and any block has the size and the alignment of a link.
        unsafe { block.cast::<Link>().write(self.returned.replace(block)) };
        self.taken -= 1;
    }
}

struct State {
    large: Stock,
    small: Stock,
    /// How many of the large blocks that are taken stand in for small ones.
    lent: usize,
    high_water: usize,
}

impl State {
    fn used(&self, blocks: &Blocks) -> usize {
        self.large.taken * blocks.large.size + self.small.taken * blocks.small.size
    }
}

#[repr(C, align(8))]
struct Arena<Bytes: ?Sized>(UnsafeCell<Bytes>);

/// All zeros or uninitialised at first, so it costs no flash and needs no setting up.
pub struct BlockPool<Bytes: ?Sized = [MaybeUninit<u8>]> {
    state: Mutex<RefCell<State>>,
    arena: Arena<Bytes>,
}

pub type BlockPoolOf<const BYTES: usize> = BlockPool<[MaybeUninit<u8>; BYTES]>;

// SAFETY: the state is used only in a critical section, and each block of the arena by its one holder.
unsafe impl<const BYTES: usize> Sync for BlockPoolOf<BYTES> {}

impl<const BYTES: usize> BlockPoolOf<BYTES> {
    #[expect(clippy::new_without_default, reason = "only a static can be used")]
    pub const fn new() -> Self {
        const UNTOUCHED: Stock = Stock { returned: None, taken: 0 };
        const { assert!(align_of::<Arena<()>>() == BLOCK_ALIGN && size_of::<Link>() <= BLOCK_ALIGN) };
        Self {
            state: Mutex::new(RefCell::new(State { large: UNTOUCHED, small: UNTOUCHED, lent: 0, high_water: 0 })),
            arena: Arena(UnsafeCell::new([MaybeUninit::uninit(); BYTES])),
        }
    }
}

impl BlockPool {
    fn locked<R>(&self, action: impl FnOnce(&mut State) -> R) -> R {
        critical_section::with(|section| action(&mut self.state.borrow_ref_mut(section)))
    }

    /// The first large block, and the first small one.
    ///
    /// # Safety
    /// The arena has the bytes of `blocks`.
    #[inline]
    unsafe fn firsts(&self, blocks: &Blocks) -> [NonNull<u8>; 2] {
        let arena: NonNull<u8> = NonNull::from(&self.arena.0).cast();
        let padding: usize = arena.addr().get().wrapping_neg() & (blocks.align - 1);
        // SAFETY: `blocks` allows for that padding, and for both classes.
        unsafe { [arena.add(padding), arena.add(padding + blocks.large.bytes())] }
    }

    /// # Safety
    /// The arena has the bytes of `blocks`, and those are the same at each call.
    #[inline(never)]
    unsafe fn allocate(&self, blocks: &Blocks, layout: Layout, purpose: Purpose) -> Fallible<NonNull<u8>> {
        // SAFETY: the caller's promise is passed on.
        let [large, small]: [NonNull<u8>; 2] = unsafe { self.firsts(blocks) };
        let is_small: bool = blocks.is_small(layout, purpose);
        let fits_large: bool = layout.size() <= blocks.large.size && layout.align() <= blocks.align;
        self.locked(|state| {
            let free_small: usize = blocks.small.count - state.small.taken;
            let has_large: bool =
                fits_large && state.large.taken < blocks.large.count && (!is_small || state.lent < blocks.lendable);
            // The reserve is a node's last resort, since nothing else is granted until it is whole again.
            let is_node: bool = purpose == Purpose::Node;
            let kept: usize = if is_node && !has_large { 0 } else { blocks.reserve };
            let block: NonNull<u8> = if is_small && free_small > kept {
                // SAFETY: one is free.
                unsafe { state.small.take(small, blocks.small) }
            } else if has_large && (is_node || free_small >= kept) {
                state.lent += usize::from(is_small);
                // SAFETY: one is free.
                unsafe { state.large.take(large, blocks.large) }
            } else {
                return Err(NoMemory);
            };
            state.high_water = state.high_water.max(state.used(blocks));
            Ok(block)
        })
    }

    /// # Safety
    /// `block` came from this pool's `allocate` with these arguments, and is not used again.
    #[inline(never)]
    unsafe fn release(&self, blocks: &Blocks, block: NonNull<u8>, layout: Layout, purpose: Purpose) {
        // SAFETY: `allocate` was promised the size of the arena. The address tells which stock the block came from.
        unsafe {
            let [large, small]: [NonNull<u8>; 2] = self.firsts(blocks);
            // The holder's pointer may reach only a part of the block.
            let block: NonNull<u8> = large.with_addr(block.addr());
            self.locked(|state| {
                let is_large: bool = block < small;
                state.lent -= usize::from(is_large && blocks.is_small(layout, purpose));
                if is_large { &mut state.large } else { &mut state.small }.give_back(block);
            });
        }
    }
}

/// Implemented by the policy of a declaration with `capacity`.
///
/// # Safety
/// `pool` always gives the same one, which has the bytes of `BLOCKS` and serves no other policy.
pub unsafe trait HasBlocks: 'static {
    const BLOCKS: Blocks;
    fn pool() -> &'static BlockPool;
}

/// The blocks of `P`.
pub struct InBlocks<P>(PhantomData<P>);

impl<P: HasBlocks> InBlocks<P> {
    fn free_small() -> usize {
        P::BLOCKS.small.count - P::pool().locked(|state| state.small.taken)
    }
}

// SAFETY: the stocks hand out disjoint blocks of a static arena that fit the layout, under a critical section.
unsafe impl<P: HasBlocks> Source for InBlocks<P> {
    const CHUNK_BYTES: usize = P::BLOCKS.large.size;
    const REFUSAL: Error = Error::PoolExhausted;
    const IS_POOL: bool = true;
    const HAS_RESERVE: bool = P::BLOCKS.reserve > 0;

    unsafe fn allocate(layout: Layout, purpose: Purpose) -> Fallible<NonNull<u8>> {
        // SAFETY: that is the contract of `HasBlocks`.
        unsafe { P::pool().allocate(&P::BLOCKS, layout, purpose) }
    }

    unsafe fn release(block: NonNull<u8>, layout: Layout, purpose: Purpose) {
        // SAFETY: the caller's promise is passed on, to the same pool by the contract of `HasBlocks`.
        unsafe { P::pool().release(&P::BLOCKS, block, layout, purpose) }
    }

    fn restore_reserve() -> Fallible<()> {
        if Self::HAS_RESERVE && Self::free_small() < P::BLOCKS.reserve { Err(NoMemory) } else { Ok(()) }
    }
}

impl<P: HasBlocks> Metered for InBlocks<P> {
    const FIXED_BLOCK: Option<usize> = Some(P::BLOCKS.large.size);

    fn usage() -> PoolUsage {
        let (used, high_water): (usize, usize) = P::pool().locked(|state| (state.used(&P::BLOCKS), state.high_water));
        let reserved: usize = Self::free_small().min(P::BLOCKS.reserve) * P::BLOCKS.small.size;
        PoolUsage { capacity: P::BLOCKS.bytes, used, high_water, reserved }
    }
}

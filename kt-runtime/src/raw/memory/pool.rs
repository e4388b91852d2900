//! A static pool: a two-level segregated-fit allocator, whose steps take constant time, in a critical section.

use core::alloc::Layout;
use core::cell::{RefCell, UnsafeCell};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use critical_section::Mutex;
use rlsf::{GRANULARITY, Tlsf};

use super::header::MOST_WORDS;
use super::source::{Fallible, NoMemory, Purpose, Source};
use super::usage::{Metered, PoolUsage};
use crate::error::Error;

/// Room for any node: a count, a weight, the other eight bytes of a header, and the words.
type Spare = [usize; 2 + 8 / size_of::<usize>() + MOST_WORDS];

/// Enough blocks for the nodes that a pop builds before it frees the old ones. Most nodes take half a block.
const RESERVE: usize = if size_of::<usize>() > 4 { 24 } else { 20 };
const RESERVE_BYTES: usize = RESERVE * LARGEST_NODE;

/// The sizes end at 256 KiB on a 32-bit target, and at 32 MiB on a 64-bit one.
const SIZE_CLASSES: usize = if size_of::<usize>() > 4 { 20 } else { 14 };

/// The option `pool`.
#[derive(Clone, Copy)]
pub struct PoolSize(usize);

impl PoolSize {
    #[track_caller]
    pub const fn new(bytes: usize) -> Self {
        assert!(bytes >= 256, "this pool is too small to hold anything; write `pool = 256` or more");
        Self(bytes)
    }

    pub const fn bytes(self) -> usize {
        self.0
    }
}

struct State {
    heap: Tlsf<'static, u32, u8, SIZE_CLASSES, 8>,
    has_arena: bool,
    used: usize,
    high_water: usize,
    /// How many nodes are live. Without a spine pops need nothing, so there is no reserve while this is zero.
    nodes: usize,
    /// Blocks of `heap` that hold nothing. The first `spare_count` are `Some`.
    spares: [Option<NonNull<u8>>; RESERVE],
    spare_count: usize,
}

impl State {
    /// Frees one block of the reserve, if there is one.
    fn give_up_spare(&mut self) -> Option<()> {
        self.spare_count = self.spare_count.checked_sub(1)?;
        let spare = self.spares.get_mut(self.spare_count)?.take()?;
        // SAFETY: `restore_reserve` allocated it from this heap as a `Spare`, and it has left the list.
        unsafe { self.heap.deallocate(spare, align_of::<Spare>()) };
        Some(())
    }
}

#[repr(C, align(32))]
struct Arena<Bytes: ?Sized>(UnsafeCell<Bytes>);

/// All zeros or uninitialised at first, so it costs no flash.
pub struct Pool<Bytes: ?Sized = [MaybeUninit<u8>]> {
    state: Mutex<RefCell<State>>,
    arena: Arena<Bytes>,
}

pub type PoolOf<const BYTES: usize> = Pool<[MaybeUninit<u8>; BYTES]>;

// SAFETY: the state is used only in a critical section, and each block of the arena by its one holder.
unsafe impl<const BYTES: usize> Sync for PoolOf<BYTES> {}

impl<const BYTES: usize> PoolOf<BYTES> {
    #[expect(clippy::new_without_default, reason = "only a static can be used")]
    pub const fn new() -> Self {
        let state = State {
            heap: Tlsf::new(),
            has_arena: false,
            used: 0,
            high_water: 0,
            nodes: 0,
            spares: [None; RESERVE],
            spare_count: 0,
        };
        Self { state: Mutex::new(RefCell::new(state)), arena: Arena(UnsafeCell::new([MaybeUninit::uninit(); BYTES])) }
    }
}

/// What a block of `layout` takes from the arena.
fn footprint(layout: Layout) -> usize {
    footprint_of(layout.size(), layout.align())
}

pub const fn footprint_of(size: usize, align: usize) -> usize {
    (size + if align > GRANULARITY / 2 { align } else { GRANULARITY / 2 }).next_multiple_of(GRANULARITY)
}

/// The most that a node takes from the arena.
pub const LARGEST_NODE: usize = footprint_of(size_of::<Spare>(), align_of::<Spare>());

impl Pool {
    fn arena(&self) -> NonNull<[u8]> {
        let bytes = self.arena.0.get();
        NonNull::slice_from_raw_parts(NonNull::from(&self.arena.0).cast(), bytes.len())
    }

    fn locked<R>(&'static self, action: impl FnOnce(&mut State) -> R) -> R {
        critical_section::with(|section| action(&mut self.state.borrow_ref_mut(section)))
    }

    #[inline(never)]
    fn allocate(&'static self, layout: Layout, purpose: Purpose) -> Fallible<NonNull<u8>> {
        if purpose != Purpose::Node {
            self.restore_reserve()?;
        }
        self.locked(|state| {
            if !core::mem::replace(&mut state.has_arena, true) {
                // SAFETY: the arena is static, only this heap uses it, and it is handed over once.
                unsafe { state.heap.insert_free_block_ptr(self.arena()) };
            }
            let mut block = state.heap.allocate(layout);
            if block.is_none() && purpose == Purpose::Node {
                block = state.give_up_spare().and_then(|()| state.heap.allocate(layout));
            }
            let block = block.ok_or(NoMemory)?;
            state.nodes += usize::from(purpose == Purpose::Node);
            state.used += footprint(layout);
            state.high_water = state.high_water.max(state.used);
            Ok(block)
        })
    }

    /// # Safety
    /// `block` came from this pool's `allocate` with this layout and purpose, and is not used again.
    unsafe fn release(&'static self, block: NonNull<u8>, layout: Layout, purpose: Purpose) {
        let mut is_idle = self.locked(|state| {
            // SAFETY: the caller promises that the block came from this heap.
            unsafe { state.heap.deallocate(block, layout.align()) };
            state.used -= footprint(layout);
            state.nodes -= usize::from(purpose == Purpose::Node);
            state.nodes == 0
        });
        // The last node takes the reserve with it. Each step is a critical section of its own, to keep them short.
        while is_idle {
            is_idle = self.locked(|state| state.nodes == 0 && state.give_up_spare().is_some());
        }
    }

    fn restore_reserve(&'static self) -> Fallible<()> {
        let add_spare = |state: &mut State| -> Fallible<bool> {
            let Some(place) = state.spares.get_mut(state.spare_count).filter(|_| state.nodes > 0) else {
                return Ok(false);
            };
            *place = Some(state.heap.allocate(Layout::new::<Spare>()).ok_or(NoMemory)?);
            state.spare_count += 1;
            Ok(true)
        };
        while self.locked(add_spare)? {}
        Ok(())
    }

    /// So that a test sees the peak of one operation.
    #[cfg(feature = "test-hooks")]
    pub fn forget_high_water(&'static self) {
        self.locked(|state| state.high_water = state.used);
    }

    fn usage(&'static self) -> PoolUsage {
        self.locked(|state| PoolUsage {
            capacity: self.arena().len(),
            used: state.used,
            high_water: state.high_water,
            reserved: state.spare_count * LARGEST_NODE,
        })
    }
}

/// Implemented by the policy of a declaration with `pool` and no `capacity`.
///
/// # Safety
/// `pool` always gives the same one.
pub unsafe trait HasArena: 'static {
    const SIZE: PoolSize;
    fn pool() -> &'static Pool;
}

/// The pool of `P`.
pub struct Pooled<P>(PhantomData<P>);

// SAFETY: the heap hands out disjoint blocks of a static arena, under a critical section.
unsafe impl<P: HasArena> Source for Pooled<P> {
    const CHUNK_BYTES: usize = match P::SIZE.0 {
        bytes if bytes < 2 * RESERVE_BYTES => (bytes * 13).div_ceil(32),
        bytes if Self::IS_CRAMPED => bytes / 2,
        // Beside the reserve there is room for only a few headers and nodes.
        bytes => match bytes / if bytes < 4 * RESERVE_BYTES { 16 } else { 32 } {
            512.. => 512,
            share => share,
        },
    };
    const IS_CRAMPED: bool = P::SIZE.0 < 11 * RESERVE_BYTES / 4;
    const REFUSAL: Error = Error::PoolExhausted;
    const IS_POOL: bool = true;
    const HAS_RESERVE: bool = true;
    // rlsf rounds a request up to the start of a size class, and the last class starts at 15/16 of its range.
    const LARGEST_BLOCK: usize = (GRANULARITY << SIZE_CLASSES) / 16 * 15;
    const ROOMIEST_BLOCK: usize = {
        // The last granule ends the arena, and what is left counts only up to the start of its size class.
        let free: usize = (P::SIZE.0 / GRANULARITY - 1) * GRANULARITY;
        let step: usize = 1 << (free.ilog2() - 3);
        free / step * step
    };

    unsafe fn allocate(layout: Layout, purpose: Purpose) -> Fallible<NonNull<u8>> {
        P::pool().allocate(layout, purpose)
    }

    unsafe fn release(block: NonNull<u8>, layout: Layout, purpose: Purpose) {
        // SAFETY: the caller's promise is passed on, to the same pool by the contract of `HasArena`.
        unsafe { P::pool().release(block, layout, purpose) }
    }

    fn restore_reserve() -> Fallible<()> {
        P::pool().restore_reserve()
    }
}

impl<P: HasArena> Metered for Pooled<P> {
    const FIXED_BLOCK: Option<usize> = None;

    fn usage() -> PoolUsage {
        P::pool().usage()
    }
}

//! All that differs on bare metal, where flash and stack count for more than speed. Beyond this, only hints on inlining do.
//!
//! `RUSTFLAGS="--cfg kt_bare_metal"` gives any target these values, so that a host can test them.

const IS_BARE_METAL: bool = cfg!(any(target_os = "none", kt_bare_metal));

/// Whether a spine on the heap keeps its chunks in bundles.
pub const HAS_BUNDLES: bool = !IS_BARE_METAL;

/// Whether operations have the ways that only save time, beside the general one.
pub const HAS_SHORTCUTS: bool = !IS_BARE_METAL;

/// Whether a check that only a mistake in this library can fail has a message and a place of its own.
pub const NAMES_FAULTS: bool = !IS_BARE_METAL || cfg!(debug_assertions);

/// The default size of a chunk on the heap, if its elements need no drop.
#[cfg(feature = "alloc")]
pub const PLAIN_CHUNK_BYTES: usize = if IS_BARE_METAL { 1024 } else { 2048 };

/// How many references `retain` keeps on the stack.
pub const RETAIN_BATCH: usize = if IS_BARE_METAL { 32 } else { 128 };

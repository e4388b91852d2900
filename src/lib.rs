//! Persistent sequences with worst-case O(1) push, pop and concatenation. A clone is a snapshot, and costs O(1).
//!
//! ```
//! use kt_cadeque::{Cadeque, cadeque};
//!
//! let mut queue: Cadeque<u32> = cadeque![1, 2];
//! let snapshot = queue.clone();
//! queue.append(snapshot.pushed_back(3));
//! assert_eq!(queue, [1, 2, 1, 2, 3]);
//! assert_eq!(snapshot, [1, 2]);
//! ```
//!
//! Start at [`Cadeque`]. Each of these types is an alias of [`Sequence`], whose page gives every method with its cost:
//!
//! | | One thread | Several threads |
//! |---|---|---|
//! | With concatenation | [`Cadeque`] | [`SyncCadeque`] |
//! | Without; reverses in O(1) | [`Deque`] | [`SyncDeque`] |
//! | With another chunk size, a capacity or a static pool | [`#[kt_cadeque]`](macro@kt_cadeque) | [`#[kt_cadeque(sync)]`](macro@kt_cadeque) |
//!
//! Versions share memory. [`diff`](Sequence::diff) uses that to find what changed, a [`Patch`] to store that, and [`Summaries`] to keep measures such as
//! line numbers. With the feature `serde`, `with_sharing` saves a history without repeating what is shared.
//!
//! Each ready-made type has a macro, and a module of the same name with its iterators: [`cadeque!`] and
//! [`cadeque::Iter`]. [`Spine`], [`Catenable`] and [`Policy`] are the bounds for code that serves any declaration.
//!
//! The features are `alloc` (default), which the ready-made types need, `pool`, `serde`, `std`, `rayon`, `arbitrary` and `defmt`.
//! The [guide](manual::guide) shows what goes beyond a `VecDeque`, and [Firmware](manual::firmware) how to do without a heap.

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(not(feature = "alloc"), allow(rustdoc::broken_intra_doc_links, reason = "they lead to what needs `alloc`"))]

// The crate `tests` runs the manual's examples, which need every feature.
#[cfg(all(doc, not(doctest)))]
pub mod manual;

#[cfg(feature = "alloc")]
mod macros;
#[cfg(feature = "alloc")]
#[macro_use]
mod methods;

/// Declares a persistent sequence type, with options.
///
/// Put it on a type alias of `Cadeque<T>` or `Deque<T>`; neither needs an import. The alias gets the methods of
/// [`Sequence`]. For the default options, the ready-made `Cadeque` needs no declaration and compiles sooner.
///
/// | Option | Meaning |
/// |---|---|
/// | `sync` | atomic counts: the type is `Send + Sync` when the element is both |
/// | `chunk = N` | at most `N` elements in a chunk, from 1 to 65,536; 1 gives the structure of the papers |
/// | `capacity = N` | at most `N` elements in a value; derives the chunk size, a static pool and the spine; needs the feature `pool` |
/// | `pool = BYTES` | all memory comes from a static pool of this declaration; needs the feature `pool` |
/// | `module = name` | names the generated module, which then has `name::Iter<'a, T>` and an alias for each other iterator |
/// | `crate = path` | where this library is, if it was renamed or re-exported |
///
/// `N` and `BYTES` are constant expressions. What else the generated module holds may change in any release.
///
/// # Examples
/// ```
/// use kt_cadeque::kt_cadeque;
///
/// #[kt_cadeque]
/// type MyQ = Cadeque<u32>;
///
/// #[kt_cadeque(sync, chunk = 16)]
/// pub type Jobs<T> = Cadeque<T>;
///
/// let jobs = Jobs::from([MyQ::from([1, 2]).len()]);
/// assert_eq!(std::thread::spawn(move || jobs[0]).join().unwrap(), 2);
/// ```
pub use kt_macros::kt_cadeque;
#[cfg(not(doc))]
#[doc(hidden)]
pub use kt_runtime::__private;
#[cfg(feature = "std")]
#[doc(inline)]
pub use kt_runtime::Reader;
#[cfg(all(feature = "alloc", feature = "serde"))]
#[doc(inline)]
pub use kt_runtime::with_sharing;
#[doc(inline)]
pub use kt_runtime::{Catenable, Error, Policy, PushError, Sequence, Spine, bounds};
#[cfg(feature = "alloc")]
#[doc(inline)]
pub use kt_runtime::{Change, Diff, Number, Patch, PatchError, Summaries, Summary};
#[doc(inline)]
pub use kt_runtime::{Chunks, ChunksMut, Cursor, CursorMut, Disposal, Drain, ExtractIf, IntoIter, Iter, IterMut};
#[doc(inline)]
pub use kt_runtime::{ChunksOf, DisposalOf, DrainOf, IntoIterOf, IterMutOf, IterOf};
#[cfg(feature = "pool")]
#[doc(inline)]
pub use kt_runtime::{HasPool, PoolCeilings, PoolUsage};
#[cfg(feature = "rayon")]
#[doc(inline)]
pub use kt_runtime::{IntoParIter, ParIter, ParIterMut};

/// On the page of an alias, rustdoc lists each method of the target, in no useful order and whether or not its bounds hold.
/// It does not look through a second alias, so the pages of the ready-made types show only their own tables.
#[cfg(doc)]
#[doc(hidden)]
pub mod __private {
    pub use kt_runtime::__private::*;

    pub type Sequence<T, S, M> = kt_runtime::Sequence<T, S, M>;
}

/// A persistent sequence with worst-case O(1) push, pop and concatenation, for one thread.
///
/// # Examples
/// ```
/// use kt_cadeque::Cadeque;
///
/// let mut q = Cadeque::new();
/// q.push_back(2);
/// q.push_front(1);
/// let snapshot = q.clone();
/// q.append(snapshot.clone());
/// assert_eq!(q.pop_front(), Some(1));
/// assert_eq!(q, [2, 1, 2]);
/// assert_eq!(snapshot, [1, 2]);
/// ```
#[doc = common_methods!()]
#[doc = concatenating_methods!()]
#[doc = other_methods!()]
#[cfg(feature = "alloc")]
#[kt_cadeque(crate = crate, module = cadeque)]
pub type Cadeque<T> = Cadeque<T>;

/// A [`Cadeque`] that threads can share.
///
/// # Examples
/// ```
/// let q = kt_cadeque::SyncCadeque::from([1, 2]);
/// let snapshot = q.clone();
/// assert_eq!(std::thread::spawn(move || snapshot.pushed_back(3)).join().unwrap(), [1, 2, 3]);
/// assert_eq!(q, [1, 2]);
/// ```
#[doc = common_methods!()]
#[doc = concatenating_methods!()]
#[doc = other_methods!()]
#[cfg(all(feature = "alloc", any(target_has_atomic = "ptr", feature = "pool")))]
#[kt_cadeque(sync, crate = crate, module = sync_cadeque)]
pub type SyncCadeque<T> = Cadeque<T>;

/// Never called. It spares users' crates from compiling these two spines.
#[cfg(all(feature = "alloc", not(target_os = "none"), target_has_atomic = "ptr"))]
#[doc(hidden)]
#[inline(never)]
pub fn __compile_spines() -> [[*const (); 15]; 2] {
    [
        __private::compile_here::<cadeque::Spine, cadeque::ThisPolicy>(),
        __private::compile_here::<sync_cadeque::Spine, sync_cadeque::ThisPolicy>(),
    ]
}

/// A persistent deque without concatenation, for one thread. It reverses in O(1), and always indexes in O(log n).
///
/// To concatenate, or to insert or remove in the middle, take a [`Cadeque`].
///
/// # Examples
/// ```
/// let mut window = kt_cadeque::Deque::from([1, 2, 3]);
/// window.reverse();
/// assert_eq!(window.pop_front(), Some(3));
/// ```
#[doc = common_methods!()]
#[doc = other_methods!()]
#[cfg(feature = "alloc")]
#[kt_cadeque(crate = crate, module = deque)]
pub type Deque<T> = Deque<T>;

/// A [`Deque`] that threads can share.
///
/// # Examples
/// ```
/// let window = kt_cadeque::SyncDeque::from([1, 2]);
/// assert_eq!(std::thread::spawn(move || window.len()).join().unwrap(), 2);
/// ```
#[doc = common_methods!()]
#[doc = other_methods!()]
#[cfg(all(feature = "alloc", any(target_has_atomic = "ptr", feature = "pool")))]
#[kt_cadeque(sync, crate = crate, module = sync_deque)]
pub type SyncDeque<T> = Deque<T>;

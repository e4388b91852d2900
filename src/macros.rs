//! A macro for each ready-made type.

/// Makes a [`Cadeque`](crate::Cadeque), as `vec!` makes a `Vec`.
/// `cadeque![x; n]` takes O(log n) time and memory.
///
/// # Examples
/// ```
/// use kt_cadeque::{Cadeque, cadeque};
///
/// let q: Cadeque<u8> = cadeque![1, 2, 3];
/// assert_eq!((q.len(), cadeque![7; 2].to_vec()), (3, vec![7, 7]));
/// ```
#[macro_export]
macro_rules! cadeque {
    () => {
        $crate::Cadeque::new()
    };
    ($element:expr; $count:expr) => {
        $crate::Cadeque::from_elem($element, $count)
    };
    ($($element:expr),+ $(,)?) => {
        $crate::Cadeque::__from_array([$($element),+])
    };
}

/// Makes a [`SyncCadeque`](crate::SyncCadeque), as `vec!` makes a `Vec`.
/// `sync_cadeque![x; n]` takes O(log n) time and memory.
///
/// # Examples
/// ```
/// use kt_cadeque::{SyncCadeque, sync_cadeque};
///
/// let q: SyncCadeque<u8> = sync_cadeque![1, 2, 3];
/// assert_eq!((q.len(), sync_cadeque![7; 2].to_vec()), (3, vec![7, 7]));
/// ```
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
#[macro_export]
macro_rules! sync_cadeque {
    () => {
        $crate::SyncCadeque::new()
    };
    ($element:expr; $count:expr) => {
        $crate::SyncCadeque::from_elem($element, $count)
    };
    ($($element:expr),+ $(,)?) => {
        $crate::SyncCadeque::__from_array([$($element),+])
    };
}

/// Makes a [`Deque`](crate::Deque), as `vec!` makes a `Vec`.
///
/// # Examples
/// ```
/// use kt_cadeque::{Deque, deque};
///
/// let q: Deque<u8> = deque![1, 2, 3];
/// assert_eq!((q.len(), deque![7; 2].to_vec()), (3, vec![7, 7]));
/// ```
#[macro_export]
macro_rules! deque {
    () => {
        $crate::Deque::new()
    };
    ($element:expr; $count:expr) => {
        $crate::Deque::__repeat($element, $count)
    };
    ($($element:expr),+ $(,)?) => {
        $crate::Deque::__from_array([$($element),+])
    };
}

/// Makes a [`SyncDeque`](crate::SyncDeque), as `vec!` makes a `Vec`.
///
/// # Examples
/// ```
/// use kt_cadeque::{SyncDeque, sync_deque};
///
/// let q: SyncDeque<u8> = sync_deque![1, 2, 3];
/// assert_eq!((q.len(), sync_deque![7; 2].to_vec()), (3, vec![7, 7]));
/// ```
#[cfg(any(target_has_atomic = "ptr", feature = "pool"))]
#[macro_export]
macro_rules! sync_deque {
    () => {
        $crate::SyncDeque::new()
    };
    ($element:expr; $count:expr) => {
        $crate::SyncDeque::__repeat($element, $count)
    };
    ($($element:expr),+ $(,)?) => {
        $crate::SyncDeque::__from_array([$($element),+])
    };
}

//! Each trait that `VecDeque` or one of its iterators has, we have too: auto traits as well.

use std::cell::Cell;
use std::collections::{VecDeque, vec_deque};
use std::fmt::Debug;
use std::hash::Hash;
use std::iter::FusedIterator;
use std::marker::{PhantomData, PhantomPinned};
use std::ops::{Index, IndexMut};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;

use kt_cadeque::{Cadeque, Deque, SyncCadeque, SyncDeque, cadeque, deque, sync_cadeque, sync_deque};
use rayon::prelude::*;
use support::{SmallChunks, small_chunks};

/// Whether a type has a trait: an inherent constant wins over that of a trait, if its bound holds.
macro_rules! has {
    ($Type:ty: $($Trait:tt)*) => {{
        #[allow(dead_code)]
        trait Lacks {
            const HAS: bool = false;
        }
        impl<X> Lacks for X {}
        struct Probe<X>(PhantomData<X>);
        #[allow(dead_code)]
        impl<X: $($Trait)*> Probe<X> {
            const HAS: bool = true;
        }
        <Probe<$Type>>::HAS
    }};
}

macro_rules! traits_of {
    ($Type:ty) => {
        traits_of!($Type: [Send] [Sync] [Unpin] [UnwindSafe] [RefUnwindSafe] [Clone] [Debug] [Default] [PartialEq] [Eq]
            [PartialOrd] [Ord] [Hash] [Iterator] [DoubleEndedIterator] [ExactSizeIterator] [FusedIterator] [IntoIterator]
            [Extend<u8>] [Extend<&'static u8>] [FromIterator<u8>] [From<Vec<u8>>] [From<[u8; 2]>] [Into<Vec<u8>>]
            [Index<usize>] [IndexMut<usize>] [PartialEq<Vec<u8>>] [PartialEq<[u8; 2]>] [PartialEq<&'static [u8]>]
            [PartialEq<&'static [u8; 2]>] [PartialEq<&'static mut [u8]>] [PartialEq<&'static mut [u8; 2]>]
            [std::io::Write] [serde::Serialize] [serde::Deserialize<'static>] [arbitrary::Arbitrary<'static>]
            [IntoParallelIterator] [FromParallelIterator<u8>] [ParallelExtend<u8>] [ParallelExtend<&'static u8>])
    };
    ($Type:ty: $([$($Trait:tt)*])*) => {
        [$((stringify!($($Trait)*), has!($Type: $($Trait)*))),*]
    };
}

/// Without `sync`, nothing crosses threads.
#[track_caller]
fn lacks_none(ours: &[(&str, bool)], theirs: &[(&str, bool)], is_sync: bool) {
    let is_excused = |name: &str| !is_sync && (["Send", "Sync"].contains(&name) || name.contains("Parallel"));
    let lacking =
        ours.iter().zip(theirs).filter(|((name, we_have), (_, they_have))| *they_have && !we_have && !is_excused(name));
    assert_eq!(lacking.map(|((name, _), _)| *name).collect::<Vec<_>>(), [""; 0]);
    assert!(is_sync || ours[..2] == [("Send", false), ("Sync", false)]);
}

macro_rules! compare {
    ($Q:ident, $module:ident, $is_sync:literal) => {
        compare! { $is_sync,
            $Q<u8> => VecDeque<u8>,
            &'static $Q<u8> => &'static VecDeque<u8>,
            &'static mut $Q<u8> => &'static mut VecDeque<u8>,
            $module::Iter<'static, u8> => vec_deque::Iter<'static, u8>,
            $module::IterMut<'static, u8> => vec_deque::IterMut<'static, u8>,
            $module::IntoIter<u8> => vec_deque::IntoIter<u8>,
            $module::Chunks<'static, u8> => vec_deque::Iter<'static, u8>: [ExactSizeIterator]
        }
        assert!(has!($module::Cursor<'static, u8>: UnwindSafe + RefUnwindSafe + Unpin + Clone + Debug));
        assert!(has!($module::CursorMut<'static, u8>: RefUnwindSafe + Unpin + Debug));
        assert!(has!($module::Disposal<u8>: UnwindSafe + RefUnwindSafe + Debug));
        assert!(has!($Q<PhantomPinned>: Unpin) && !has!($Q<Cell<u8>>: RefUnwindSafe) && !has!($Q<Rc<u8>>: Send));
    };
    ($is_sync:literal, $($Ours:ty => $Theirs:ty $(: [$Excused:ident])?),*) => {$(
        let theirs = traits_of!($Theirs).map(|(name, has)| (name, has $(&& name != stringify!($Excused))?));
        lacks_none(&traits_of!($Ours), &theirs, $is_sync);
    )*};
}

#[test]
fn we_lack_no_trait_of_vec_deque() {
    assert!(traits_of!(VecDeque<u8>).iter().filter(|(_, has)| !has).count() == 4);
    compare!(Cadeque, cadeque, false);
    compare!(SyncCadeque, sync_cadeque, true);
    compare!(Deque, deque, false);
    compare!(SyncDeque, sync_deque, true);
    compare!(SmallChunks, small_chunks, false);
    compare!(false, cadeque::Drain<'static, u8> => vec_deque::Drain<'static, u8>);
    compare!(true, sync_cadeque::Drain<'static, u8> => vec_deque::Drain<'static, u8>);
}

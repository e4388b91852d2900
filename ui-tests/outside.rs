//! Uses the macros, aliases, bounds and features from a crate outside the checkout. `.ci/run consumer` builds it.

#![forbid(warnings, unsafe_code)]

use std::io::{BufRead, Read, Write};

use arbitrary::{Arbitrary, Unstructured};
use kt_cadeque::{Cadeque, Catenable, Policy, Sequence, Spine, SyncCadeque, kt_cadeque};
use kt_cadeque::{cadeque, deque, sync_cadeque, sync_deque};
use rayon::prelude::*;

#[kt_cadeque(chunk = 2, module = mine)]
type Mine<T> = Cadeque<T>;

fn doubled<T: Clone, S: Catenable<M>, M: Policy>(q: &Sequence<T, S, M>) -> Sequence<T, S, M> {
    q.concat(q)
}

fn ends<T, S: Spine<M>, M: Policy>(q: &Sequence<T, S, M>) -> Option<(&T, &T)> {
    q.first().zip(q.last())
}

macro_rules! iterate {
    ($($module:ident: $q:expr),*) => {$({
        let mut q = $q;
        let lent: $module::IterMut<'_, u8> = q.iter_mut();
        lent.for_each(|element| *element += 1);
        let lent: $module::ChunksMut<'_, u8> = q.chunks_mut();
        lent.for_each(|chunk| chunk.iter_mut().for_each(|element| *element *= 2));
        let (all, chunks): ($module::Iter<'_, u8>, $module::Chunks<'_, u8>) = (q.iter(), q.chunks());
        let (mut cursor, owned): ($module::Cursor<'_, u8>, $module::IntoIter<u8>) = (q.cursor(), q.clone().into_iter());
        assert!(all.eq(chunks.flatten()) && owned.eq([4, 6, 8]) && cursor.get(1) == Some(&6));
        assert_eq!((ends(&q), $module::Drain::<u8>::default().len()), (Some((&4, &8)), 0));
        let mut shorter = q.clone();
        shorter.truncate_front(2);
        assert_eq!((q.common_prefix_len(&shorter), q.common_suffix_len(&shorter)), (0, 2));
    })*};
}

fn main() -> std::io::Result<()> {
    iterate!(cadeque: cadeque![1, 2, 3], sync_cadeque: sync_cadeque![1, 2, 3], mine: Mine::from([1, 2, 3]));
    iterate!(deque: deque![1, 2, 3], sync_deque: sync_deque![1, 2, 3]);
    assert_eq!(doubled(&Mine::unit(1)), sync_deque![1; 2].to_vec());

    let (mut pipe, mut line, mut rest) = (Cadeque::new(), String::new(), String::new());
    write!(pipe, "one\ntwo")?;
    pipe.reader().read_line(&mut line)?;
    pipe.reader().read_to_string(&mut rest)?;
    assert_eq!([line, rest], ["one\n", "two"]);

    let mut numbers: SyncCadeque<u32> = (0..1000u32).into_par_iter().collect();
    numbers.par_iter_mut().for_each(|number| *number += 1);
    assert_eq!((numbers.par_iter().sum::<u32>(), numbers.into_par_iter().max()), (500_500, Some(1000)));
    assert_eq!(Cadeque::<u8>::arbitrary(&mut Unstructured::new(&[1, 7, 0])), Ok(cadeque![7]));
    Ok(())
}

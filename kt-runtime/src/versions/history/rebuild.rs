//! Makes a version of its pieces. It edits the version that it copies most from, so the two share as they did before.

use alloc::vec::Vec;
use core::ops::Range;

use super::format::Piece;
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Fallible, NoMemory, Policy};

/// Numbers of pieces, each with the range of the base that it keeps.
type Kept = Vec<(usize, Range<usize>)>;

/// The version that the longest copy is from, and those of the pieces that keep a range of it in its place.
fn kept<E>(pieces: &[Piece<E>], number: usize) -> Option<(usize, Kept)> {
    let copies = pieces.iter().enumerate().filter_map(|(index, piece)| match piece {
        Piece::Copy { version, range } if *version < number => Some((index, *version, range.clone())),
        _ => None,
    });
    let (longest, base, middle): (usize, usize, Range<usize>) = copies.clone().max_by_key(|(.., range)| range.len())?;
    let (mut kept, mut reached): (Kept, usize) = (Vec::new(), 0);
    for (index, version, range) in copies {
        if version == base && range.start >= reached && (index >= longest || range.end <= middle.start) {
            reached = range.end;
            kept.push((index, range));
        }
    }
    Some((base, kept))
}

/// The pieces have been checked: each copy lies within its source, and together they are `len` long.
pub fn rebuilt<T: Clone, S: Catenable<M>, M: Policy>(
    earlier: &[Sequence<T, S, M>],
    pieces: Vec<Piece<Vec<T>>>,
    len: usize,
) -> Fallible<Sequence<T, S, M>> {
    // While it is edited, the value may hold all of the base and all of the pieces.
    let base = kept(&pieces, earlier.len()).filter(|&(base, _)| earlier[base].len().checked_add(len).is_some());
    let (mut value, kept): (Sequence<T, S, M>, Kept) =
        base.map_or((Sequence::new(), Vec::new()), |(base, kept)| (earlier[base].clone(), kept));
    // The value is the pieces so far, which reach up to `done`, and then the base from `passed` on.
    let (base_len, mut kept, mut done, mut passed) = (value.len(), kept.into_iter().peekable(), 0, 0);
    for (index, piece) in pieces.into_iter().enumerate() {
        let next_kept: usize = kept.peek().map_or(base_len, |(_, range)| range.start);
        let unwanted: Range<usize> = done..done + (next_kept - passed);
        passed = next_kept;
        done += match (kept.next_if(|&(kept, _)| kept == index), piece) {
            (Some((_, range)), _) => {
                passed = range.end;
                put(&mut value, unwanted, Vec::new())? + range.len()
            }
            (None, Piece::New(elements)) => put(&mut value, unwanted, elements)?,
            (None, Piece::Copy { version, range }) => {
                let copy = earlier.get(version).unwrap_or(&value).stored.part(range.clone())?;
                value.stored.splice_by_cuts(unwanted, copy, false).map(|_| range.len())?
            }
        };
    }
    put(&mut value, done..done + (base_len - passed), Vec::new())?;
    debug_assert_eq!(value.len(), len);
    Ok(value)
}

/// Puts `elements` in the place of `range`, and returns how many they were.
fn put<T: Clone, S: Catenable<M>, M: Policy>(
    value: &mut Sequence<T, S, M>,
    range: Range<usize>,
    elements: Vec<T>,
) -> Fallible<usize> {
    let count: usize = elements.len();
    if (count > 0 || !range.is_empty()) && !value.stored.replace_in_chunk(range.clone(), &elements)? {
        let mut new: Sequence<T, S, M> = Sequence::new();
        elements.into_iter().try_for_each(|element| new.try_push_back(element).or(Err(NoMemory)))?;
        value.stored.splice_by_cuts(range, new.stored, false)?;
    }
    Ok(count)
}

//! Makes a version of its pieces. It edits the version that it copies most from, so the two share as they did before.

use alloc::vec::Vec;
use core::ops::Range;

use super::format::Piece;
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Fallible, NoMemory, Policy, Typed};
use crate::spine::Layered;
use crate::versions::patch::replace;

/// Numbers of pieces, each with the range of the base that it keeps.
type Kept = Vec<(usize, Range<usize>)>;

/// The version that the longest copy is from, and those of the pieces that keep a range of it in its place.
fn kept<E>(pieces: &[Piece<E>], number: usize) -> Fallible<Option<(usize, Kept)>> {
    let copies = pieces.iter().enumerate().filter_map(|(index, piece)| match piece {
        Piece::Copy { version, range } if *version < number => Some((index, *version, range.clone())),
        _ => None,
    });
    let Some((longest, base, middle)) = copies.clone().max_by_key(|(.., range)| range.len()) else { return Ok(None) };
    let (mut kept, mut reached): (Kept, usize) = (Vec::new(), 0);
    for (index, version, range) in copies {
        if version == base && range.start >= reached && (index >= longest || range.end <= middle.start) {
            reached = range.end;
            kept.try_reserve(1).or(Err(NoMemory))?;
            kept.push((index, range));
        }
    }
    Ok(Some((base, kept)))
}

/// The pieces have been checked: each copy lies within its source, and together they are `len` long.
pub fn rebuilt<T: Clone, S: Catenable<M>, M: Policy>(
    earlier: &[Sequence<T, S, M>],
    pieces: Vec<Piece<Sequence<T, S, M>>>,
    len: usize,
) -> Fallible<Sequence<T, S, M>> {
    // While it is edited, the value may hold all of the base and all of the pieces.
    let base = kept(&pieces, earlier.len())?.filter(|&(base, _)| earlier[base].check_growth(len).is_ok());
    let (mut value, kept): (Sequence<T, S, M>, Kept) =
        base.map_or((Sequence::new(), Vec::new()), |(base, kept)| (earlier[base].clone(), kept));
    // The value is the pieces so far, which reach up to `done`, and then the base from `passed` on.
    let (base_len, mut kept, mut done, mut passed) = (value.len(), kept.into_iter().peekable(), 0, 0);
    for (index, piece) in pieces.into_iter().enumerate() {
        let next_kept: usize = kept.peek().map_or(base_len, |(_, range)| range.start);
        let unwanted: Range<usize> = done..done + (next_kept - passed);
        passed = next_kept;
        let new: Typed<T, Layered<S, M>, M> = match (kept.next_if(|&(kept, _)| kept == index), piece) {
            (Some((_, range)), _) => {
                (passed, done) = (range.end, done + range.len());
                Typed::EMPTY
            }
            (None, Piece::New(elements)) => elements.stored,
            (None, Piece::Copy { version, range }) => earlier.get(version).unwrap_or(&value).stored.part(range)?,
        };
        done += new.len();
        replace(&mut value.stored, unwanted, new)?;
    }
    replace(&mut value.stored, done..done + (base_len - passed), Typed::EMPTY)?;
    value.stored.tighten();
    debug_assert_eq!(value.len(), len);
    Ok(value)
}

//! Parallel work, with rayon. Only the types that threads can share take part.

use std::hint::black_box;

use kt_cadeque::SyncCadeque;
use rayon::prelude::*;

use crate::peers::ImblArc;
use crate::timer::{Timer, on_fresh, on_lasting};

pub fn sum(len: usize) -> Vec<(&'static str, Timer)> {
    let numbers = move || 0..len as u64;
    let ours = |all: &mut SyncCadeque<u64>| _ = black_box(all.par_iter().sum::<u64>());
    let imbl = |all: &mut ImblArc<u64>| _ = black_box(all.par_iter().sum::<u64>());
    vec![
        ("SyncCadeque", on_lasting(len, move || numbers().collect(), ours)),
        ("imbl Arc", on_lasting(len, move || numbers().collect(), imbl)),
    ]
}

/// imbl has no parallel `collect`. Its users join the threads' pieces, or convert a `Vec`.
pub fn collect(len: usize) -> Vec<(&'static str, Timer)> {
    let squares = move || (0..len).into_par_iter().map(|number| (number * number) as u64);
    let push = |mut piece: ImblArc<u64>, square: u64| {
        piece.push_back(square);
        piece
    };
    let by_pieces: Timer = on_fresh(len, squares, move |all| {
        all.fold(ImblArc::new, push).reduce(ImblArc::new, |front, back| front + back)
    });
    let by_vec: Timer = on_fresh(len, squares, |all| ImblArc::from(all.collect::<Vec<u64>>()));
    vec![
        ("SyncCadeque", on_fresh(len, squares, |all| all.collect::<SyncCadeque<u64>>())),
        ("imbl Arc", by_pieces.or(by_vec)),
    ]
}

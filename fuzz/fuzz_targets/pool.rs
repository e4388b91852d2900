//! The fallible operations in a small static pool. A refusal changes nothing, and no memory is lost.

#![no_main]

use std::collections::VecDeque;

use kt_cadeque::{Error, kt_cadeque};
use support::checker::check;

#[kt_cadeque(pool = 16 * 1024, chunk = 4)]
type Queue = Cadeque<u32>;

type Version = (Queue, VecDeque<u32>);

fn apply((ours, model): &mut Version, operation: u8, count: u8, other: Version) -> Result<(), Error> {
    for element in 0..u32::from(count) {
        match operation {
            0 => ours.try_push_front(element).map(|()| model.push_front(element))?,
            1 => ours.try_push_back(element).map(|()| model.push_back(element))?,
            2 => assert_eq!(ours.try_pop_front()?, model.pop_front()),
            3 => assert_eq!(ours.try_pop_back()?, model.pop_back()),
            _ => break,
        }
    }
    match operation {
        4 | 5 if model.len() + other.1.len() < 2000 => ours.try_append(&other.0).map(|()| model.extend(other.1))?,
        6 => (*ours, *model) = other,
        7 => drop((std::mem::take(ours).dispose(), std::mem::take(model))),
        _ => {}
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut versions: [Version; 4] = Default::default();
    for &[choice, count] in input.as_chunks().0 {
        let other = versions[usize::from(choice >> 6)].clone();
        let version = &mut versions[usize::from(choice >> 4 & 3)];
        if let Err(cause) = apply(version, choice & 7, count, other) {
            assert_eq!(cause, Error::PoolExhausted);
            check(&version.0);
        }
    }
    for (ours, model) in versions {
        check(&ours);
        assert!(ours.iter().eq(&model));
    }
    assert_eq!(Queue::pool_usage().used, 0);
});

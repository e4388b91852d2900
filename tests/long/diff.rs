use fastrand::Rng;
use kt_cadeque::{Cadeque, Change, Policy, Sequence, Spine, cadeque};
use support::scenario::Scenario;
use support::sizes::{scaled, sized};
use support::{Catenable, SmallChunks, SmallChunksDeque, Unchunked};

/// Checks the changes, by applying them from the back, and returns them.
fn checked<T: Eq + Clone, S: Spine<M>, M: Policy>(old: &Sequence<T, S, M>, new: &Sequence<T, S, M>) -> Vec<Change> {
    let (changes, mut patched): (Vec<Change>, Vec<T>) = (old.diff(new).collect(), old.iter().cloned().collect());
    for change in old.diff(new).rev() {
        assert!(!change.old.is_empty() || !change.new.is_empty());
        patched.splice(change.old, new.range(change.new).cloned());
    }
    assert!(*new == patched, "{changes:?}");
    for pair in changes.windows(2) {
        assert!(pair[0].old.end < pair[1].old.start, "{changes:?}");
        assert_eq!(pair[1].old.start - pair[0].old.end, pair[1].new.start - pair[0].new.end);
    }
    changes
}

fn named(changes: &[Change]) -> usize {
    changes.iter().map(|change| change.old.len() + change.new.len()).sum()
}

fn branching<S: Catenable<M>, M: Policy>(_: Sequence<u32, S, M>, longest: usize) {
    let (mut rng, mut scenario) = (Rng::with_seed(1), Scenario::<u32, S, M>::new(longest, 40));
    for _ in 0..scaled(2000) {
        let before: Vec<_> = scenario.versions.iter().map(|(ours, _)| ours.clone()).collect();
        let target = scenario.step(&mut rng);
        let new = &scenario.versions[target].0;
        checked(&before[target], new);
        checked(new, &before[rng.usize(..before.len())]);
    }
}

#[test]
fn applying_the_changes_gives_the_new_version() {
    branching(Unchunked::new(), 1500);
    branching(SmallChunks::new(), 3000);
}

#[test]
fn a_reversed_deque_is_compared_as_it_reads() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..sized(300) {
        let mut old: SmallChunksDeque<u32> = (0..rng.u32(1..400)).collect();
        (0..rng.u8(..2)).for_each(|_| old.reverse());
        let (mut new, at) = (old.clone(), rng.usize(..old.len()));
        new[at] = u32::MAX;
        assert_eq!(checked(&old, &new), [Change { old: at..at + 1, new: at..at + 1 }]);
        new.push_front(7);
        new.pop_back();
        checked(&old, &new);
        new.reverse();
        checked(&old, &new);
        assert_eq!(checked(&new, &new.iter().copied().collect()), []);
    }
}

#[test]
fn scattered_edits_are_named_exactly() {
    let (old, mut rng): (Cadeque<u64>, _) = ((0..sized(1_000_000) as u64).collect(), Rng::with_seed(1));
    let mut new = old.clone();
    for tenth in 0..10 {
        let at = tenth * (old.len() / 10) + rng.usize(..old.len() / 20);
        match tenth % 3 {
            0 => new[at] = u64::MAX,
            1 => new.insert(at, u64::MAX),
            _ => _ = new.remove(at),
        }
    }
    assert!(named(&checked(&old, &new)) == 14 || cfg!(miri));
    let unshared: Cadeque<u64> = old.iter().copied().collect();
    assert_eq!((checked(&old, &unshared).len(), named(&checked(&unshared, &old.update(500, 0)))), (0, 2));
}

#[test]
fn a_rotation_moves_the_shorter_part() {
    let old: Cadeque<u64> = (0..sized(100_000).max(20_000) as u64).collect();
    for count in [1000, old.len() - 1000] {
        let mut new = old.clone();
        new.rotate_left(count);
        assert_eq!(named(&checked(&old, &new)), 2000);
    }
}

/// Whatever walked these values would never return.
#[test]
fn huge_repeated_values_take_little_time() {
    let doubled = |block: Cadeque<u64>| (10..40).fold(block, |value, _| value.concat(&value));
    let (old, mut rng) = (doubled((0..1024).collect()), Rng::with_seed(1));
    let mut places: Vec<usize> = (0..10).map(|_| rng.usize(..old.len())).collect();
    let new = places.iter().fold(old.clone(), |value, &at| value.update(at, u64::MAX));
    places.sort_unstable();
    assert!(old.diff(&new).eq(places.iter().map(|&at| Change { old: at..at + 1, new: at..at + 1 })));

    let (zeros, mut longer) = (cadeque![0u64; 1 << 40], cadeque![0; 1 << 40]);
    longer.insert(1 << 39, 0);
    for (old, new) in [(&old, &doubled((0..1024).collect())), (&old, &old.skip(5)), (&zeros, &longer), (&old, &zeros)] {
        let (mut starts, end) = ((0, 0), Change { old: old.len()..old.len(), new: new.len()..new.len() });
        for change in old.diff(new).chain([end]) {
            let kept = change.old.start - starts.0;
            assert_eq!(change.new.start - starts.1, kept);
            assert!(rng.choice(0..kept).is_none_or(|offset| old[starts.0 + offset] == new[starts.1 + offset]));
            starts = (change.old.end, change.new.end);
        }
    }
}

#[test]
fn small_edits_come_apart_in_ordinary_text() {
    let (prose, rng) = (include_bytes!("../../LICENSE-APACHE"), &mut Rng::with_seed(1));
    for round in 0..scaled(300) {
        let old: Cadeque<u8> = prose.iter().cycle().take(rng.usize(2000..sized(60_000).max(2001))).copied().collect();
        let (mut new, mut at, mut edits, mut edited) = (old.clone(), old.len(), 0, 0);
        let (most, apart) = ([1, 8, 64][round % 3], [100, 300, 4000][round / 3 % 3]);
        while let Some(start) = at.checked_sub(most + 100 + rng.usize(..apart)) {
            let (removed, added) = (rng.usize(..=most), rng.usize(..=most));
            new.replace_range(start..start + removed, &vec![b'#'; added]);
            (at, edits, edited) = (start, edits + usize::from(removed + added > 0), edited + removed + added);
        }
        if round % 2 == 1 {
            new = new.iter().copied().collect();
        }
        let changes = checked(&old, &new);
        // Runs of spaces let an edit be read in several ways.
        assert!(
            changes.len() >= edits && named(&changes) <= edited + edited / 4,
            "{round}: {edits} {edited} {changes:?}"
        );
    }
}

#[test]
fn there_are_no_changes_just_if_the_values_are_equal() {
    let rng = &mut Rng::with_seed(1);
    for round in 0..scaled(400) {
        let (period, len) = (rng.u64(1..4), rng.usize(100..sized(40_000).max(101)));
        let old: Cadeque<u64> =
            if round % 4 == 0 { cadeque![0; len] } else { (0..len as u64).map(|number| number % period).collect() };
        let mut new = old.clone();
        for _ in 0..rng.u8(1..4) {
            let (from, to) = (rng.usize(..len - 6), rng.usize(..len - 6));
            let moved: Vec<u64> = new.drain(from..from + 6).collect();
            new.splice(to..to, moved);
        }
        assert_eq!(checked(&old, &new).is_empty(), old == new, "{round}");
    }
    // Past the comparisons that any two values get.
    let old: Cadeque<u8> = std::iter::repeat_n(0, scaled(6_000_000) + 9000).collect();
    let mut new = old.clone();
    new.remove(5000);
    new.insert(old.len() - 3000, 0);
    assert_eq!(old.diff(&new).len(), 0);
}

#[test]
fn edits_among_repeats_are_named_exactly() {
    let rng = &mut Rng::with_seed(1);
    for count in (1..scaled(400)).step_by(17).chain([69]) {
        let block: Cadeque<u64> = (0..rng.u64(1..3000)).collect();
        let doubled = (0..9).fold(block, |value, _| value.concat(&value));
        for (old, inserts) in
            [(cadeque![0; sized(1_000_000)], false), (cadeque![0; 777_777], true), (doubled, count % 2 == 0)]
        {
            let mut new = old.clone();
            let places = (0..count).rev().map(|number| number * (old.len() / count)).filter(|_| old.len() / count > 20);
            let edits = places.map(|at| if inserts { new.insert(at, u64::MAX) } else { new[at] = u64::MAX }).count();
            let changes = checked(&old, &new);
            assert_eq!((changes.len(), named(&changes)), (edits, if inserts { edits } else { 2 * edits }), "{count}");
        }
    }
}

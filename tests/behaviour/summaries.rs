use std::cell::Cell;
use std::rc::Rc;

use fastrand::Rng;
use kt_cadeque::{Cadeque, Policy, Sequence, Spine, Summaries, Summary, SyncCadeque};
use support::allocations::counted;
use support::deep::{on_stack, sunken};
use support::elements::Element;
use support::scenario::Scenario;
use support::sizes::{IS_FULL, scaled, sized};
use support::{Catenable, SmallChunks, SmallChunksDeque, Unchunked, outcome};

thread_local! {
    /// Elements that were read, and calls of `then`.
    static WORK: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
    /// The call that panics, counting down.
    static FUSE: Cell<usize> = const { Cell::new(usize::MAX) };
}

fn burn() {
    FUSE.set(FUSE.get().wrapping_sub(1));
    assert_ne!(FUSE.get(), usize::MAX, "on purpose");
}

/// A polynomial hash, for which order matters, with the length.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Hash {
    sum: u64,
    len: usize,
}

const BASE: u64 = 0x9e37_79b9_7f4a_7c15;

fn scan<'a, T: Element>(elements: impl Iterator<Item = &'a T>) -> Hash {
    let add = |Hash { sum, len }, element: &T| Hash {
        sum: sum.wrapping_mul(BASE).wrapping_add(element.number().into()),
        len: len + 1,
    };
    elements.fold(Hash::default(), add)
}

impl<T: Element> Summary<T> for Hash {
    fn of(run: &[T]) -> Self {
        burn();
        WORK.set((WORK.get().0 + run.len(), WORK.get().1));
        assert!(!run.is_empty());
        scan(run.iter())
    }

    fn then(&self, next: &Self) -> Self {
        burn();
        WORK.set((WORK.get().0, WORK.get().1 + 1));
        let shift = BASE.wrapping_pow(next.len as u32).wrapping_mul(
            BASE.wrapping_pow(1 << 16).wrapping_pow(1 << 16).wrapping_pow((next.len as u64 >> 32) as u32),
        );
        Self { sum: self.sum.wrapping_mul(shift).wrapping_add(next.sum), len: self.len + next.len }
    }
}

type Hashes<T, S, M> = Summaries<Sequence<T, S, M>, Hash>;

#[track_caller]
fn audit<T: Element, S: Spine<M>, M: Policy>(hashes: &mut Hashes<T, S, M>, value: &Sequence<T, S, M>, rng: &mut Rng) {
    let start = rng.usize(..=value.len());
    let end = rng.usize(start..=value.len());
    assert_eq!(hashes.of(value, ..), scan(value.iter()));
    assert_eq!(hashes.of(value, start..end), scan(value.range(start..end)));
    let mut seen = None;
    let found = hashes
        .seek(value, |so_far| (so_far.len == end + 1).then(|| seen = Some(*so_far)).is_some() || so_far.len > end);
    assert_eq!(found, (end < value.len()).then_some(end));
    assert_eq!(seen, found.map(|end| scan(value.range(..=end))));
    let mut seen = None;
    let is_past = |so_far: &Hash| {
        seen = seen.or((start + so_far.len == end + 1).then_some(*so_far));
        start + so_far.len > end
    };
    assert_eq!(hashes.seek_from(value, start, is_past), found);
    assert_eq!(seen, found.map(|end| scan(value.range(start..=end))));
    assert!(value.chunks_in(start..end).flatten().eq(value.range(start..end)));
}

fn scenario<S: Catenable<M>, M: Policy>(_: Sequence<u32, S, M>, longest: usize) {
    let (mut rng, mut scenario, mut hashes) =
        (Rng::with_seed(1), Scenario::<u32, S, M>::new(longest, 40), Summaries::new());
    for _ in 0..scaled(4000) {
        let target = scenario.step(&mut rng);
        audit(&mut hashes, &scenario.versions[target].0, &mut rng);
        match rng.u8(..40) {
            0 => scenario.keep_only(target),
            1 => hashes.forget_unused(),
            2 => hashes = hashes.clone(),
            _ => {}
        }
    }
}

#[test]
fn no_history_makes_it_stale() {
    scenario(Unchunked::new(), 1500);
    scenario(SmallChunks::new(), 3000);
}

/// The value has no other version, so each method would write in place.
#[test]
fn no_method_makes_it_stale() {
    let methods: &[fn(&mut SmallChunks<u32>, usize)] = &[
        |q, at| q[at] += 1,
        |q, at| *q.get_mut(at).unwrap() += 1,
        |q, at| _ = q.set(at, 7),
        |q, at| q.swap(at, 100),
        |q, _| _ = (q.front_mut().map(|it| *it += 1), q.back_mut().map(|it| *it += 1)),
        |q, _| _ = (q.first_mut().map(|it| *it += 1), q.last_mut().map(|it| *it += 1)),
        |q, _| q.iter_mut().for_each(|it| *it += 1),
        |q, at| q.range_mut(at..).for_each(|it| *it += 1),
        |q, _| q.chunks_mut().for_each(<[u32]>::reverse),
        |q, at| *q.cursor_mut().get_mut(at).unwrap() += 1,
        |q, _| {
            (0..40).for_each(|it| _ = (q.push_front(it), q.push_back(it), q.try_push_front(it), q.try_push_back(it)))
        },
        |q, _| (0..40).for_each(|it| _ = (*q.push_front_mut(it) += 1, *q.push_back_mut(it) += 1)),
        |q, _| (0..20).for_each(|_| _ = (q.pop_front(), q.pop_back(), q.try_pop_front(), q.try_pop_back())),
        |q, _| {
            (0..20).for_each(|_| _ = (q.pop_front_if(|it| (*it += 1, true).1), q.pop_back_if(|it| (*it += 1, true).1)))
        },
        |q, at| q.insert(at, 7),
        |q, at| *q.insert_mut(at, 7) += 1,
        |q, _| _ = (q.insert_ord(150), q.insert_ord_by(50, u32::cmp), q.insert_ord_by_key(250, |&it| it)),
        |q, at| _ = q.remove(at),
        |q, at| _ = (q.swap_remove_front(at), q.swap_remove_back(at / 2)),
        |q, at| q.replace_range(at..at + 1, &[1, 2]),
        |q, at| q.splice(at / 2..at, [1, 2]).for_each(drop),
        |q, at| q.drain(at / 2..at).for_each(drop),
        |q, at| q.extract_if(at.., |it| (*it += 1, *it % 3 == 0).1).for_each(drop),
        |q, at| _ = q.split_off(at),
        |q, at| q.truncate(at),
        |q, at| q.truncate_front(at),
        |q, at| (q.resize(2 * at, 7), q.resize_with(at + 150, || 8)).0,
        |q, at| (q.rotate_left(at), q.rotate_right(3)).0,
        |q, _| q.reverse(),
        |q, _| (q.extend(0..50), q.extend_front(0..50), q.prepend(0..50), q.extend_from_slice(&[1; 50])).0,
        |q, at| q.extend_from_within(..at),
        |q, _| (q.append((0..50).collect()), q.try_append(&(0..50).collect()).unwrap()).0,
        |q, _| q.retain(|it| it % 3 > 0),
        |q, _| q.retain_mut(|it| (*it += 1, true).1),
        |q, _| (q.sort_by(|a, b| b.cmp(a)), q.sort_by_key(|it| it % 7)).0,
        |q, _| (q.sort_unstable_by(|a, b| b.cmp(a)), q.sort_unstable_by_key(|it| it % 7)).0,
        |q, at| (q[at] = 0, q.sort(), q[at] = 0, q.sort_unstable()).0,
        |q, _| (q.clear(), q.extend(1000..1300)).0,
        |q, _| q.clone_from(&(1000..1300).collect()),
    ];
    let (mut hashes, mut rng) = (Summaries::new(), Rng::with_seed(1));
    for method in methods.iter().cycle().take(methods.len() * sized(8)) {
        let mut value: SmallChunks<u32> = (0..300).collect();
        audit(&mut hashes, &value, &mut rng);
        method(&mut value, rng.usize(1..299));
        audit(&mut hashes, &value, &mut rng);
    }
}

#[test]
fn a_reversed_deque_is_summarised_as_it_reads() {
    let (mut value, mut hashes, mut rng) = (SmallChunksDeque::<u32>::new(), Summaries::new(), Rng::with_seed(1));
    for number in 0..sized(1500) as u32 {
        value.push_back(number);
        (0..rng.u8(..2)).for_each(|_| value.reverse());
        audit(&mut hashes, &value, &mut rng);
    }
}

#[test]
fn an_edit_costs_a_few_chunks_and_kept_versions_stay_known() {
    let (mut value, mut rng): (Cadeque<u64>, _) = ((0..sized(200_000) as u64).collect(), Rng::with_seed(1));
    let (mut hashes, mut versions): (Summaries<_, Hash>, _) = (Summaries::new(), Vec::new());
    hashes.of(&value, ..);
    for _ in 0..sized(1000) {
        value.insert(rng.usize(..value.len()), 7);
        WORK.take();
        hashes.of(&value, ..);
        let (read, joined) = WORK.take();
        assert!(read <= 5 * 256 && joined <= 200, "{read} {joined}");
        versions.push(value.clone());
    }
    versions.iter().for_each(|version| _ = hashes.of(version, ..));
    assert!(WORK.take().0 <= versions.len() * 2 * 256);
}

/// Two of them must not keep each other's garbage alive.
#[test]
fn it_forgets_by_itself() {
    let (mut value, mut rng): (Cadeque<u64>, _) = ((0..12_500).collect(), Rng::with_seed(1));
    let mut both: [Summaries<_, Hash>; 2] = Default::default();
    let (mut held, mut most) = (0, 0);
    for _ in 0..scaled(30_000) {
        let ((), counts) = counted(|| {
            value.insert(rng.usize(..value.len()), 7);
            value.remove(rng.usize(..value.len()));
            both.iter_mut().for_each(|hashes| _ = hashes.of(&value, ..rng.usize(..value.len())));
        });
        held += counts.net_bytes;
        most = most.max(held);
    }
    assert!(most < 2_000_000, "{most}");
}

#[derive(Clone, Default)]
struct Count(usize);

impl Summary<Rc<()>> for Count {
    fn of(run: &[Rc<()>]) -> Self {
        Self(run.len())
    }

    fn then(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }
}

type Counts = Summaries<Cadeque<Rc<()>>, Count>;

#[test]
fn it_holds_only_spines_and_lets_go_of_them() {
    let (element, mut counts) = (Rc::new(()), Summaries::<_, Count>::new());
    let ways: [&dyn Fn(&mut Counts); 3] = [&|it| it.forget_unused(), &|it| it.clear(), &|it| {
        (0..1000).for_each(|_| _ = it.of(&Cadeque::new(), ..));
    }];
    for forget in ways {
        let mut value: Cadeque<Rc<()>> = (0..1000).map(|_| element.clone()).collect();
        assert_eq!(counts.of(&value, ..).0, 1000);
        // The ends are still the value's own.
        assert_eq!(counted(|| (value.pop_front(), value.pop_back())).1.allocations, 0);
        assert_eq!(Rc::strong_count(&element), 999);
        drop(value);
        assert!((2..999).contains(&Rc::strong_count(&element)));
        forget(&mut counts);
        assert_eq!(Rc::strong_count(&element), 1);
    }
}

#[test]
fn huge_and_deep_values_need_little_time_and_stack() {
    let huge = (10..40).fold(Cadeque::from_iter(0..1024u64), |value, _| value.concat(&value));
    let mut hashes: Summaries<_, Hash> = Summaries::new();
    assert_eq!(hashes.of(&huge, 5..(1 << 39) + 5), hashes.of(&huge, 1029..(1 << 39) + 1029));
    assert_ne!(hashes.of(&huge, ..), hashes.of(&huge.update(1 << 38, 1), ..));
    assert_eq!(hashes.seek(&huge, |so_far| so_far.len > (1 << 40) - 5000), Some((1 << 40) - 5000));
    hashes.forget_unused();
    on_stack(128 * 1024, || {
        let (deep, mut hashes) = (sunken(sized(3000) as u32), Summaries::new());
        audit(&mut hashes, &deep, &mut Rng::with_seed(1));
        audit(&mut hashes, &deep.pushed_back(1).concat(&deep), &mut Rng::with_seed(2));
        hashes.forget_unused();
        assert_eq!(deep.diff(&deep.update(deep.len() / 2, u32::MAX).update(100, u32::MAX)).count(), 2);
    });
}

#[test]
fn a_panic_leaves_it_usable() {
    let (value, mut rng): (SmallChunks<u32>, _) = ((0..200).collect(), Rng::with_seed(1));
    for call in 0.. {
        let mut hashes = Summaries::new();
        FUSE.set(call);
        let ended =
            outcome(|| (hashes.of(&value, 30..150), hashes.seek(&value, |so_far: &Hash| (burn(), so_far.len > 170).1)));
        FUSE.set(usize::MAX);
        audit(&mut hashes, &value, &mut rng);
        if ended.is_ok() {
            return assert!(call > 30 || !IS_FULL);
        }
    }
}

#[test]
fn it_goes_to_another_thread_with_its_values() {
    fn of_any<S: Spine<M>, M: Policy>(hashes: &mut Hashes<u64, S, M>, value: &Sequence<u64, S, M>) -> Hash {
        hashes.of(value, ..)
    }
    let (value, mut hashes) = (SyncCadeque::from_iter(0..sized(5000) as u64), Summaries::new());
    let (here, snapshot) = (of_any(&mut hashes, &value), value.clone());
    let there = std::thread::spawn(move || (of_any(&mut hashes, &snapshot), hashes.forget_unused()).0);
    drop(value);
    assert_eq!(there.join().unwrap(), here);
}

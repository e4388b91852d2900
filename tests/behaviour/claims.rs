//! Pushes that claim a spare slot next to a shared end.

use std::cell::Cell;
use std::fmt::Debug;
use std::marker::PhantomData;
use std::rc::Rc;
use std::{iter, mem};

use fastrand::Rng;
use kt_cadeque::{Cadeque, Deque, Summaries, Summary, SyncCadeque, cadeque};
use support::allocations::{counted, refusing_one};
use support::checker::check;
use support::elements::{Counted, Element, alive, cloning};
use support::sizes::sized;
use support::{has_claimed, outcome};

/// A long value that shared pushes have made, whose next push claims a slot.
fn with_spare<T: Clone>(mut next: impl FnMut() -> T) -> Cadeque<T> {
    let mut value = Cadeque::new();
    loop {
        let longer = value.pushed_back(next());
        if value.len() > 150 && has_claimed(&value, &longer) {
            return longer;
        }
        value = longer;
    }
}

fn numbered<T: Element>() -> Cadeque<T> {
    let mut numbers = 0..;
    with_spare(|| T::new(numbers.next().unwrap()))
}

type Push<T> = fn(&Cadeque<T>, T) -> Cadeque<T>;

fn pushes<T: Clone>() -> [Push<T>; 8] {
    fn changed<T: Clone>(old: &Cadeque<T>, change: impl FnOnce(&mut Cadeque<T>)) -> Cadeque<T> {
        let mut new = old.clone();
        change(&mut new);
        new
    }
    [
        |old, x| old.pushed_back(x),
        |old, x| old.pushed_front(x),
        |old, x| changed(old, |new| new.push_back(x)),
        |old, x| changed(old, |new| new.push_front(x)),
        |old, x| old + cadeque![x],
        |old, x| cadeque![x] + old,
        |old, x| if old.len() % 2 == 0 { old.pushed_back(x) } else { old.pushed_front(x) },
        |old, x| changed(old, |new| new.insert(new.len(), x)),
    ]
}

#[test]
fn a_line_of_pushes_clones_nothing_once_it_is_long() {
    for (way, push) in pushes().into_iter().enumerate() {
        let start = (0..500).fold(Cadeque::new(), |old, number| push(&old, Counted::<0>::new(number)));
        let (end, clones) = cloning(|| (0..sized(3000)).fold(start, |old, _| push(&old, Counted::new(0))));
        assert_eq!((clones, alive()), (0, end.len()), "way {way}");
        check(&end);
    }
}

/// Under Miri, this also shows that the original of a `Box` is not moved again once it is in its slot.
#[test]
fn a_box_in_a_claimed_slot_can_be_read() {
    let old = with_spare(|| Box::new(0));
    let new = old.pushed_back(Box::new(7));
    assert!(has_claimed(&old, &new));
    assert_eq!(**new.back().unwrap(), 7);
}

/// A clone of an empty `Vec` has no capacity.
#[test]
fn a_new_element_is_lent_itself_and_not_a_clone() {
    let roomy = || Vec::<u8>::with_capacity(9);
    let mut base = Cadeque::new();
    for len in 0..sized(250) {
        assert!(base.clone().push_front_mut(roomy()).capacity() > 0, "{len}");
        assert!(base.clone().push_back_mut(roomy()).capacity() > 0, "{len}");
        for index in 0..=len {
            assert!(base.clone().insert_mut(index, roomy()).capacity() > 0, "{index} of {len}");
        }
        base = if len % 80 < 40 { base.pushed_back(Vec::new()) } else { base.pushed_front(Vec::new()) };
    }
}

#[test]
fn a_kept_push_takes_few_bytes() {
    let count = sized(20_000).max(2000);
    for (way, push) in pushes().into_iter().enumerate() {
        let all = || {
            let mut all = Vec::with_capacity(count);
            all.extend(iter::successors(Some(Cadeque::new()), |old| Some(push(old, old.len() as u64))).take(count));
            all
        };
        let (all, made) = counted(all);
        assert!(made.net_bytes as usize <= 48 * count, "way {way}: {made:?}");
        assert!(
            all.iter().step_by(97).all(
                |version| 2 * version.iter().sum::<u64>() as usize + version.len() == version.len() * version.len()
            )
        );
    }
}

#[test]
fn pushes_onto_one_base_leave_its_spine_alone() {
    for len in (1000..1300).step_by(if cfg!(miri) { 100 } else { 1 }) {
        let by_versions = (0..len).fold(Cadeque::new(), |old, number: u64| old.pushed_back(number));
        for base in [(0..len).collect(), by_versions] {
            let (first, is_full) = (base.pushed_back(7), base.chunks().last().unwrap().len() == 256);
            let (second, made) = counted(|| base.pushed_back(8));
            assert!(made.allocations <= 2 || is_full, "{len}: {made:?}");
            assert_eq!([base.back(), first.back(), second.back()], [Some(&(len - 1)), Some(&7), Some(&8)]);
        }
    }
}

#[test]
fn a_slot_is_spare_again_once_its_element_has_been_dropped() {
    let base = numbered::<Counted>();
    for number in 0..3 {
        let (pushed, clones) = cloning(|| base.pushed_back(Counted::new(number)));
        assert!(has_claimed(&base, &pushed) && clones == 0 && pushed.back().unwrap().number() == number);
        assert!(!has_claimed(&base, &base.pushed_back(Counted::new(9))));
        drop(pushed);
        assert_eq!(alive(), base.len());
    }
}

#[test]
fn trees_of_pushes_and_pops_keep_each_version_and_drop_on_time() {
    macro_rules! run {
        ($Q:ty) => {
            for seed in 0..sized(20) as u64 {
                let mut rng = Rng::with_seed(seed);
                let (mut versions, mut claims) = (vec![(<$Q>::new(), std::collections::VecDeque::new()); 6], 0);
                for number in 0..sized(1500) as u32 {
                    let source = if rng.u8(..6) == 0 { rng.usize(..6) } else { 0 };
                    let (old, mut model) = versions[source].clone();
                    let new = match (rng.u8(..4) == 0, rng.u64(..4) <= seed % 4) {
                        (true, true) => {
                            (model.pop_back(), old.popped_back().unwrap_or((Element::new(0), old.clone())).1).1
                        }
                        (true, false) => (model.pop_front(), old.skip(1)).1,
                        (false, true) => (model.push_back(number), old.pushed_back(Element::new(number))).1,
                        (false, false) => (model.push_front(number), old.pushed_front(Element::new(number))).1,
                    };
                    claims += usize::from(has_claimed(&old, &new));
                    versions[if rng.u8(..6) == 0 { rng.usize(..6) } else { 0 }] = (new, model);
                }
                for (version, model) in &versions {
                    check(version);
                    assert!(version.iter().map(Element::number).eq(model.iter().copied()));
                }
                let held: std::collections::BTreeSet<_> =
                    versions.iter().flat_map(|(version, _)| version).map(Element::serial).collect();
                assert!(alive() == 0 || alive() == held.len());
                assert!(claims > 0 || cfg!(miri));
            }
            assert_eq!(alive(), 0);
        };
    }
    run!(Cadeque<u32>);
    run!(Cadeque<Counted>);
    run!(SyncCadeque<Counted<120>>);
    run!(Deque<Counted>);
}

#[test]
fn a_value_that_is_pushed_onto_itself_is_freed() {
    #[derive(Clone)]
    struct Tree(#[expect(dead_code, reason = "they are only held")] (Counted, Cadeque<Tree>));
    let mut value = with_spare(|| Tree((Counted::new(0), cadeque![])));
    for _ in 0..3 {
        let longer = value.pushed_back(Tree((Counted::new(1), value.clone())));
        assert!(has_claimed(&value, &longer));
        value = longer;
    }
    drop(value);
    assert_eq!(alive(), 0);
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Reading<'a>(&'a str);

impl Drop for Reading<'_> {
    fn drop(&mut self) {
        assert!(self.0.starts_with("alive"));
    }
}

#[derive(Clone, Default)]
struct Letters(usize);

impl<T: Debug> Summary<T> for Letters {
    fn of(run: &[T]) -> Self {
        Self(run.iter().map(|element| format!("{element:?}").len()).sum())
    }

    fn then(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }
}

/// The address sanitizer sees any read of the text that has gone.
#[test]
fn a_claimant_with_a_shorter_lifetime_leaves_nothing_that_is_read() {
    macro_rules! after_each_end {
        ($element:expr) => {
            for end in 0..4 {
                let mut base = with_spare(|| $element("alive"));
                {
                    let text = String::from("alive for now");
                    let short = base.pushed_back($element(&text));
                    assert!(has_claimed(&base, &short));
                    match end {
                        0 => drop(short),
                        1 => drop(short.dispose()),
                        2 => leak(short),
                        // The claimed element has outlived its version, and waits in the disposal.
                        _ => leak(short.dispose()),
                    }
                }
                let longer = base.pushed_back($element("alive too"));
                assert!(!Cadeque::dot_versions(&[("base", &base), ("longer", &longer)]).contains("now"));
                assert!(base.diff(&longer).map(|change| change.new).eq(iter::once(base.len()..longer.len())));
                let Letters(letters) = Summaries::new().of(&base, ..);
                assert_eq!(letters, base.len() * format!("{:?}", base[0]).len());
                drop(longer);
                base.iter_mut().for_each(|element| *element = $element("alive again"));
                base.push_back($element("alive"));
            }
        };
    }
    after_each_end!(Reading);
    after_each_end!(std::convert::identity::<&str>);
}

/// Forgets `value`, but keeps a pointer to its bytes, so that the leak sanitizer does not report it.
fn leak<X>(value: X) {
    static KEPT: std::sync::Mutex<Vec<usize>> = std::sync::Mutex::new(Vec::new());
    KEPT.lock().unwrap().push(Box::into_raw(Box::new(mem::ManuallyDrop::new(value))).expose_provenance());
}

#[test]
#[allow(coherence_leak_check, reason = "the two types must differ in their `Clone`")]
fn a_supertype_with_another_clone_claims_nothing() {
    struct Marked<F>(u8, PhantomData<F>);
    type General = Marked<for<'a> fn(&'a u8)>;
    type Special = Marked<fn(&'static u8)>;
    impl Clone for General {
        fn clone(&self) -> Self {
            assert_eq!(self.0, 1, "cloned as a type that it does not have");
            Self(1, PhantomData)
        }
    }
    impl Clone for Special {
        fn clone(&self) -> Self {
            Self(self.0, PhantomData)
        }
    }
    let base: Cadeque<General> = with_spare(|| Marked(1, PhantomData));
    let coerced: Cadeque<Special> = base.clone();
    let pushed = coerced.pushed_back(Marked(2, PhantomData));
    assert!(!has_claimed(&coerced, &pushed) && pushed.skip(pushed.len() - 2).back().unwrap().0 == 2);
    assert!(has_claimed(&base, &base.pushed_back(Marked(1, PhantomData))));
}

#[test]
fn a_clone_that_panics_or_pushes_while_slots_are_claimed_harms_nothing() {
    thread_local! {
        static IN_CLONE: Cell<Option<Box<dyn FnOnce()>>> = const { Cell::new(None) };
    }
    struct Meddling(Counted);
    impl Clone for Meddling {
        fn clone(&self) -> Self {
            IN_CLONE.take().into_iter().for_each(|meddle| meddle());
            Self(self.0.clone())
        }
    }
    let new = |number| Meddling(Counted::new(number));
    for panics in [false, true] {
        let (base, two) = (with_spare(|| new(0)), cadeque![new(1), new(2)]);
        let (mut ours, theirs) = (base.clone(), base.clone());
        IN_CLONE.set(Some(Box::new(move || {
            assert!(!has_claimed(&theirs, &theirs.pushed_back(new(3))) && !panics);
        })));
        assert_eq!(outcome(|| ours += &two).is_err(), panics);
        let added: Vec<u32> = ours.range(base.len()..).map(|element| element.0.number()).collect();
        assert_eq!((added, alive()), (if panics { vec![] } else { vec![1, 2] }, ours.len() + 2));
    }
    assert_eq!(alive(), 0);
}

#[test]
fn a_drop_that_panics_or_pushes_leaves_its_slot_to_the_next_push() {
    thread_local! {
        static IN_DROP: Cell<Option<Box<dyn FnOnce()>>> = const { Cell::new(None) };
    }
    #[derive(Clone)]
    struct Meddling(Counted);
    impl Drop for Meddling {
        fn drop(&mut self) {
            IN_DROP.take().into_iter().for_each(|meddle| meddle());
        }
    }
    let new = |number| Meddling(Counted::new(number));
    for panics in [false, true] {
        let base = with_spare(|| new(0));
        let (claimant, theirs) = (base.pushed_back(new(1)), base.clone());
        IN_DROP.set(Some(Box::new(move || {
            assert!(!has_claimed(&theirs, &theirs.pushed_back(new(2))) && !panics);
        })));
        assert_eq!(outcome(|| drop(claimant)).is_err(), panics);
        let next = base.pushed_back(new(3));
        assert!(has_claimed(&base, &next));
        assert_eq!((next.back().unwrap().0.number(), alive()), (3, next.len()));
    }
    assert_eq!(alive(), 0);
}

#[test]
fn whichever_allocation_fails_a_shared_push_loses_nothing() {
    let mut value = Cadeque::new();
    for number in 0..sized(400) as u32 {
        for granted in 0.. {
            let (mut longer, element) = (value.clone(), Rc::new(number));
            let pushed = refusing_one(granted, || longer.try_push_back(element).is_ok()).unwrap();
            check(&longer);
            assert!(longer.iter().map(|element| **element).eq(0..number + u32::from(pushed)));
            if pushed {
                value = longer;
                break;
            }
        }
        assert!(value.iter().all(|element| Rc::strong_count(element) == 1));
    }
}

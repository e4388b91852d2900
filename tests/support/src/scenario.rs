//! Random operations on a pool of versions, each beside a `VecDeque` that must agree with it.
//!
//! With counted elements, every operation is also held to two rules: operands that share nothing clone nothing, and
//! the elements alive are exactly those that some version holds.

use std::collections::VecDeque;
use std::mem;
use std::ops::Range;

use kt_cadeque::Sequence;

use crate::census::Census;
use crate::checker::check;
use crate::choices::Choices;
use crate::elements::{Element, cloning};
#[allow(unused_imports, reason = "only an older Rust needs it")]
use crate::newer_std::NewerVec;
use crate::{Catenable, Policy, Spine, has_claimed};

const VERSIONS: usize = 8;

pub type Model = VecDeque<u32>;
type Version<T, S, M> = (Sequence<T, S, M>, Model);
/// Is given a version, its model and the spare.
type Operation<'a, Q> = &'a mut dyn FnMut(&mut Q, &mut Model, &mut Q);

pub struct Scenario<T, S, M: Policy> {
    pub versions: Vec<Version<T, S, M>>,
    /// How many single operations have run.
    pub operations: usize,
    /// How many of them were on counted operands that shared nothing.
    pub unshared_operations: usize,
    /// How often a counted value became long, and how often short: while it shared something, and while it did not.
    pub crossings: [[usize; 2]; 2],
    /// How many pushes claimed a spare slot.
    pub claims: usize,
    /// A snapshot, or the second operand of a concatenation.
    spare: Sequence<T, S, M>,
    census: Census,
    /// No concatenation makes a version longer.
    longest: usize,
    longest_run: usize,
    fresh: u32,
}

fn number<T: Element>(element: Option<T>) -> Option<u32> {
    element.as_ref().map(T::number)
}

fn made<T: Element>(numbers: &Range<u32>) -> Vec<T> {
    numbers.clone().map(T::new).collect()
}

impl<T: Element, S: Spine<M>, M: Policy> Scenario<T, S, M> {
    pub fn new(longest: usize, longest_run: usize) -> Self {
        let (versions, spare, census) = (vec![Default::default(); VERSIONS], Sequence::new(), Census::default());
        Self {
            versions,
            operations: 0,
            unshared_operations: 0,
            crossings: [[0; 2]; 2],
            claims: 0,
            spare,
            census,
            longest,
            longest_run,
            fresh: 0,
        }
    }

    /// Reads one version in every way, and checks its invariants.
    pub fn audit(&self, version: usize) {
        let (ours, model) = &self.versions[version];
        self.check(version);
        assert!(ours.iter().map(T::number).eq(model.iter().copied()), "{ours:?} should be {model:?}");
        assert!(ours.iter().rev().map(T::number).eq(model.iter().rev().copied()), "backwards");
        assert!(ours.chunks().flatten().map(T::number).eq(model.iter().copied()), "by chunks");
        for index in 0..=model.len() {
            assert_eq!(ours.get(index).map(T::number), model.get(index).copied(), "at {index}");
        }
        let mut start: usize = 0;
        for chunk in ours.chunks() {
            assert!([start, start + chunk.len() - 1].iter().all(|&index| ours.chunk_at(index) == Some((start, chunk))));
            start += chunk.len();
        }
        assert_eq!(ours.chunk_at(start), None);
        let mut cursor = ours.cursor();
        let scattered = (0..200).map(|step| step * step * 7 % (model.len() + 2));
        for index in (0..=model.len()).rev().chain(scattered) {
            assert_eq!(cursor.get(index).map(T::number), model.get(index).copied(), "the cursor at {index}");
        }
        self.compare(version, (version + 1) % VERSIONS);
    }

    /// Checks one version's invariants, and that it is not deep.
    pub fn check(&self, version: usize) {
        let ours: &Sequence<T, S, M> = &self.versions[version].0;
        let (depth, bits): (usize, usize) = (check(ours).depth, ours.len().max(1).ilog2() as usize);
        assert!(depth <= 4 * bits + 24, "depth {depth} at length {}", ours.len());
    }

    /// What two versions have in common is what a plain comparison finds.
    fn compare(&self, first: usize, second: usize) {
        let ((ours, model), (theirs, their_model)) = (&self.versions[first], &self.versions[second]);
        let prefix: usize = model.iter().zip(their_model).take_while(|(a, b)| a == b).count();
        let suffix: usize = model.iter().rev().zip(their_model.iter().rev()).take_while(|(a, b)| a == b).count();
        assert_eq!((ours.common_prefix_len(theirs), ours.common_suffix_len(theirs)), (prefix, suffix));
    }

    pub fn audit_all(&self) {
        for version in 0..VERSIONS {
            self.audit(version);
            (0..version).for_each(|other| self.compare(version, other));
        }
    }

    fn take_census(&mut self) {
        if T::IS_COUNTED {
            let all = self.versions.iter().map(|(ours, _)| ours).chain([&self.spare]);
            self.census.take(all.flat_map(Sequence::chunks));
        }
    }

    /// Runs one operation on a version and the spare. If they share nothing, it must make exactly `clones`.
    fn apply(&mut self, target: usize, clones: usize, operation: Operation<'_, Sequence<T, S, M>>) {
        let (ours, model) = &mut self.versions[target];
        let is_unshared: bool = T::IS_COUNTED && self.census.are_unshared(ours.iter().chain(&self.spare));
        let was_short: bool = T::IS_COUNTED && ours.__outline().is_short;
        let ((), cloned) = cloning(|| operation(ours, model, &mut self.spare));
        if T::IS_COUNTED && ours.__outline().is_short != was_short {
            self.crossings[usize::from(!was_short)][usize::from(is_unshared)] += 1;
        }
        assert!(!is_unshared || cloned == clones, "{cloned} clones, though nothing was shared");
        self.unshared_operations += usize::from(is_unshared);
        self.take_census();
    }

    fn set_spare(&mut self, spare: Sequence<T, S, M>) {
        self.spare = spare;
        self.take_census();
    }

    fn set_version(&mut self, target: usize, version: Version<T, S, M>) {
        self.versions[target] = version;
        self.take_census();
    }

    /// Chooses a version to work on: an old one in place, or a snapshot of one that stays behind.
    pub fn choose(&mut self, choices: &mut impl Choices) -> usize {
        let target = choices.up_to(VERSIONS - 1);
        if choices.up_to(2) == 0 {
            self.set_version(target, self.versions[choices.up_to(VERSIONS - 1)].clone());
        }
        target
    }

    /// Drops every version but one.
    pub fn keep_only(&mut self, target: usize) {
        (0..VERSIONS).filter(|&other| other != target).for_each(|other| self.set_version(other, Default::default()));
    }

    /// A run of pushes or pops.
    pub fn change_ends(&mut self, target: usize, choices: &mut impl Choices) {
        let most = [1, 9, self.longest_run / 8, self.longest_run][choices.up_to(3)];
        let (count, is_pop, sides, persistently) =
            (choices.up_to(most), choices.flip(), choices.up_to(2), choices.flip());
        let len: usize = self.versions[target].1.len();
        for step in 0..count.min(if is_pop { len + 1 } else { self.longest.saturating_sub(len) }) {
            if persistently {
                self.set_spare(self.versions[target].0.clone());
            }
            self.operations += 1;
            self.fresh += 1;
            let fresh: u32 = self.fresh;
            self.apply(target, 0, &mut |ours, model, _| {
                match (is_pop, sides == 0 || (sides == 2 && step % 2 == 0)) {
                    (true, true) => assert_eq!(number(ours.pop_front()), model.pop_front()),
                    (true, false) => assert_eq!(number(ours.pop_back()), model.pop_back()),
                    (false, true) => (ours.push_front(T::new(fresh)), model.push_front(fresh)).0,
                    (false, false) => (ours.push_back(T::new(fresh)), model.push_back(fresh)).0,
                }
                let ends = (ours.len(), ours.front().map(T::number), ours.back().map(T::number));
                assert_eq!(ends, (model.len(), model.front().copied(), model.back().copied()));
            });
            self.claims += usize::from(persistently && has_claimed(&self.spare, &self.versions[target].0));
        }
        self.set_spare(Sequence::new());
    }

    /// An operation by position that needs no concatenation.
    pub fn change_inside(&mut self, target: usize, choices: &mut impl Choices) {
        let (range, numbers) = (self.range(target, choices), self.fresh_numbers(target, choices));
        let (start, end, fresh) = (range.start, range.end, self.fresh);
        match choices.up_to(10) {
            0 => {
                let mut rest: Model = Model::new();
                self.apply(target, 0, &mut |ours, model, spare| {
                    (*spare, rest) = (ours.split_off(start), model.split_off(start))
                });
                let rest: Version<T, S, M> = (mem::take(&mut self.spare), rest);
                self.set_version(choices.up_to(VERSIONS - 1), rest);
            }
            1 => {
                let (ours, model) = &self.versions[target];
                self.set_version(target, (ours.slice(start..end), model.range(range).copied().collect()));
            }
            2 if start % 2 == 0 => {
                self.apply(target, 0, &mut |ours, model, _| (ours.truncate(end), model.truncate(end)).0)
            }
            2 => self.apply(target, 0, &mut |ours, model, _| {
                ours.truncate_front(end);
                model.drain(..model.len() - end);
            }),
            3 => self.apply(target, numbers.len(), &mut |ours, model, _| {
                match start % 2 {
                    0 => ours.extend_from_slice(&made(&numbers)),
                    _ => ours.try_extend_from_slice(&made(&numbers)).expect("there is room"),
                }
                model.extend(numbers.clone());
            }),
            4 if start < end => {
                self.apply(target, 0, &mut |ours, model, _| (ours.swap(start, end - 1), model.swap(start, end - 1)).0)
            }
            5 => self.apply(target, 0, &mut |ours, model, _| {
                let both = ours.range_mut(start..end).zip(model.range_mut(start..end));
                let lent: Vec<_> =
                    if choices.flip() { both.take(300).collect() } else { both.rev().take(300).collect() };
                for ((ours, model), number) in lent.into_iter().zip(numbers.clone().cycle()) {
                    (*ours, *model) = (T::new(number), number);
                }
            }),
            6 => {
                let (ours, model) = &self.versions[target];
                let (mut ours, mut model) = (ours.range(start..end), model.range(start..end).copied());
                for _ in 0..4 {
                    let skipped = choices.up_to(range.len() / 2);
                    assert_eq!(
                        (ours.nth(skipped).map(T::number), ours.nth_back(skipped / 2).map(T::number)),
                        (model.nth(skipped), model.nth_back(skipped / 2))
                    );
                    assert_eq!(ours.len(), model.len());
                }
            }
            7 => self.apply(target, 0, &mut |ours, model, _| {
                ours.extend_front(made(&numbers));
                numbers.clone().for_each(|number| model.push_front(number));
            }),
            8 => self.apply(target, 0, &mut |ours, model, _| {
                ours.prepend(made(&numbers));
                numbers.clone().rev().for_each(|number| model.push_front(number));
            }),
            9 => self.apply(target, 0, &mut |ours, model, _| {
                let mut cursor = ours.cursor_mut();
                for (step, number) in numbers.clone().enumerate() {
                    let (read, written): (usize, usize) = (end.saturating_sub(step), start + step * 3);
                    assert_eq!(cursor.get(read).map(T::number), model.get(read).copied());
                    let old: Option<T> = cursor.get_mut(written).map(|old| mem::replace(old, T::new(number)));
                    assert_eq!(self::number(old), model.get_mut(written).map(|old| mem::replace(old, number)));
                }
            }),
            _ => self.apply(target, 0, &mut |ours, model, _| {
                for (ours, model) in ours.get_mut(start).into_iter().zip(model.get_mut(start)) {
                    (*ours, *model) = (T::new(fresh), fresh);
                }
            }),
        }
    }

    /// An operation that goes through all the elements.
    pub fn change_all(&mut self, target: usize, choices: &mut impl Choices) {
        let (operation, divisor, skipped) = (choices.up_to(5), 2 + choices.up_to(40) as u32, choices.up_to(70));
        self.operations += 1;
        self.apply(target, 0, &mut |ours, model, _| match operation {
            0 => (ours.retain(|kept| kept.number() % divisor > 0), model.retain(|kept| kept % divisor > 0)).0,
            1 => (ours.retain_mut(|kept| kept.number() % divisor > 0), model.retain(|kept| kept % divisor > 0)).0,
            2 => (ours.sort_by_key(|x| x.number() % divisor), model.make_contiguous().sort_by_key(|x| x % divisor)).0,
            3 => (ours.sort_unstable_by_key(T::number), model.make_contiguous().sort_unstable()).0,
            4 => *ours = Vec::from(mem::take(ours)).into(),
            _ => {
                let (mut all, mut numbers) = (mem::take(ours).into_iter(), mem::take(model).into_iter());
                assert_eq!(number(all.nth(skipped)), numbers.nth(skipped));
                assert_eq!(number(all.nth_back(skipped / 2)), numbers.nth_back(skipped / 2));
                all.for_each(|element| ours.push_back(element));
                model.extend(numbers);
            }
        });
    }

    fn fresh_numbers(&mut self, target: usize, choices: &mut impl Choices) -> Range<u32> {
        let most = if choices.up_to(3) == 0 { self.longest_run / 4 } else { 3 };
        let first = self.fresh + 1;
        self.fresh = first + choices.up_to(most).min(M::CAPACITY - self.versions[target].1.len()) as u32;
        self.operations += 1;
        first..self.fresh
    }

    /// Favours the ends, and both sides of a chunk border.
    fn position(&self, target: usize, choices: &mut impl Choices) -> usize {
        let ours = &self.versions[target].0;
        let anywhere = choices.up_to(ours.len());
        match choices.up_to(7) {
            0 => choices.up_to(8).saturating_sub(4).min(ours.len()),
            1 => ours.len().saturating_sub(choices.up_to(8).saturating_sub(4)),
            2..=4 => {
                let mut borders =
                    ours.chunks().scan(0, |end, chunk| Some(*end + chunk.len()).inspect(|next| *end = *next));
                let border = borders.find(|border| *border >= anywhere).unwrap_or(0);
                (border + choices.up_to(2)).saturating_sub(1).min(ours.len())
            }
            _ => anywhere,
        }
    }

    fn range(&self, target: usize, choices: &mut impl Choices) -> Range<usize> {
        let start = self.position(target, choices);
        let end = if choices.flip() { self.position(target, choices) } else { start + choices.up_to(3) };
        start.min(end)..start.max(end).min(self.versions[target].1.len())
    }
}

impl<T: Element, S: Catenable<M>, M: Policy> Scenario<T, S, M> {
    /// Concatenates with any version, itself included, on either side.
    pub fn concatenate(&mut self, target: usize, choices: &mut impl Choices) {
        let (other, mut other_model) = self.versions[choices.up_to(VERSIONS - 1)].clone();
        if self.versions[target].1.len() + other_model.len() > self.longest {
            return;
        }
        self.operations += 1;
        if choices.flip() {
            self.set_spare(other);
            self.apply(target, 0, &mut |ours, model, spare| {
                (ours.append(mem::take(spare)), model.append(&mut other_model)).0
            });
        } else {
            other_model.append(&mut self.versions[target].1);
            let both: Sequence<T, S, M> = other.concat(&self.versions[target].0);
            drop(other);
            self.set_version(target, (both, other_model));
        }
    }

    /// Adds another version, which is used up, on either side.
    pub fn absorb(&mut self, target: usize, choices: &mut impl Choices) {
        let (source, at_back): (usize, bool) = (choices.up_to(VERSIONS - 1), choices.flip());
        if self.versions[target].1.len() + self.versions[source].1.len() > self.longest {
            return;
        }
        let mut other_model: Model;
        (self.spare, other_model) = mem::take(&mut self.versions[source]);
        self.operations += 1;
        self.apply(target, 0, &mut |ours, model, spare| {
            if !at_back {
                mem::swap(ours, spare);
                mem::swap(model, &mut other_model);
            }
            *ours = mem::take(ours) + mem::take(spare);
            model.append(&mut other_model);
        });
    }

    /// An operation by position that needs concatenation.
    pub fn edit(&mut self, target: usize, choices: &mut impl Choices) {
        let (Range { start, end }, numbers) = (self.range(target, choices), self.fresh_numbers(target, choices));
        let replace = |model: &mut Model| {
            let after: Model = model.split_off(end);
            let removed: Model = model.split_off(start);
            model.extend(numbers.clone().chain(after));
            removed
        };
        match choices.up_to(8) {
            0 => numbers.clone().for_each(|new| {
                self.apply(target, 0, &mut |ours, model, _| {
                    (ours.insert(start, T::new(new)), model.insert(start, new)).0
                })
            }),
            1 => (0..=numbers.len()).for_each(|_| {
                self.apply(target, 0, &mut |ours, model, _| assert_eq!(number(ours.remove(start)), model.remove(start)))
            }),
            2 => self.apply(target, 0, &mut |ours, model, _| (ours.rotate_left(start), model.rotate_left(start)).0),
            3 => self.apply(target, 0, &mut |ours, model, _| (ours.rotate_right(start), model.rotate_right(start)).0),
            4 => self.apply(target, 0, &mut |ours, model, _| {
                assert!(ours.drain(start..end).map(|element| element.number()).eq(model.drain(start..end)))
            }),
            5 => self.apply(target, 0, &mut |ours, model, _| {
                assert!(ours.splice(start..end, made(&numbers)).map(|element| element.number()).eq(replace(model)))
            }),
            6 => self.apply(target, 0, &mut |ours, model, _| {
                let mut flat: Vec<u32> = mem::take(model).into();
                let picked = ours.extract_if(start..end, |element| element.number() % 3 == 0).take(numbers.len());
                let wanted = flat.extract_if(start..end, |number| *number % 3 == 0).take(numbers.len());
                assert!(picked.map(|element| element.number()).eq(wanted));
                *model = flat.into();
            }),
            7 if self.versions[target].1.len() + end - start <= self.longest => {
                // The value comes to share with itself, so it may clone.
                let (ours, model) = &mut self.versions[target];
                ours.extend_from_within(start..end);
                (start..end).for_each(|index| model.push_back(model[index]));
                self.take_census();
            }
            _ => self.apply(target, numbers.len(), &mut |ours, model, _| {
                ours.replace_range(start..end, &made(&numbers));
                replace(model);
            }),
        }
    }

    /// One step of any kind. Returns the version that it changed.
    pub fn step(&mut self, choices: &mut impl Choices) -> usize {
        let target = self.choose(choices);
        match choices.up_to(7) {
            0..=2 => self.change_ends(target, choices),
            3..=5 => self.concatenate(target, choices),
            6 => self.change_inside(target, choices),
            _ => self.edit(target, choices),
        }
        target
    }
}

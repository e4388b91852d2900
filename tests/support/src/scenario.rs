//! Random operations on a pool of versions, each beside a `VecDeque` that must agree with it.

use std::collections::VecDeque;
use std::fmt::Debug;
use std::ops::Range;

use kt_cadeque::Sequence;

use crate::checker::check;
use crate::choices::Choices;
use crate::{Catenable, Policy, Spine};

pub trait Element: Clone + PartialEq + Debug + From<u32> {}
impl<T: Clone + PartialEq + Debug + From<u32>> Element for T {}

const VERSIONS: usize = 8;

pub struct Scenario<T, S, M: Policy> {
    pub versions: Vec<(Sequence<T, S, M>, VecDeque<T>)>,
    /// How many single operations have run.
    pub operations: usize,
    /// No concatenation makes a version longer.
    longest: usize,
    longest_run: usize,
    fresh: u32,
}

impl<T: Element, S: Spine<Element = T, Memory = M>, M: Policy> Scenario<T, S, M> {
    pub fn new(longest: usize, longest_run: usize) -> Self {
        Self { versions: vec![Default::default(); VERSIONS], operations: 0, longest, longest_run, fresh: 0 }
    }

    /// Reads one version in every way, and checks its invariants.
    pub fn audit(&self, version: usize) {
        let (ours, model) = &self.versions[version];
        check(ours);
        assert!(ours.iter().eq(model), "{ours:?} should be {model:?}");
        assert!(ours.iter().rev().eq(model.iter().rev()), "backwards");
        assert!(ours.chunks().flatten().eq(model), "by chunks");
        for index in 0..=model.len() {
            assert_eq!(ours.get(index), model.get(index), "at {index}");
        }
    }

    pub fn audit_all(&self) {
        (0..VERSIONS).for_each(|version| self.audit(version));
    }

    /// Chooses a version to work on: an old one in place, or a snapshot of one that stays behind.
    pub fn choose(&mut self, choices: &mut impl Choices) -> usize {
        let target = choices.up_to(VERSIONS - 1);
        if choices.up_to(2) == 0 {
            self.versions[target] = self.versions[choices.up_to(VERSIONS - 1)].clone();
        }
        target
    }

    /// A run of pushes or pops.
    pub fn change_ends(&mut self, target: usize, choices: &mut impl Choices) {
        let most = [1, 9, self.longest_run / 8, self.longest_run][choices.up_to(3)];
        let (count, is_pop, sides, persistently) =
            (choices.up_to(most), choices.flip(), choices.up_to(2), choices.flip());
        let (ours, model) = &mut self.versions[target];
        for step in 0..count.min(if is_pop { model.len() + 1 } else { self.longest.saturating_sub(model.len()) }) {
            let _previous = persistently.then(|| ours.clone());
            self.operations += 1;
            self.fresh += 1;
            match (is_pop, sides == 0 || (sides == 2 && step % 2 == 0)) {
                (true, true) => assert_eq!(ours.pop_front(), model.pop_front()),
                (true, false) => assert_eq!(ours.pop_back(), model.pop_back()),
                (false, true) => (ours.push_front(self.fresh.into()), model.push_front(self.fresh.into())).0,
                (false, false) => (ours.push_back(self.fresh.into()), model.push_back(self.fresh.into())).0,
            }
            assert_eq!((ours.len(), ours.front(), ours.back()), (model.len(), model.front(), model.back()));
        }
    }

    /// An operation by position that needs no concatenation.
    pub fn change_inside(&mut self, target: usize, choices: &mut impl Choices) {
        let (range, elements) = (self.range(target, choices), self.fresh_elements(choices));
        let (ours, model) = &mut self.versions[target];
        match choices.up_to(7) {
            0 => {
                self.versions[choices.up_to(VERSIONS - 1)] = (ours.split_off(range.start), model.split_off(range.start))
            }
            1 => (*ours, *model) = (ours.slice(range.clone()), model.range(range).cloned().collect()),
            2 => (ours.truncate(range.end), model.truncate(range.end)).0,
            3 => (ours.extend_from_slice(&elements), model.extend(elements)).0,
            4 if !range.is_empty() => (ours.swap(range.start, range.end - 1), model.swap(range.start, range.end - 1)).0,
            5 => {
                let both = ours.range_mut(range.clone()).zip(model.range_mut(range));
                let lent: Vec<_> =
                    if choices.flip() { both.take(300).collect() } else { both.rev().take(300).collect() };
                for ((ours, model), element) in lent.into_iter().zip(elements.iter().cycle()) {
                    (*ours, *model) = (element.clone(), element.clone());
                }
            }
            6 => {
                let (mut ours, mut model) = (ours.range(range.clone()), model.range(range.clone()));
                for _ in 0..4 {
                    let skipped = choices.up_to(range.len() / 2);
                    assert_eq!(
                        (ours.nth(skipped), ours.nth_back(skipped / 2)),
                        (model.nth(skipped), model.nth_back(skipped / 2))
                    );
                    assert_eq!(ours.len(), model.len());
                }
            }
            _ => {
                for (ours, model) in ours.get_mut(range.start).into_iter().zip(model.get_mut(range.start)) {
                    (*ours, *model) = (self.fresh.into(), self.fresh.into());
                }
            }
        }
    }

    fn fresh_elements(&mut self, choices: &mut impl Choices) -> Vec<T> {
        let most = if choices.up_to(3) == 0 { self.longest_run / 4 } else { 3 };
        let first = self.fresh + 1;
        self.fresh = first + choices.up_to(most) as u32;
        self.operations += 1;
        (first..self.fresh).map(T::from).collect()
    }

    /// Favours the ends, and both sides of a chunk border.
    fn position(&self, target: usize, choices: &mut impl Choices) -> usize {
        let ours = &self.versions[target].0;
        let anywhere = choices.up_to(ours.len());
        match choices.up_to(7) {
            0 => 0,
            1 => ours.len(),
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

impl<T: Element, S: Catenable<Element = T, Memory = M>, M: Policy> Scenario<T, S, M> {
    /// Concatenates with any version, itself included, on either side.
    pub fn concatenate(&mut self, target: usize, choices: &mut impl Choices) {
        let (other, mut other_model) = self.versions[choices.up_to(VERSIONS - 1)].clone();
        let (ours, model) = &mut self.versions[target];
        if model.len() + other_model.len() > self.longest {
            return;
        }
        self.operations += 1;
        if choices.flip() {
            ours.append(other);
            model.append(&mut other_model);
        } else {
            other_model.append(model);
            (*ours, *model) = (other.concat(ours), other_model);
        }
    }

    /// An operation by position that needs concatenation.
    pub fn edit(&mut self, target: usize, choices: &mut impl Choices) {
        let (range, elements) = (self.range(target, choices), self.fresh_elements(choices));
        let (ours, model) = &mut self.versions[target];
        match choices.up_to(5) {
            0 => elements
                .into_iter()
                .for_each(|new| (ours.insert(range.start, new.clone()), model.insert(range.start, new)).0),
            1 => (0..=elements.len()).for_each(|_| assert_eq!(ours.remove(range.start), model.remove(range.start))),
            2 => (ours.rotate_left(range.start), model.rotate_left(range.start)).0,
            3 => (ours.rotate_right(range.start), model.rotate_right(range.start)).0,
            4 => assert!(ours.drain(range.clone()).eq(model.drain(range))),
            _ => {
                ours.replace_range(range.clone(), &elements);
                let after = model.split_off(range.end);
                model.truncate(range.start);
                model.extend(elements.into_iter().chain(after));
            }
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

//! Operations that may be refused, each beside a `VecDeque`. A refusal must change nothing.

use kt_cadeque::{Error, PushError, Sequence};

use crate::checker::check;
use crate::choices::Choices;
use crate::elements::Element;
use crate::scenario::Model;
use crate::{Catenable, Policy, Spine};

/// The number of a new element.
const NEW: u32 = 7;

/// A method that returns an error, with its arguments.
#[derive(Clone, Copy, Debug)]
pub enum Attempt {
    Push { at_front: bool },
    Pop { at_front: bool },
    Extend(usize),
    Resize(usize),
    Truncate(usize),
    Write(usize),
    SplitOff(usize),
    Slice(usize, usize),
    FromSlice(usize),
    Insert(usize),
    Append,
    Concat,
}

/// Is given the method's call, so that it can ration the heap for just that.
pub type Around<'a> = &'a dyn Fn(&mut dyn FnMut() -> Result<(), Error>) -> Result<(), Error>;

/// Calls the method as it is.
pub fn plainly(call: &mut dyn FnMut() -> Result<(), Error>) -> Result<(), Error> {
    call()
}

fn returned<T: Element>(refused: PushError<T>) -> Error {
    assert_eq!(refused.element.number(), NEW);
    refused.cause
}

fn numbers<T: Element, S: Spine<M>, M: Policy>(ours: &Sequence<T, S, M>) -> Model {
    check(ours);
    ours.iter().map(T::number).collect()
}

impl Attempt {
    /// How many methods there are. The first [`OF_DEQUE`](Self::OF_DEQUE) need no concatenation.
    pub const KINDS: usize = 12;
    pub const OF_DEQUE: usize = 9;

    /// For a value of `len`. It adds up to `most` elements.
    pub fn new(kind: usize, len: usize, most: usize, choices: &mut impl Choices) -> Self {
        let (at, count): (usize, usize) = (choices.up_to(len), choices.up_to(most));
        match kind {
            0 => Self::Push { at_front: choices.flip() },
            1 => Self::Pop { at_front: choices.flip() },
            2 => Self::Extend(count),
            3 => Self::Resize((len + count).saturating_sub(most / 4)),
            4 => Self::Truncate(at + count / 2),
            5 => Self::Write(at),
            6 => Self::SplitOff(at),
            7 => Self::Slice(at / 4, at),
            8 => Self::FromSlice(count),
            9 => Self::Insert(at),
            10 => Self::Append,
            _ => Self::Concat,
        }
    }

    /// What it makes of `model`: the value, and the elements that it returns.
    pub fn expected(self, model: &Model, other: &Model) -> (Model, Model) {
        let (mut model, mut out): (Model, Model) = (model.clone(), Model::new());
        match self {
            Self::Push { at_front: true } => model.push_front(NEW),
            Self::Push { at_front: false } => model.push_back(NEW),
            Self::Pop { at_front } => out.extend(if at_front { model.pop_front() } else { model.pop_back() }),
            Self::Extend(count) => model.extend(0..count as u32),
            Self::Resize(len) => model.resize(len, NEW),
            Self::Truncate(len) => model.truncate(len),
            Self::Write(at) => model.get_mut(at).into_iter().for_each(|old| *old = NEW),
            Self::SplitOff(at) => out = model.split_off(at),
            Self::Slice(start, end) => out.extend(model.range(start..end)),
            Self::FromSlice(count) => out.extend(0..count as u32),
            Self::Insert(at) => model.insert(at, NEW),
            Self::Append => model.extend(other),
            Self::Concat => out.extend(model.iter().chain(other)),
        }
        (model, out)
    }

    /// Makes the attempt, and holds its outcome to the model's. Only a result that is too long is refused as `Full`.
    pub fn on<T: Element, S: Catenable<M>, M: Policy>(
        self,
        (ours, model): &mut (Sequence<T, S, M>, Model),
        (other, other_model): &(Sequence<T, S, M>, Model),
        around: Around<'_>,
    ) -> Result<(), Error> {
        let (mut new, mut out): (Option<T>, Sequence<T, S, M>) = (Some(T::new(NEW)), Sequence::new());
        let outcome: Result<(), Error> = match self {
            Self::Insert(at) => around(&mut || ours.try_insert(at, new.take().expect("called once")).map_err(returned)),
            Self::Append => around(&mut || ours.try_append(other)),
            Self::Concat => around(&mut || ours.try_concat(other).map(|both| out = both)),
            _ => return self.on_any(ours, model, around),
        };
        assert_eq!(numbers(other), *other_model);
        self.judge(outcome, [numbers(ours), numbers(&out)], model, other_model, M::CAPACITY)
    }

    /// The same, for a method that needs no concatenation.
    pub fn on_any<T: Element, S: Spine<M>, M: Policy>(
        self,
        ours: &mut Sequence<T, S, M>,
        model: &mut Model,
        around: Around<'_>,
    ) -> Result<(), Error> {
        let count: usize = if let Self::Extend(count) | Self::FromSlice(count) = self { count } else { 0 };
        let many: Vec<T> = (0..count as u32).map(T::new).collect();
        let (mut new, mut popped, mut out) = (Some(T::new(NEW)), None, Sequence::<T, S, M>::new());
        let outcome: Result<(), Error> = around(&mut || {
            let new: T = new.take().expect("called once");
            match self {
                Self::Push { at_front: true } => ours.try_push_front(new).map_err(returned),
                Self::Push { at_front: false } => ours.try_push_back(new).map_err(returned),
                Self::Pop { at_front: true } => ours.try_pop_front().map(|element| popped = element),
                Self::Pop { at_front: false } => ours.try_pop_back().map(|element| popped = element),
                Self::Extend(_) => ours.try_extend_from_slice(&many),
                Self::Resize(len) => ours.try_resize(len, new),
                Self::Truncate(len) => ours.try_truncate(len),
                Self::Write(at) => ours.try_get_mut(at).map(|old| _ = old.map(|old| *old = new)),
                Self::SplitOff(at) => ours.try_split_off(at).map(|rest| out = rest),
                Self::Slice(start, end) => ours.try_slice(start..end).map(|part| out = part),
                Self::FromSlice(_) => Sequence::try_from_slice(&many).map(|all| out = all),
                Self::Insert(_) | Self::Append | Self::Concat => panic!("{self:?} needs concatenation"),
            }
        });
        let out: Model = numbers(&out).into_iter().chain(popped.as_ref().map(T::number)).collect();
        self.judge(outcome, [numbers(ours), out], model, &Model::new(), M::CAPACITY)
    }

    fn judge(
        self,
        outcome: Result<(), Error>,
        [ours, out]: [Model; 2],
        model: &mut Model,
        other: &Model,
        capacity: usize,
    ) -> Result<(), Error> {
        let (changed, given): (Model, Model) = self.expected(model, other);
        assert_eq!(outcome == Err(Error::Full), changed.len().max(given.len()) > capacity, "{self:?}: {outcome:?}");
        if outcome.is_ok() {
            assert_eq!(out, given, "{self:?}");
            *model = changed;
        }
        assert_eq!(ours, *model, "{self:?}: {outcome:?}");
        outcome
    }
}

//! Each sequence behind the same few traits, used in the best way that it offers.

use std::collections::VecDeque;
use std::hash::Hash;
use std::rc::Rc;

use fingertrees::measure::Size;
use imbl::GenericVector;
use imbl::shared_ptr::{ArcK, RcK, SharedPointerKind};

/// The name of the released commit as a peer. It takes part if `KT_RELEASED` is set: see `benches/released`.
pub const RELEASED: &str = "released";

#[kt_cadeque::kt_cadeque(chunk = 1)]
pub type Unchunked<T> = Cadeque<T>;
pub type ImblRc<T> = GenericVector<T, RcK>;
pub type ImblArc<T> = GenericVector<T, ArcK>;
pub type FingerTree<T> = fingertrees::rc::FingerTree<Size<T>>;

pub trait Element: Clone + Ord + Hash + 'static {
    const NAME: &str;
    fn nth(number: usize) -> Self;
    /// A number that depends on the element, so that reading it cannot be optimised away.
    fn digest(&self) -> u64;

    /// Elements that are ordered as their numbers are.
    fn ranked(number: usize) -> Self {
        Self::nth(number)
    }
}

impl Element for u64 {
    const NAME: &str = "u64";

    fn nth(number: usize) -> Self {
        number as u64
    }

    fn digest(&self) -> u64 {
        *self
    }
}

impl Element for String {
    const NAME: &str = "String";

    fn nth(_: usize) -> Self {
        "sixteen letters.".to_owned()
    }

    fn digest(&self) -> u64 {
        self.len() as u64
    }

    fn ranked(number: usize) -> Self {
        format!("{number:016}")
    }
}

impl Element for Rc<u64> {
    const NAME: &str = "Rc";

    fn nth(number: usize) -> Self {
        Rc::new(number as u64)
    }

    fn digest(&self) -> u64 {
        **self
    }
}

/// What every peer can do.
pub trait Peer<T>: Clone + 'static {
    fn empty() -> Self;
    fn push_back(&mut self, element: T);
    fn visit(&self, each: impl FnMut(&T));

    /// The same, by slices if the peer has them.
    #[inline]
    fn visit_by_chunks(&self, each: impl FnMut(&T)) {
        self.visit(each);
    }

    #[inline]
    fn pushed_back(&self, element: T) -> Self {
        let mut version = self.clone();
        version.push_back(element);
        version
    }
}

pub trait Queue<T>: Peer<T> {
    fn pop_front(&mut self) -> Option<T>;

    #[inline]
    fn popped_front(&self) -> Option<(T, Self)> {
        let mut version = self.clone();
        Some((version.pop_front()?, version))
    }
}

pub trait Stack<T>: Peer<T> {
    fn pop_back(&mut self) -> Option<T>;
    fn get(&self, index: usize) -> Option<&T>;

    #[inline]
    fn popped_back(&self) -> Option<(T, Self)> {
        let mut version = self.clone();
        Some((version.pop_back()?, version))
    }
}

pub trait Full<T: Clone>: Queue<T> + Stack<T> {
    fn push_front(&mut self, element: T);
    fn append(&mut self, other: &Self);
    fn split_off(&mut self, at: usize) -> Self;

    #[inline]
    fn pushed_front(&self, element: T) -> Self {
        let mut version = self.clone();
        version.push_front(element);
        version
    }

    #[inline]
    fn concat(&self, other: &Self) -> Self {
        let mut version = self.clone();
        version.append(other);
        version
    }

    fn replace(&mut self, position: usize, deleted: usize, inserted: &[T]) {
        let rest = self.split_off(position + deleted);
        if deleted > 0 {
            self.split_off(position);
        }
        inserted.iter().for_each(|element| self.push_back(element.clone()));
        self.append(&rest);
    }
}

/// What only we and imbl can do.
pub trait Edit<T>: Peer<T> {
    fn update(&self, index: usize, element: T) -> Self;
    fn skip(&self, count: usize) -> Self;
    fn take(&self, count: usize) -> Self;
    fn insert(&mut self, index: usize, element: T);
}

/// For the peers that have `VecDeque`'s names. The methods in braces complete each trait in turn.
macro_rules! like_vec_deque {
    ([$($parameters:tt)*] $Peer:ty { $($peer:tt)* } { $($queue:tt)* } { $($stack:tt)* } { $($full:tt)* }) => {
        impl<T: Clone + 'static, $($parameters)*> Peer<T> for $Peer {
            fn empty() -> Self { Self::new() }
            #[inline]
            fn push_back(&mut self, element: T) { Self::push_back(self, element) }
            #[inline]
            fn visit(&self, mut each: impl FnMut(&T)) {
                for element in self {
                    each(element);
                }
            }
            $($peer)*
        }

        impl<T: Clone + 'static, $($parameters)*> Queue<T> for $Peer {
            #[inline]
            fn pop_front(&mut self) -> Option<T> { Self::pop_front(self) }
            $($queue)*
        }

        impl<T: Clone + 'static, $($parameters)*> Stack<T> for $Peer {
            #[inline]
            fn pop_back(&mut self) -> Option<T> { Self::pop_back(self) }
            #[inline]
            fn get(&self, index: usize) -> Option<&T> { Self::get(self, index) }
            $($stack)*
        }

        impl<T: Clone + 'static, $($parameters)*> Full<T> for $Peer {
            #[inline]
            fn push_front(&mut self, element: T) { Self::push_front(self, element) }
            fn split_off(&mut self, at: usize) -> Self { Self::split_off(self, at) }
            $($full)*
        }
    };
}

macro_rules! edit_by_the_same_names {
    () => {
        #[inline]
        fn update(&self, index: usize, element: T) -> Self {
            Self::update(self, index, element)
        }

        #[inline]
        fn skip(&self, count: usize) -> Self {
            Self::skip(self, count)
        }

        #[inline]
        fn take(&self, count: usize) -> Self {
            Self::take(self, count)
        }

        #[inline]
        fn insert(&mut self, index: usize, element: T) {
            Self::insert(self, index, element)
        }
    };
}

macro_rules! ours {
    ($library:ident) => {
        like_vec_deque!([S: $library::Catenable<M> + 'static, M: $library::Policy] $library::Sequence<T, S, M> {
            #[inline]
            fn pushed_back(&self, element: T) -> Self { Self::pushed_back(self, element) }
            #[inline]
            fn visit_by_chunks(&self, mut each: impl FnMut(&T)) { self.chunks().for_each(|chunk| chunk.iter().for_each(&mut each)) }
        } {
            #[inline]
            fn popped_front(&self) -> Option<(T, Self)> { Self::popped_front(self) }
        } {
            #[inline]
            fn popped_back(&self) -> Option<(T, Self)> { Self::popped_back(self) }
        } {
            #[inline]
            fn pushed_front(&self, element: T) -> Self { Self::pushed_front(self, element) }
            #[inline]
            fn append(&mut self, other: &Self) { *self += other }
            #[inline]
            fn concat(&self, other: &Self) -> Self { Self::concat(self, other) }
            fn replace(&mut self, position: usize, deleted: usize, inserted: &[T]) {
                self.replace_range(position..position + deleted, inserted);
            }
        });

        impl<T: Clone + 'static, S: $library::Catenable<M> + 'static, M: $library::Policy> Edit<T> for $library::Sequence<T, S, M> {
            edit_by_the_same_names!();
        }
    };
}

ours!(kt_cadeque);
#[cfg(released)]
ours!(released);

impl<T: Clone + 'static, P: SharedPointerKind + 'static> Edit<T> for GenericVector<T, P> {
    edit_by_the_same_names!();
}

like_vec_deque!([P: SharedPointerKind + 'static] GenericVector<T, P> {
    #[inline]
    fn visit_by_chunks(&self, mut each: impl FnMut(&T)) { self.leaves().for_each(|leaf| leaf.iter().for_each(&mut each)) }
} {} {} {
    #[inline]
    fn append(&mut self, other: &Self) { Self::append(self, other.clone()) }
    fn replace(&mut self, position: usize, deleted: usize, inserted: &[T]) {
        match (deleted, inserted) {
            (0, [element]) => self.insert(position, element.clone()),
            (1, []) => drop(self.remove(position)),
            _ => {
                let rest = Self::split_off(self, position + deleted);
                if deleted > 0 {
                    self.truncate(position);
                }
                self.extend(inserted.iter().cloned());
                Self::append(self, rest);
            }
        }
    }
});

like_vec_deque!([] VecDeque<T> {
    #[inline]
    fn visit_by_chunks(&self, each: impl FnMut(&T)) { self.iter().for_each(each) }
} {} {} {
    #[inline]
    fn append(&mut self, other: &Self) {
        let (front, back) = other.as_slices();
        self.extend(front.iter().cloned());
        self.extend(back.iter().cloned());
    }
});

impl<T: Clone + 'static> Peer<T> for FingerTree<T> {
    fn empty() -> Self {
        Self::new()
    }

    #[inline]
    fn push_back(&mut self, element: T) {
        *self = self.pushed_back(element);
    }

    #[inline]
    fn visit(&self, mut each: impl FnMut(&T)) {
        self.iter().for_each(|element| each(&element.0));
    }

    #[inline]
    fn pushed_back(&self, element: T) -> Self {
        self.push_right(Size(element))
    }
}

impl<T: Clone + 'static> Queue<T> for FingerTree<T> {
    #[inline]
    fn pop_front(&mut self) -> Option<T> {
        let element;
        (element, *self) = self.popped_front()?;
        Some(element)
    }

    #[inline]
    fn popped_front(&self) -> Option<(T, Self)> {
        self.view_left().map(|(element, rest)| (element.0, rest))
    }
}

impl<T: Clone + 'static> Stack<T> for FingerTree<T> {
    #[inline]
    fn pop_back(&mut self) -> Option<T> {
        let element;
        (element, *self) = self.popped_back()?;
        Some(element)
    }

    #[inline]
    fn get(&self, index: usize) -> Option<&T> {
        self.find(|size| size.0 > index).map(|element| &element.0)
    }

    #[inline]
    fn popped_back(&self) -> Option<(T, Self)> {
        self.view_right().map(|(element, rest)| (element.0, rest))
    }
}

impl<T: Clone + 'static> Full<T> for FingerTree<T> {
    #[inline]
    fn push_front(&mut self, element: T) {
        *self = self.pushed_front(element);
    }

    #[inline]
    fn append(&mut self, other: &Self) {
        *self = Self::concat(self, other);
    }

    fn split_off(&mut self, at: usize) -> Self {
        let rest;
        (*self, rest) = self.split(|size| size.0 > at);
        rest
    }

    #[inline]
    fn pushed_front(&self, element: T) -> Self {
        self.push_left(Size(element))
    }

    #[inline]
    fn concat(&self, other: &Self) -> Self {
        Self::concat(self, other)
    }
}

impl<T: Clone + 'static> Peer<T> for rpds::Vector<T> {
    fn empty() -> Self {
        Self::new()
    }

    #[inline]
    fn push_back(&mut self, element: T) {
        self.push_back_mut(element);
    }

    #[inline]
    fn visit(&self, each: impl FnMut(&T)) {
        self.iter().for_each(each);
    }
}

impl<T: Clone + 'static> Stack<T> for rpds::Vector<T> {
    #[inline]
    fn pop_back(&mut self) -> Option<T> {
        self.last().cloned().inspect(|_| _ = self.drop_last_mut())
    }

    #[inline]
    fn get(&self, index: usize) -> Option<&T> {
        Self::get(self, index)
    }
}

impl<T: Clone + 'static> Peer<T> for rpds::Queue<T> {
    fn empty() -> Self {
        Self::new()
    }

    #[inline]
    fn push_back(&mut self, element: T) {
        self.enqueue_mut(element);
    }

    #[inline]
    fn visit(&self, each: impl FnMut(&T)) {
        self.iter().for_each(each);
    }
}

impl<T: Clone + 'static> Queue<T> for rpds::Queue<T> {
    #[inline]
    fn pop_front(&mut self) -> Option<T> {
        self.peek().cloned().inspect(|_| _ = self.dequeue_mut())
    }
}

//! An interpreter's value with each kind of list in it, and each list used in the best way that it offers.

use std::rc::Rc;

use ecow::EcoVec;

use crate::peers::ImblRc;

/// `enum Value { Int(i64), Str(Rc<str>), List(L) }`, for some list `L`.
pub trait Value: Clone + PartialEq + 'static {
    type List: List<Self>;

    fn of_int(number: i64) -> Self;
    fn of_str(text: Rc<str>) -> Self;
    fn of_list(list: Self::List) -> Self;
    /// Zero for anything but a number.
    fn int(&self) -> i64;
    fn list(&self) -> Option<&Self::List>;
}

macro_rules! value {
    ($Value:ident, $List:ty) => {
        #[derive(Clone, PartialEq)]
        pub enum $Value {
            Int(i64),
            Str(Rc<str>),
            List($List),
        }

        impl Value for $Value {
            type List = $List;

            #[inline]
            fn of_int(number: i64) -> Self {
                Self::Int(number)
            }

            #[inline]
            fn of_str(text: Rc<str>) -> Self {
                Self::Str(text)
            }

            #[inline]
            fn of_list(list: $List) -> Self {
                Self::List(list)
            }

            #[inline]
            fn int(&self) -> i64 {
                if let Self::Int(number) = self { *number } else { 0 }
            }

            #[inline]
            fn list(&self) -> Option<&$List> {
                if let Self::List(list) = self { Some(list) } else { None }
            }
        }
    };
}
pub(super) use value;

/// Those that take `&self` leave the old version alive.
pub trait List<V: 'static>: Clone {
    fn of<const N: usize>(elements: [V; N]) -> Self;
    fn collected(elements: impl Iterator<Item = V>) -> Self;
    fn length(&self) -> usize;
    fn at(&self, index: usize) -> &V;
    fn elements(&self) -> impl Iterator<Item = &V>;
    fn skipped(&self, count: usize) -> Self;
    fn taken(&self, count: usize) -> Self;
    fn updated(&self, index: usize, element: V) -> Self;
    fn after(&self, element: V) -> Self;
    fn joined(&self, other: &Self) -> Self;
    /// Uses both up, with `element` between them.
    fn around(self, element: V, other: Self) -> Self;
}

/// The methods that every list has by the same names, given how to wrap the collection.
macro_rules! like_a_slice {
    ($wrap:expr) => {
        #[inline]
        fn collected(elements: impl Iterator<Item = V>) -> Self {
            $wrap(elements.collect())
        }

        #[inline]
        fn length(&self) -> usize {
            self.len()
        }

        #[inline]
        fn at(&self, index: usize) -> &V {
            &self[index]
        }

        #[inline]
        fn elements(&self) -> impl Iterator<Item = &V> {
            self.iter()
        }
    };
}

macro_rules! ours {
    ($library:ident) => {
        impl<V: Clone + 'static> List<V> for $library::Cadeque<V> {
            like_a_slice!(std::convert::identity);

            #[inline]
            fn of<const N: usize>(elements: [V; N]) -> Self {
                Self::from(elements)
            }

            #[inline]
            fn skipped(&self, count: usize) -> Self {
                self.skip(count)
            }

            #[inline]
            fn taken(&self, count: usize) -> Self {
                self.take(count)
            }

            #[inline]
            fn updated(&self, index: usize, element: V) -> Self {
                self.update(index, element)
            }

            #[inline]
            fn after(&self, element: V) -> Self {
                self.pushed_front(element)
            }

            #[inline]
            fn joined(&self, other: &Self) -> Self {
                self.concat(other)
            }

            #[inline]
            fn around(mut self, element: V, other: Self) -> Self {
                self.push_back(element);
                self.append(other);
                self
            }
        }
    };
}

ours!(kt_cadeque);
#[cfg(released)]
ours!(released);

impl<V: Clone + 'static> List<V> for Rc<ImblRc<V>> {
    like_a_slice!(Rc::new);

    #[inline]
    fn of<const N: usize>(elements: [V; N]) -> Self {
        Rc::new(elements.into())
    }

    #[inline]
    fn skipped(&self, count: usize) -> Self {
        Rc::new(self.skip(count))
    }

    #[inline]
    fn taken(&self, count: usize) -> Self {
        Rc::new(self.take(count))
    }

    #[inline]
    fn updated(&self, index: usize, element: V) -> Self {
        Rc::new(self.update(index, element))
    }

    #[inline]
    fn after(&self, element: V) -> Self {
        let mut version: ImblRc<V> = (**self).clone();
        version.push_front(element);
        Rc::new(version)
    }

    /// imbl pushes a few elements sooner than it joins them.
    #[inline]
    fn joined(&self, other: &Self) -> Self {
        let mut version: ImblRc<V> = (**self).clone();
        if other.len() <= 8 {
            version.extend(other.iter().cloned())
        } else {
            version.append((**other).clone())
        }
        Rc::new(version)
    }

    #[inline]
    fn around(mut self, element: V, other: Self) -> Self {
        let all: &mut ImblRc<V> = Rc::make_mut(&mut self);
        all.push_back(element);
        all.append(Rc::unwrap_or_clone(other));
        self
    }
}

/// For the two flat vectors, given how to wrap one.
macro_rules! flat {
    ($Flat:ident, $wrap:expr) => {
        like_a_slice!($wrap);

        #[inline]
        fn of<const N: usize>(elements: [V; N]) -> Self {
            $wrap($Flat::from(elements))
        }

        #[inline]
        fn skipped(&self, count: usize) -> Self {
            $wrap($Flat::from(&self[count..]))
        }

        #[inline]
        fn taken(&self, count: usize) -> Self {
            $wrap($Flat::from(&self[..count]))
        }

        #[inline]
        fn after(&self, element: V) -> Self {
            let mut version: $Flat<V> = $Flat::with_capacity(1 + self.len());
            version.push(element);
            version.extend_from_slice(self);
            $wrap(version)
        }

        #[inline]
        fn joined(&self, other: &Self) -> Self {
            let mut version: $Flat<V> = $Flat::with_capacity(self.len() + other.len());
            version.extend_from_slice(self);
            version.extend_from_slice(other);
            $wrap(version)
        }
    };
}

impl<V: Clone + 'static> List<V> for EcoVec<V> {
    flat!(EcoVec, std::convert::identity);

    #[inline]
    fn updated(&self, index: usize, element: V) -> Self {
        let mut version: Self = Self::from(self.as_slice());
        version.make_mut()[index] = element;
        version
    }

    #[inline]
    fn around(mut self, element: V, other: Self) -> Self {
        self.reserve(1 + other.len());
        self.push(element);
        self.extend(other);
        self
    }
}

impl<V: Clone + 'static> List<V> for Rc<Vec<V>> {
    flat!(Vec, Rc::new);

    #[inline]
    fn updated(&self, index: usize, element: V) -> Self {
        let mut version: Vec<V> = self.to_vec();
        version[index] = element;
        Rc::new(version)
    }

    #[inline]
    fn around(mut self, element: V, other: Self) -> Self {
        let all: &mut Vec<V> = Rc::make_mut(&mut self);
        all.reserve(1 + other.len());
        all.push(element);
        all.append(&mut Rc::unwrap_or_clone(other));
        self
    }
}

//! How much stack a comparison takes for each level of sequences within sequences.

use std::cell::Cell;
use std::cmp::Ordering;
use std::hint::black_box;

use kt_cadeque::Cadeque;

use crate::peers::ImblRc;

thread_local! {
    static DEEPEST: Cell<usize> = const { Cell::new(0) };
}

/// Notes where the stack is when it is compared.
#[derive(Clone, Eq)]
struct Probe;

impl Ord for Probe {
    #[inline(never)]
    fn cmp(&self, _: &Self) -> Ordering {
        let local: u8 = 0;
        DEEPEST.set(black_box(&raw const local).addr());
        Ordering::Equal
    }
}

impl PartialOrd for Probe {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Probe {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

macro_rules! measure {
    ($name:ident, $Sequence:ident) => {
        /// For `==` and for `cmp`.
        pub fn $name() -> [f64; 2] {
            #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
            enum Value {
                Probe(Probe),
                List(Box<$Sequence<Value>>),
            }
            let nested = |depth: usize| {
                (0..depth).fold(Value::Probe(Probe), |inner, _| Value::List(Box::new($Sequence::unit(inner))))
            };
            let comparisons: [fn(&Value, &Value) -> bool; 2] = [|a, b| a == b, |a, b| a.cmp(b).is_eq()];
            comparisons.map(|compare| {
                let [shallow, deep]: [usize; 2] = [10, 110].map(|depth| {
                    assert!(black_box(compare)(&nested(depth), &nested(depth)));
                    DEEPEST.get()
                });
                shallow.abs_diff(deep) as f64 / 100.0
            })
        }
    };
}

measure!(of_cadeque, Cadeque);
measure!(of_imbl, ImblRc);

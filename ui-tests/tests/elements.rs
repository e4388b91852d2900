//! Unusual elements.

use std::fmt::Debug;

use kt_cadeque::{Cadeque, kt_cadeque};

/// Takes a generic alias through its chunks and its spine.
fn exercise<T: Clone + PartialEq + Debug>(count: usize, make: impl Fn(usize) -> T) {
    #[kt_cadeque]
    type Queue<E> = Cadeque<E>;

    let half: Queue<T> = (0..count).map(&make).collect();
    let mut both = half.concat(&half);
    assert!(both.iter().all(|element| std::ptr::from_ref(element).is_aligned()));
    both[count] = make(0);
    for index in 0..count {
        assert_eq!((both.pop_front(), both.pop_back()), (Some(make(index)), Some(make(count - 1 - index))));
    }
    assert!(both.is_empty() && half[count / 2] == make(count / 2));
}

#[test]
fn zero_sized() {
    exercise(20_000, |_| ());
}

#[test]
fn local_and_overaligned() {
    #[derive(Clone, Debug, PartialEq)]
    #[repr(align(256))]
    struct Aligned(usize);
    exercise(200, Aligned);
}

#[test]
fn large() {
    exercise(50, |index| [index as u8; 4096]);
}

#[test]
fn borrowed() {
    let text = "x".repeat(1000);
    exercise(1000, |index| &text[index..]);
}

#[test]
fn other_cadeques() {
    exercise(300, |index| Cadeque::from([index; 3]));
}

#[test]
fn an_enum_that_contains_the_declared_type() {
    #[kt_cadeque(sync)]
    type List = Cadeque<Value>;

    #[derive(Clone, Debug, PartialEq)]
    enum Value {
        Number(i32),
        List(List),
    }

    let inner = List::from([Value::Number(1)]);
    let outer = std::thread::spawn(move || inner.pushed_back(Value::List(inner.clone()))).join().unwrap();
    assert_eq!(format!("{outer:?}"), "[Number(1), List([Number(1)])]");
}

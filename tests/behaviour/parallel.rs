//! The features `rayon` and `arbitrary`.

use arbitrary::{Arbitrary, Unstructured};
use kt_cadeque::{Cadeque, SyncCadeque, SyncDeque};
use rayon::prelude::*;
use support::checker::check;
use support::outcome;

/// 64 fit in a chunk.
type Wide = [usize; 4];

macro_rules! agrees_with_vec {
    ($ours:expr, $model:expr) => {
        for piece in [1, 7, 100, usize::MAX] {
            let (mut ours, snapshot, mut model) = ($ours.clone(), $ours.clone(), $model.clone());
            assert_eq!(ours.par_iter().with_max_len(piece).collect::<Vec<_>>(), model.iter().collect::<Vec<_>>());
            ours.par_iter_mut().with_max_len(piece).enumerate().for_each(|(index, element)| element[1] = index);
            ours.par_iter_mut().with_max_len(piece).rev().enumerate().for_each(|(index, element)| element[2] = index);
            ours.par_iter_mut().with_max_len(piece).for_each(|element| element[3] += 1);
            let len = model.len();
            (0..len).for_each(|index| model[index] = [index, index, len - 1 - index, index + 1]);
            assert_eq!(ours.clone().into_par_iter().with_max_len(piece).collect::<Vec<_>>(), model);
            assert_eq!(snapshot, $model);

            ours.par_extend(snapshot.into_par_iter().with_max_len(piece).filter(|element| element[0] % 3 > 0));
            model.extend($model.iter().filter(|element| element[0] % 3 > 0));
            check(&ours);
            assert_eq!(ours, model);
        }
    };
}

#[test]
fn parallel_iterators_keep_the_order_wherever_they_are_divided() {
    for len in [0, 1, 2, 64, 65, 700] {
        let model: Vec<Wide> = (0..len).map(|index| [index; 4]).collect();
        let ours: SyncCadeque<Wide> = model.par_iter().with_max_len(50).copied().collect();
        agrees_with_vec!(ours, model);
        let mut reversed: SyncDeque<Wide> = model.par_iter().rev().copied().collect();
        reversed.reverse();
        agrees_with_vec!(reversed, model);
    }
}

#[test]
fn references_extend_in_parallel() {
    let (mut ours, model) = (SyncCadeque::from([0]), Vec::from_iter(0..3000));
    ours.par_extend(&model[1..]);
    assert!(ours.par_drain(1..2000).collect::<Vec<_>>() == model[1..2000] && ours.skip(1) == model[2000..]);
}

/// While a clone waits for another pool, its thread takes up other pieces of the same value.
#[test]
fn a_clone_may_use_rayon() {
    struct Waiting<'a>(usize, &'a rayon::ThreadPool, #[expect(dead_code)] Wide);
    impl Clone for Waiting<'_> {
        fn clone(&self) -> Self {
            self.1.install(std::thread::yield_now);
            Self(self.0, self.1, [0; 4])
        }
    }
    let [ours, other] = [(); 2].map(|()| rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap());
    let base: SyncCadeque<_> = (0..200).map(|number| Waiting(number, &other, [0; 4])).collect();
    let mut q = base.skip(1);
    ours.install(|| q.par_iter_mut().with_max_len(7).for_each(|element| element.0 += 1));
    check(&q);
    assert!(q.iter().map(|element| element.0).eq(2..=200) && base.iter().map(|element| element.0).eq(0..200));
}

#[test]
fn a_huge_value_is_divided_without_a_copy() {
    let huge = SyncCadeque::from_elem(1u8, 1 << 45).update(5000, 2);
    assert_eq!(huge.par_iter().position_first(|&element| element == 2), Some(5000));
}

#[test]
fn a_panic_in_one_thread_leaves_the_target_as_it_was() {
    let mut ours = SyncCadeque::from([String::from("kept")]);
    let failing = (0..1000).into_par_iter().map(|number| {
        if number == 700 {
            std::panic::resume_unwind(Box::new("planned"));
        }
        number.to_string()
    });
    assert_eq!(outcome(|| ours.par_extend(failing)), Err("planned".to_owned()));
    assert_eq!(ours, ["kept"]);
}

#[test]
fn arbitrary_bytes_give_the_elements_of_a_vec() {
    let bytes: Vec<u8> = (0..3000u32).map(|index| (index * 7) as u8 | u8::from(index < 2000)).collect();
    let model = Vec::<u16>::arbitrary(&mut Unstructured::new(&bytes)).unwrap();
    assert!(model.len() > 600 && Cadeque::<u16>::arbitrary(&mut Unstructured::new(&bytes)).unwrap() == model);
    let model = Vec::<u16>::arbitrary_take_rest(Unstructured::new(&bytes)).unwrap();
    assert_eq!(Cadeque::<u16>::arbitrary_take_rest(Unstructured::new(&bytes)).unwrap(), model);
}

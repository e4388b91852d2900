//! Seeded random operations on a few versions, each beside an array that must agree with it.

/// Runs `$steps` operations on the cadeque type `$Queue` of `u8`, whose versions hold at most `$longest`.
#[macro_export]
macro_rules! agree_with_arrays {
    ($Queue:ty, $longest:expr, $steps:expr) => {{
        let mut rng = fastrand::Rng::with_seed(6);
        let mut queues = [const { <$Queue>::new() }; 3];
        let mut arrays = [const { heapless::Vec::<u8, $longest>::new() }; 3];
        for _ in 0..$steps {
            let (target, source, new) = (rng.usize(..3), rng.usize(..3), rng.u8(..));
            let (other, other_array) = (queues[source].clone(), arrays[source].clone());
            let (queue, array) = (&mut queues[target], &mut arrays[target]);
            let at = rng.usize(..=array.len());
            match rng.u8(..16) {
                0..3 if array.push(new).is_ok() => queue.push_back(new),
                3..6 if array.insert(0, new).is_ok() => queue.push_front(new),
                6 | 7 => assert_eq!(queue.pop_back(), array.pop()),
                8 | 9 => assert_eq!(queue.pop_front(), (!array.is_empty()).then(|| array.remove(0))),
                10 | 11 if array.extend_from_slice(&other_array).is_ok() => queue.append(other),
                12 if array.insert(at, new).is_ok() => queue.insert(at, new),
                13 if at < array.len() => (queue[at], array[at]) = (new, new),
                14 => (*queue, *array) = (other, other_array),
                15 => (queue.truncate(at), array.truncate(at)).0,
                _ => {}
            }
            assert!(*queue == array[..] && queue.iter().rev().eq(array.iter().rev()));
            assert_eq!(queue.get(at), array.get(at));
        }
        assert!(queues.iter().zip(&arrays).all(|(queue, array)| *queue == array[..]));
    }};
}

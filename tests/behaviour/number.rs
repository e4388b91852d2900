use kt_cadeque::Number;
use support::allocations::counted;
use support::sizes::sized;

#[test]
fn counts_in_constant_steps_and_keeps_old_values() {
    let (mut numbers, most) = (vec![Number::zero()], sized(70_000));
    for last in 0..most {
        let (next, counts) = counted(|| numbers[last].successor());
        assert!(counts.allocations <= 3);
        numbers.push(next);
    }
    assert!(numbers.iter().map(|number| number.value() as usize).eq(0..=most));
}

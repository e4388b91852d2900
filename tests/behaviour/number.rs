use kt_cadeque::Number;
use support::allocations::counted;

#[test]
fn counts_in_constant_steps_and_keeps_old_values() {
    let mut numbers = vec![Number::zero()];
    for last in 0..70_000 {
        let (next, counts) = counted(|| numbers[last].successor());
        assert!(counts.allocations <= 3);
        numbers.push(next);
    }
    assert!(numbers.iter().map(Number::value).eq(0..=70_000));
}

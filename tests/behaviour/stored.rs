use kt_cadeque::{Cadeque, Deque, cadeque};
use support::allocations::counted;

/// What users have stored must open in every later release, so these files never change.
#[test]
fn the_stored_form_is_a_plain_sequence() {
    let (json, bytes) = (include_str!("fixtures/sequence.json"), include_bytes!("fixtures/sequence.postcard"));
    let value = cadeque![1u64, 300, 70_000];
    assert_eq!(serde_json::from_str::<Cadeque<u64>>(json).unwrap(), value);
    assert_eq!(postcard::from_bytes::<Cadeque<u64>>(bytes).unwrap(), value);
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(postcard::to_allocvec(&value).unwrap(), bytes);
}

#[test]
fn reads_and_writes_what_a_vec_does() {
    for len in [0, 1, 5000] {
        let plain: Vec<u64> = (0..len).chain(0..len).collect();
        let (json, bytes) = (serde_json::to_string(&plain).unwrap(), postcard::to_allocvec(&plain).unwrap());
        let half: Cadeque<u64> = (0..len).collect();
        let mut reversed: Deque<u64> = plain.iter().rev().copied().collect();
        reversed.reverse();
        assert_eq!(serde_json::to_string(&half.concat(&half)).unwrap(), json);
        assert_eq!(postcard::to_allocvec(&reversed).unwrap(), bytes);
        assert_eq!(serde_json::from_str::<Deque<u64>>(&json).unwrap(), plain);
        assert_eq!(postcard::from_bytes::<Cadeque<u64>>(&bytes).unwrap(), plain);
    }
}

#[test]
fn a_huge_claimed_length_is_an_error_and_no_allocation() {
    let bytes = postcard::to_allocvec(&(1u64 << 60, 1u8, 2u8)).unwrap();
    let (read, counts) = counted(|| postcard::from_bytes::<Cadeque<u64>>(&bytes));
    assert_eq!(read, Err(postcard::Error::DeserializeUnexpectedEnd));
    assert!(counts.largest < 100);
}

#[test]
fn something_else_than_a_sequence_is_named() {
    assert!(serde_json::from_str::<Cadeque<u64>>("{}").unwrap_err().to_string().contains("expected a sequence"));
}

#[test]
fn a_short_value_loads_into_the_memory_that_collect_takes() {
    for len in [1, 33, 100] {
        let (value, made) = counted(|| (0..len).collect::<Cadeque<u64>>());
        let (json, bytes) = (serde_json::to_string(&value).unwrap(), postcard::to_allocvec(&value).unwrap());
        assert_eq!(counted(|| postcard::from_bytes::<Cadeque<u64>>(&bytes)).1, made);
        assert_eq!(counted(|| serde_json::from_str::<Cadeque<u64>>(&json)).1.net_bytes, made.net_bytes);
    }
}

//! A lint attribute on the alias covers all that the declaration expands to.

#![deny(warnings)]

use kt_cadeque::kt_cadeque;

#[deprecated]
const OLD_CHUNK: usize = 4;

#[deprecated]
type Old = u8;

#[kt_cadeque(chunk = OLD_CHUNK)]
#[allow(deprecated)]
type Allowed = Deque<u8>;

#[expect(deprecated, reason = "only the option meets this")]
#[kt_cadeque(chunk = OLD_CHUNK)]
type ExpectedOfAnOption = Deque<u8>;

#[kt_cadeque]
#[expect(deprecated, reason = "only the alias meets this")]
type ExpectedOfTheElement = Deque<Old>;

#[kt_cadeque(chunk = OLD_CHUNK, module = Odd)]
#[cfg_attr(test, allow(deprecated, non_snake_case, non_camel_case_types))]
type odd_name = Deque<u8>;

#[test]
fn they_build_without_a_warning() {
    let lengths = [Allowed::new().len(), ExpectedOfAnOption::new().len(), ExpectedOfTheElement::new().len()];
    assert_eq!((lengths, odd_name::new().len()), ([0; 3], 0));
}

// Each declaration is a type of its own, and the message names both.

use kt_cadeque::{cadeque, kt_cadeque};

#[kt_cadeque]
type MyQ = Cadeque<u32>;

fn case() {
    // twin: let q: MyQ = [1, 2].into();
    let q: MyQ = cadeque![1, 2];
}

fn main() {}

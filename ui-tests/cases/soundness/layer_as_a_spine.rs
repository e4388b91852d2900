// Under a sequence's own layers, one more would get bundles too high for it.

use kt_cadeque::__private as rt;

fn case<S: kt_cadeque::Catenable<M>, M: kt_cadeque::Policy>() {
    // twin: let _ = rt::layered::<S, M>;
    let _ = rt::layered::<S, M>();
}

fn main() {}

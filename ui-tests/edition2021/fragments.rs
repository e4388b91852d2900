//! What `macro_rules!` puts into a declaration keeps its grouping.

use core::fmt::Debug;

use kt_cadeque::kt_cadeque;

macro_rules! doubled {
    ($($number:tt)*) => { 2 * ($($number)*) };
}

/// A type with a constant argument.
#[derive(Clone, Copy, Debug)]
pub struct Bytes<const N: usize>(pub [u8; N]);

macro_rules! declare {
    ($k:expr, $Object:ty, $Function:ty, $($option:meta),*) => {
        /// In an option.
        #[kt_cadeque(chunk = $k * 3, module = product)]
        pub type Product = Deque<u8>;

        /// Before a method, in brackets, and as a last argument.
        #[kt_cadeque(chunk = 100 - ($k.pow(2) - $k) / usize::saturating_sub(8, $k), module = nested)]
        pub type Nested = Deque<u8>;

        /// In the arguments of a macro.
        #[kt_cadeque(chunk = doubled!($k * 3), module = in_macro)]
        pub type InMacro = Deque<u8>;

        /// In the element.
        #[kt_cadeque]
        pub type Elements<'a> = Deque<(&'a $Object, [u8; $k * 3], Bytes<{ $k }>)>;

        /// Before a further bound, and in a default.
        #[kt_cadeque]
        pub type Makers<'a, T = &'a $Object> = Deque<(T, &'a (dyn Fn() -> $Function + Sync))>;

        /// Whole options.
        #[kt_cadeque($($option),*)]
        pub type Options = Deque<u8>;
    };
}

declare!(2_usize + 2, dyn Debug + Send, fn() -> u8, sync, chunk = 2 + 3, crate = ::kt_cadeque, module = options);

#[test]
fn each_fragment_is_one_operand() {
    use kt_cadeque::__private::chunk_limit;
    assert_eq!(chunk_limit::<u8, product::ThisPolicy>(), 12);
    assert_eq!(chunk_limit::<u8, nested::ThisPolicy>(), 97);
    assert_eq!(chunk_limit::<u8, in_macro::ThisPolicy>(), 24);
    assert_eq!(chunk_limit::<u8, options::ThisPolicy>(), 5);
    let (object, _): (&(dyn Debug + Send), &dyn Sync) = (&1, &Options::new());
    assert_eq!(Elements::from([(object, [0; 12], Bytes([0; 4]))]).len(), 1);
    assert_eq!(Makers::<u8>::new().len(), 0);
}

//! Least sizes as types, with the little arithmetic that buffers need.

pub struct Size<const N: usize>;

pub trait Literal {
    const VALUE: usize;
}

impl<const N: usize> Literal for Size<N> {
    const VALUE: usize = N;
}

pub trait Plus<Other> {
    type Sum;
}

#[diagnostic::on_unimplemented(message = "this buffer promises `{Self}`, but `{Other}` is needed")]
pub trait AtLeast<Other> {
    type Surplus;
}

/// Fewer than a full row. So many values always lie in one row, and move in one step.
#[diagnostic::on_unimplemented(message = "`{Self}` is too many to move in constant time")]
pub trait Short {}

macro_rules! short {
    ($($size:literal)*) => { $(#[diagnostic::do_not_recommend] impl Short for Size<$size> {})* };
}

short!(0 1 2 3 4 5 6 7 8 9 10 11);

pub type Sum<N, const K: usize> = <N as Plus<Size<K>>>::Sum;
pub type Surplus<N, const K: usize> = <N as AtLeast<Size<K>>>::Surplus;

macro_rules! addition_table {
    ([$($left:literal)*] + $rights:tt) => { $(addition_table!($left + $rights);)* };
    ($left:literal + [$($right:literal)*]) => {$(
        impl Plus<Size<$right>> for Size<$left> {
            type Sum = Size<{ $left + $right }>;
        }

        #[diagnostic::do_not_recommend]
        impl AtLeast<Size<$right>> for Size<{ $left + $right }> {
            type Surplus = Size<$left>;
        }
    )*};
}

addition_table!([0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16] + [0 1 2 3 4 5 6 7 8]);

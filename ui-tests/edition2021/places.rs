//! The attribute, in every place where a user might put it.

use kt_cadeque::kt_cadeque;

/// A public alias with docs.
#[kt_cadeque]
pub type Public = Cadeque<u32>;

#[kt_cadeque(sync, chunk = 2 * SIZE)]
pub(crate) type SecondInOneModule<'a, T> = Cadeque<&'a [T; SIZE]>;

const SIZE: usize = 4;

#[cfg(any(unix, not(unix)))]
#[kt_cadeque]
type Conditional = Deque<u8>;

#[cfg(all(unix, not(unix)))]
#[kt_cadeque]
type Conditional = Deque<NoSuchType>;

#[kt_cadeque]
#[cfg(any(unix, not(unix)))]
type ConditionalBelow = Deque<u8>;

#[kt_cadeque]
#[cfg(all(unix, not(unix)))]
type ConditionalBelow = Deque<NoSuchType>;

macro_rules! declare {
    ($visibility:vis $Name:ident, $Container:ty, $chunk:expr) => {
        #[kt_cadeque(chunk = $chunk)]
        $visibility type $Name = $Container;
    };
}

declare!(FromMacro, Cadeque<u8>, 1 + 1);
declare!(pub(crate) AgainFromMacro, Deque<u8>, SIZE);

mod bare {
    #![no_implicit_prelude]

    #[::kt_cadeque::kt_cadeque(chunk = 3)]
    pub(super) type WithoutPrelude = Cadeque<u8>;
}

mod shadowed {
    pub mod core {
        pub struct Some;
    }

    pub struct Result;
    pub struct Option;
    pub use self::core::Some;

    #[kt_cadeque::kt_cadeque(chunk = 3)]
    pub type BesideOwnNames = Cadeque<(Some, Option, Result)>;
}

mod reexported {
    pub mod vendor {
        pub use kt_cadeque as sequences;
    }

    #[kt_cadeque::kt_cadeque(crate = vendor::sequences)]
    pub type ByRelativePath = Deque<u8>;

    #[kt_cadeque::kt_cadeque(crate = self::vendor::sequences, module = named)]
    pub type BySelf = Deque<u8>;
}

/// Commas and angle brackets that belong to a value or to a type, and do not end it.
pub mod punctuated {
    use kt_cadeque::kt_cadeque;

    type First<A, B> = <(A, B) as Pair>::First;

    trait Pair {
        type First;
        const SIZE: usize = 2;
    }

    impl<A, B> Pair for (A, B) {
        type First = A;
    }

    /// In generic arguments.
    #[kt_cadeque(chunk = size_of::<Result<u8, u8>>() << 1u8 as First<u32, u8>, sync, module = generic,)]
    pub type Generic<T = fn(u8, u8) -> Option<u8>, const N: usize = 1> = kt_cadeque::Deque<Result<[T; N], u8>>;

    /// In a comparison and a qualified path.
    #[rustfmt::skip]
    #[kt_cadeque(chunk = if super::SIZE < 5 { <(u8, Result<u8, u8>) as Pair>::SIZE } else { 0x1_0 }, module = compared)]
    pub type Compared<'a> = Deque::<&'a dyn Iterator<Item = u8>,>;

    macro_rules! declare {
        ($(#[$note:meta])* $name:ident, $library:path, $Element:ty, $item:item) => {
            $(#[$note])*
            #[kt_cadeque(crate = $library)]
            pub type $name = Deque<$Element>;

            #[kt_cadeque]
            $item
        };
    }

    declare!(
        /// From the pieces of a macro.
        Pieces,
        ::kt_cadeque,
        Result<u8, fn() -> u8>,
        /// From a whole item.
        pub type Whole = Deque<u8>;
    );

    #[test]
    fn each_option_and_type_is_read_whole() {
        use kt_cadeque::__private::chunk_limit;
        assert_eq!((chunk_limit::<u8, generic::ThisPolicy>(), chunk_limit::<u8, compared::ThisPolicy>()), (4, 2));
        let generic: Generic<u8> = [Ok([1])].into();
        let letters: &dyn Iterator<Item = u8> = &"abc".bytes();
        assert_eq!((generic.len(), Compared::from([letters; 2]).len()), (1, 2));
        assert_eq!((Pieces::from([Ok(1)]).len(), Whole::from([1, 2]).len()), (1, 2));
    }
}

/// The length of an empty value of each declaration.
#[must_use]
pub fn lengths() -> [usize; 12] {
    const LOCAL_SIZE: usize = 5;

    struct Local;

    #[kt_cadeque(chunk = LOCAL_SIZE)]
    type InFunction = Cadeque<Local>;

    #[kt_cadeque]
    type r#Raw = Deque<Local>;

    [
        Public::new().len(),
        SecondInOneModule::<u8>::new().len(),
        Conditional::new().len(),
        ConditionalBelow::new().len(),
        FromMacro::new().len(),
        AgainFromMacro::new().len(),
        bare::WithoutPrelude::new().len(),
        shadowed::BesideOwnNames::new().len(),
        reexported::ByRelativePath::new().len(),
        reexported::BySelf::new().len(),
        InFunction::new().len(),
        Raw::new().len(),
    ]
}

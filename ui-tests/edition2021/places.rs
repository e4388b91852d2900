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

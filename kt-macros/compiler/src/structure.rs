//! The project's specifications, and the files of each. The macros and the proof both take them from here.

/// An array of `$each!(file)` for the cadeque's files, so that the attribute can embed them.
#[macro_export]
macro_rules! cadeque_files {
    ($each:ident) => {
        [
            $each!("spec/relations.rs"),
            $each!("spec/stored.rs"),
            $each!("spec/types.rs"),
            $each!("spec/packets.rs"),
            $each!("spec/push.rs"),
            $each!("spec/concat.rs"),
            $each!("spec/hoist.rs"),
            $each!("spec/pop.rs"),
            $each!("spec/repair.rs"),
            $each!("spec/split.rs"),
        ]
    };
}

/// A structure that has a specification.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Structure {
    /// Redundant binary numbers.
    Number,
    /// The deque without concatenation.
    Deque,
    /// The buffers of the catenable deque.
    Buffer,
    /// The open bundles around either kind of spine.
    Layer,
    /// The row of chunks that serves a small capacity.
    Flat,
    /// The catenable deque.
    Cadeque,
}

impl Structure {
    /// Those of the runtime, and then the one that each declaration expands.
    pub const ALL: [Self; 6] = [Self::Number, Self::Deque, Self::Buffer, Self::Layer, Self::Flat, Self::Cadeque];

    /// Such as `cadeque`.
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// The one with that name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|structure| structure.name() == name)
    }

    /// The package that holds its files.
    pub fn package(self) -> &'static str {
        if self == Self::Cadeque { "kt-macros" } else { "kt-runtime" }
    }

    /// Its files, from the top of that package.
    pub fn files(self) -> &'static [&'static str] {
        match self {
            Self::Number => &["spec/colors.rs", "spec/number.rs"],
            Self::Deque => &[
                "spec/colors.rs",
                "spec/deque/types.rs",
                "spec/deque/digits.rs",
                "spec/deque/ends.rs",
                "spec/deque/repair.rs",
                "spec/deque/split.rs",
            ],
            Self::Buffer => &["spec/buffer/ends.rs", "spec/buffer/split.rs"],
            Self::Layer => &["spec/layer/ends.rs", "spec/layer/seam.rs", "spec/layer/split.rs"],
            Self::Flat => &["spec/flat.rs"],
            Self::Cadeque => &cadeque_files!(concat),
        }
    }
}

//! The manual: start with the [guide].
//!
//! # Other pages
//!
//! These are in the package's `docs` folder, with their plots:
//!
//! | Page | Topic |
//! |---|---|
//! | `performance.md` | Times and memory beside other libraries |
//! | `checks.md` | What is proved and what is tested; ceilings on allocations; what it costs to compile |
//! | `design.md` | The structure, its depth, and the files |

// The first definition of a link counts, so these replace the pages' own, which lead to files.

/// [checks: constant-time]: crate::manual#other-pages
/// [checks: what-it-costs-to-compile]: crate::manual#other-pages
/// [design: depth]: crate::manual#other-pages
/// [firmware]: crate::manual::firmware
/// [firmware: flash-ram-and-stack]: crate::manual::firmware#flash-ram-and-stack
/// [firmware: the-most-that-one-operation-needs]: crate::manual::firmware#the-most-that-one-operation-needs
/// [format]: crate::manual::format
/// [performance: differences]: crate::manual#other-pages
/// [performance: short-values]: crate::manual#other-pages
/// [performance: the-worst-operation]: crate::manual#other-pages
///
#[doc = include_str!("../docs/guide.md")]
pub mod guide {}

/// [checks: constant-time]: crate::manual#other-pages
///
#[doc = include_str!("../docs/firmware.md")]
pub mod firmware {}

/// [performance: saved-histories]: crate::manual#other-pages
///
#[doc = include_str!("../docs/format.md")]
pub mod format {}

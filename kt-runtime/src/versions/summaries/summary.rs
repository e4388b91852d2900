//! What a measure must do.

/// A measure of neighbouring elements, such as how many lines they end, or the greatest of them. See
/// [`Summaries`](crate::Summaries).
///
/// The default is the summary of nothing. For any cut of a run, the summary of the whole must be that of the first part
/// [`then`](Self::then) that of the second. If it is not, answers depend on where chunks end.
///
/// A tuple of two to four summaries is a summary too, so one table and one pass can serve several measures.
///
/// # Examples
/// ```
/// #[derive(Clone, Default)]
/// struct Sum(u64);
///
/// impl kt_cadeque::Summary<u32> for Sum {
///     fn of(run: &[u32]) -> Self {
///         Self(run.iter().map(|&number| u64::from(number)).sum())
///     }
///
///     fn then(&self, next: &Self) -> Self {
///         Self(self.0 + next.0)
///     }
/// }
/// let Sum(sum) = kt_cadeque::Summaries::new().of(&kt_cadeque::cadeque![1, 2, 3], 1..);
/// assert_eq!(sum, 5);
/// ```
pub trait Summary<T>: Clone + Default {
    /// The summary of `run`, which is not empty.
    fn of(run: &[T]) -> Self;

    /// The summary of these elements, followed by those of `next`. It must be associative, and need not commute.
    #[must_use]
    fn then(&self, next: &Self) -> Self;
}

macro_rules! tuple {
    ($($X:ident $index:tt),*) => {
        impl<T, $($X: Summary<T>),*> Summary<T> for ($($X,)*) {
            #[inline]
            fn of(run: &[T]) -> Self {
                ($($X::of(run),)*)
            }

            #[inline]
            fn then(&self, next: &Self) -> Self {
                ($(self.$index.then(&next.$index),)*)
            }
        }
    };
}

tuple!(A 0, B 1);
tuple!(A 0, B 1, C 2);
tuple!(A 0, B 1, C 2, D 3);

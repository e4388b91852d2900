//! Collects errors, so that one run reports every independent mistake.

/// The errors found so far.
#[derive(Default)]
pub struct Errors(Option<syn::Error>);

impl Errors {
    /// Records an error.
    pub fn push(&mut self, error: syn::Error) {
        match &mut self.0 {
            Some(first) => first.combine(error),
            None => self.0 = Some(error),
        }
    }

    /// Returns the value, or records the error.
    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    /// Whether none was recorded.
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Adds `context` to each message.
    pub fn with_context(self, context: &str) -> Self {
        let mut all: Self = Self::default();
        self.0
            .into_iter()
            .flatten()
            .for_each(|error| all.push(syn::Error::new(error.span(), format!("{error}, {context}"))));
        all
    }

    /// Fails if any error was recorded.
    pub fn finish(self) -> syn::Result<()> {
        self.0.map_or(Ok(()), Err)
    }
}

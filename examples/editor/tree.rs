//! An undo tree: each version of a text, with the one that it was made from.

use crate::text::Text;

#[derive(Debug, Default, PartialEq)]
pub struct Tree {
    /// A parent comes before its child. The first version has none.
    pub versions: Vec<(Option<usize>, Text)>,
}

impl Tree {
    /// Each text was made from the one before.
    pub fn of_line(texts: impl IntoIterator<Item = Text>) -> Self {
        Self { versions: texts.into_iter().enumerate().map(|(number, text)| (number.checked_sub(1), text)).collect() }
    }

    /// The text of a version, or the empty one for none. None if there is no such version.
    pub fn text(&self, number: Option<usize>) -> Option<Text> {
        number.map_or(Some(Text::new()), |number| self.versions.get(number).map(|(_, text)| text.clone()))
    }
}

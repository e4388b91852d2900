//! What differs between two versions of a text.

use std::fmt;

use crate::buffer::Text;

pub struct Change {
    position: usize,
    removed: Text,
    added: Text,
}

impl Change {
    /// Skips what the versions share, so the length of the text hardly matters.
    pub fn between(old: &Text, new: &Text) -> Self {
        let prefix: usize = old.common_prefix_len(new);
        let suffix: usize = old.common_suffix_len(new).min(old.len().min(new.len()) - prefix);
        let [removed, added]: [Text; 2] = [old, new].map(|text| text.slice(prefix..text.len() - suffix));
        Self { position: prefix, removed, added }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "replaces {} by {} at {}", quote(&self.removed), quote(&self.added), self.position)
    }
}

pub fn quote(text: &Text) -> String {
    format!("{:?}", text.iter().collect::<String>())
}

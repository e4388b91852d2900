//! The editing traces in the folder that `KT_TRACES` names.

use std::{env, fs};

use crate::trace::{self, Trace};

/// Each trace with its name, or none if the variable is not set.
pub fn all() -> Vec<(String, Trace)> {
    let Some(folder) = env::var_os("KT_TRACES") else { return Vec::new() };
    let entries =
        fs::read_dir(&folder).unwrap_or_else(|cause| panic!("KT_TRACES={}: {cause}", folder.to_string_lossy()));
    let mut traces = Vec::new();
    for path in entries.flatten().map(|entry| entry.path()) {
        let file = path.file_name().unwrap_or_default().to_string_lossy();
        if let Some(name) = file.trim_end_matches(".gz").strip_suffix(".json") {
            let trace = trace::read(&path).unwrap_or_else(|cause| panic!("{}: {cause}", path.display()));
            traces.push((name.to_owned(), trace));
        }
    }
    traces.sort_by(|a, b| a.0.cmp(&b.0));
    traces
}

//! Makes a twin of each compile-fail case, by replacing the line after `// twin:` with the rest of that comment.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn twin(case: &str) -> Option<String> {
    let (before, marked) = case.split_once("// twin:")?;
    let (replacement, rest) = marked.split_once('\n')?;
    let (_offending, after) = rest.split_once('\n')?;
    (!after.contains("// twin:")).then(|| format!("{before}{replacement}\n{after}"))
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut modules = String::new();
    for folder in fs::read_dir("cases")? {
        for file in fs::read_dir(folder?.path())? {
            let path = file?.path();
            if path.extension().is_some_and(|extension| extension == "rs") {
                let name = path.with_extension("").display().to_string().replace(['/', '\\'], "_");
                let twin = twin(&fs::read_to_string(&path)?).ok_or(format!("{name} needs one `// twin:` line"))?;
                modules += &format!("mod {name} {{\n{twin}}}\n");
            }
        }
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("twins.rs"), modules)?;
    println!("cargo::rerun-if-changed=cases");
    Ok(())
}

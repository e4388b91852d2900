//! rustc can give no line for an error inside a macro's output. So this makes a copy of the runtime in which the
//! expansions are files, and checks that.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use kt_compiler::{Features, Source, Structure, compile, expand_declaration, to_rust};
use proc_macro2::TokenStream;
use quote::quote;

use crate::Outcome;

const MANIFEST: &str = "[package]\nname = \"expansion\"\nedition = \"2024\"\n\n[workspace]\n\n\
                        [dependencies]\ntypeid = \"1\"\nhashbrown = { version = \"0.17\", default-features = false }\n\n\
                        [features]\ndefault = [\"alloc\"]\nalloc = []\n";

/// Starts the comment that stands over each function.
const MARK: &str = "// from ";

/// Formatted, with the place and the instance of each function in a comment over it.
pub fn expansion(root: &Path, structure: Structure) -> Outcome<String> {
    let sources: Vec<Source> = structure.sources(root)?;
    let (program, loaded) = compile(&sources)?;
    let tokens: TokenStream = match structure {
        Structure::Cadeque => {
            let (options, alias) = (
                quote!(crate = crate, module = cadeque),
                quote!(
                    pub type Cadeque<T> = Cadeque<T>;
                ),
            );
            expand_declaration(options, alias, Features { alloc: true, pool: false }, &sources)
        }
        _ => to_rust(&sources)?,
    };
    let (origins, mut text) = (program.origins(), String::new());
    let margin: &str = if structure == Structure::Cadeque { "    " } else { "" };
    for line in prettyplease::unparse(&syn::parse2(tokens)?).lines() {
        let heading: Option<&str> = line.strip_prefix(margin).map(|rest| rest.trim_start_matches("pub "));
        let name: Option<&str> = heading.and_then(|rest| rest.strip_prefix("fn ")?.split(['<', '(']).next());
        if let Some((_, instance, span)) = origins.iter().find(|(plain, ..)| Some(plain.as_str()) == name) {
            text += &format!("{margin}{MARK}{}, in `{instance}`\n", loaded.place(*span));
        }
        text = text + line + "\n";
    }
    Ok(text)
}

fn copy_folder(from: &Path, to: &Path) -> Outcome {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry: fs::DirEntry = entry?;
        match entry.file_type()?.is_dir() {
            true => copy_folder(&entry.path(), &to.join(entry.file_name()))?,
            false => drop(fs::copy(entry.path(), to.join(entry.file_name()))?),
        }
    }
    Ok(())
}

fn write_crate(root: &Path, copy: &Path) -> Outcome {
    let _ = fs::remove_dir_all(copy.join("src"));
    copy_folder(&root.join("kt-runtime/src"), &copy.join("src"))?;
    fs::write(copy.join("Cargo.toml"), MANIFEST)?;
    for (structure, user) in Structure::ALL.into_iter().zip([
        "src/number.rs",
        "src/buffers/deque.rs",
        "src/buffers/any_buffer.rs",
        "src/spine/layer.rs",
        "src/lib.rs",
    ]) {
        let name: String = format!("{structure:?}.rs").to_lowercase();
        fs::write(copy.join(&name), expansion(root, structure)?)?;
        let text: String = fs::read_to_string(copy.join(user))?;
        let (before, call) = text.split_once("kt_macros::indexed! {").unwrap_or((&text, "}"));
        let after: &str = call.split_once('}').map_or("", |(_, after)| after);
        fs::write(copy.join(user), format!("{before}include!({:?});{after}", copy.join(name)))?;
    }
    Ok(())
}

/// The comment over the function that a line such as `--> deque.rs:12:5` points into.
fn origin(copy: &Path, pointer: &str) -> Option<String> {
    let mut place = pointer.trim().strip_prefix("--> ")?.rsplitn(3, ':').skip(1);
    let line: usize = place.next()?.parse().ok()?;
    let text: String = fs::read_to_string(copy.join(place.next()?)).ok()?;
    text.lines().take(line).filter_map(|line| line.trim().strip_prefix(MARK)).last().map(str::to_owned)
}

pub fn run(root: &Path) -> Outcome {
    let copy: PathBuf = root.join("target/expansion");
    write_crate(root, &copy)?;
    let mut cargo: Command = Command::new("cargo");
    cargo.args(["rustc", "--quiet", "--profile", "check", "--color", "never", "--", "--cap-lints", "allow"]);
    let Output { status, stderr, .. } =
        cargo.current_dir(&copy).env("CARGO_TARGET_DIR", copy.join("target")).output()?;
    let mut last: &str = "";
    for line in String::from_utf8_lossy(&stderr).lines() {
        eprintln!("{line}");
        if let Some(origin) = origin(&copy, line).filter(|_| last.starts_with("error")) {
            eprintln!("{}==> {origin}", " ".repeat(line.len() - line.trim_start().len()));
        }
        last = if line.starts_with("error") { "error" } else { "" };
    }
    if !status.success() {
        return Err(format!("rustc refused the expansions in {}", copy.display()).into());
    }
    println!("rustc accepts the expansions in {}", copy.display());
    Ok(())
}

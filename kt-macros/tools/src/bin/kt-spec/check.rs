//! rustc can give no line for an error inside a macro's output. So this makes a copy of the runtime in which the
//! expansions are files, and checks that.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use kt_spec::{ORIGIN, Structure, listing, sources};

use crate::Outcome;

const MANIFEST: &str = "[package]\nname = \"expansion\"\nedition = \"2024\"\n\n[workspace]\n\n\
                        [dependencies]\ntypeid = \"1\"\nhashbrown = { version = \"0.17\", default-features = false }\n\n\
                        [features]\ndefault = [\"alloc\"]\nalloc = []\n";

/// What a declaration puts around the cadeque's operations.
const DECLARATION: &str = "mod cadeque {
    use crate::__private as rt;
    pub enum ThisPolicy {}
    impl rt::Storage for ThisPolicy { type Count = rt::Local; type Source = rt::Heap; type Orientation = rt::Forward; }
    impl rt::Policy for ThisPolicy { type Trail = rt::ShortTrail; }
    include!(\"../glue.rs\");
    kt_macros::specified!(cadeque);
}
";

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
    // The crate names this file, which plays no part in a check.
    fs::write(copy.join("gdb.py"), "")?;
    fs::copy(root.join("kt-macros/src/glue.rs"), copy.join("glue.rs"))?;
    fs::write(copy.join("src/lib.rs"), fs::read_to_string(copy.join("src/lib.rs"))? + DECLARATION)?;
    let users: [&str; 6] = [
        "api/number.rs",
        "spine/buffers/deque.rs",
        "spine/buffers/any_buffer.rs",
        "spine/layer.rs",
        "spine/flat.rs",
        "lib.rs",
    ];
    for (structure, user) in Structure::ALL.into_iter().zip(users) {
        let (file, user): (PathBuf, PathBuf) = (copy.join(structure.name() + ".rs"), copy.join("src").join(user));
        fs::write(&file, listing(&sources(structure, root)?)?)?;
        let call: String = format!("kt_macros::specified!({})", structure.name());
        fs::write(&user, fs::read_to_string(&user)?.replace(&call, &format!("include!({file:?})")))?;
    }
    Ok(())
}

/// The comment over the function that a line such as `--> deque.rs:12:5` points into.
fn origin(copy: &Path, pointer: &str) -> Option<String> {
    let mut place = pointer.trim().strip_prefix("--> ")?.rsplitn(3, ':').skip(1);
    let line: usize = place.next()?.parse().ok()?;
    let text: String = fs::read_to_string(copy.join(place.next()?)).ok()?;
    text.lines().take(line).filter_map(|line| line.trim().strip_prefix(ORIGIN)).last().map(str::to_owned)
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

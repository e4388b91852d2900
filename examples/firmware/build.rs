//! Gives the linker the memory map of the board that goes with the target.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let is_m0 = env::var("TARGET").is_ok_and(|target| target.starts_with("thumbv6m"));
    let ram = if is_m0 { "16K" } else { "64K" };
    let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    let map =
        format!("MEMORY {{\n FLASH : ORIGIN = 0, LENGTH = 256K\n RAM : ORIGIN = 0x20000000, LENGTH = {ram}\n}}\n");
    fs::write(folder.join("memory.x"), map)?;
    println!("cargo::rustc-link-search={}", folder.display());
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    println!("cargo::rustc-link-arg-bin=logged=-Tdefmt.x");
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}

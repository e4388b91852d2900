//! Links the released commit as a peer, if `KT_RELEASED` names the folder that `benches/released` has built it in.

use std::env;

fn main() {
    println!("cargo::rerun-if-env-changed=KT_RELEASED");
    println!("cargo::rustc-check-cfg=cfg(released)");
    if let Some(folder) = env::var("KT_RELEASED").ok().filter(|folder| !folder.is_empty()) {
        println!("cargo::rustc-link-search=crate={folder}");
        println!("cargo::rustc-link-search=dependency={folder}");
        println!("cargo::rustc-cfg=released");
    }
}

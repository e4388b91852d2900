//! The tables of methods in the reference name just the methods that each type has.

use std::collections::BTreeSet;
use std::fs;

/// The public methods of `Sequence`, in those `impl` blocks whose first line passes `test`.
fn methods(test: impl Fn(&str) -> bool) -> BTreeSet<String> {
    let folders =
        fs::read_dir("../kt-runtime/src/api").unwrap().chain(fs::read_dir("../kt-runtime/src/versions").unwrap());
    let folders = folders.flat_map(|folder| fs::read_dir(folder.unwrap().path()));
    let mut names = BTreeSet::new();
    for file in folders.flatten() {
        for block in fs::read_to_string(file.unwrap().path()).unwrap().split("\nimpl").skip(1) {
            let heading = block.lines().next().unwrap();
            if heading.contains("> Sequence<") && test(heading) {
                let rests = block.split("\n    pub ").skip(1).filter_map(|rest| rest.split_once("fn "));
                names.extend(rests.map(|(_, rest)| rest.split(['<', '(']).next().unwrap().to_owned()));
            }
        }
    }
    names.retain(|name| !name.starts_with("__") && name != "par_iter");
    names
}

fn listed(table: &str) -> BTreeSet<String> {
    let (_, rest) = include_str!("../../src/methods.rs").split_once(&format!("macro_rules! {table}")).unwrap();
    let names = rest.split("};").next().unwrap().split("| Use |").last().unwrap().split('`').skip(1).step_by(2);
    let others = ["from", "collect", "clone", "extend", "into_iter", "q[index]", "+", "std", "rayon"];
    names.filter(|name| !others.contains(name)).map(str::to_owned).collect()
}

#[test]
#[cfg_attr(miri, ignore)]
fn each_type_lists_the_methods_that_it_has() {
    let of_deque = methods(|heading| !heading.contains("Catenable") && !heading.contains("HasPool"));
    assert!(of_deque.len() > 60);
    assert_eq!(&listed("common_methods") | &listed("other_methods"), of_deque);
    assert_eq!(listed("concatenating_methods"), &methods(|heading| heading.contains("Catenable")) - &of_deque);
}

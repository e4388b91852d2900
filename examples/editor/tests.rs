use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use tempfile::NamedTempFile;

use crate::journal::{Dropped, Journal};
use crate::store;
use crate::text::{Index, Text, decoded};
use crate::tree::Tree;

fn replay(bytes: &[u8]) -> Result<String, String> {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    crate::replay::run(file.path()).map(|(summary, _)| summary)
}

fn trace(patches: &str) -> String {
    format!(r#"{{"startContent": "é😀c", "endContent": "xéy", "txns": [{{"patches": {patches}}}]}}"#)
}

fn gzipped(text: &str) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn replays_by_code_points_in_each_encoding() {
    let text = trace(r#"[[1, 2, "y"], [0, 0, "x"]]"#);
    for bytes in [gzipped(&text), format!("\u{feff}{text}").into_bytes(), text.into_bytes()] {
        assert!(replay(&bytes).unwrap().starts_with("2 patches"));
    }
}

#[test]
fn bad_input_gets_one_short_line_with_the_cause() {
    let cases = [
        (Vec::new(), "not an editing trace"),
        (format!("\"{}\\n\"", "x".repeat(5000)).into_bytes(), "expected an object with startContent"),
        (b"{\"startContent\": \"\xe9\"}".to_vec(), "not UTF-8 at byte 18"),
        ("\u{feff}{}".encode_utf16().flat_map(u16::to_le_bytes).collect(), "not UTF-8 at byte 0"),
        ("{}".encode_utf16().flat_map(u16::to_le_bytes).collect(), "not UTF-8 at byte 1"),
        (gzipped(&trace("[]"))[..30].to_vec(), "cannot unzip"),
        (trace(r#"[[-1, 0, ""]]"#).into_bytes(), "not an editing trace"),
        (trace(r#"[[0, 0, ""], [4, 0, ""]]"#).into_bytes(), "patch 2 is out of range"),
        (trace(&format!(r#"[[1, {}, ""]]"#, usize::MAX)).into_bytes(), "patch 1 is out of range"),
        (trace(r#"[[0, 0, "x"]]"#).into_bytes(), "differs from endContent at character 2"),
    ];
    for (bytes, expected) in cases {
        let cause = replay(&bytes).unwrap_err();
        assert!(cause.contains(expected) && !cause.contains('\n') && cause.len() < 250, "{cause}");
    }
}

#[test]
fn a_missing_file_fails_the_run() {
    assert!(!crate::run(&["no such trace.json".into()], &mut Vec::new()).unwrap());
}

#[test]
fn the_demonstration_reads_both_ends_and_tells_what_an_undo_changed() {
    let mut output = Vec::new();
    assert!(crate::run(&[], &mut output).unwrap());
    let output = String::from_utf8(output).unwrap();
    for line in [
        "It starts \"# kt-cadeque",
        "replaces \"\" by \"#\" at line 1, column 1",
        "Saved them in",
        "Undoing that replaces \">>",
    ] {
        assert!(output.contains(line), "{output}");
    }
}

fn output(arguments: &[&std::path::Path]) -> Option<String> {
    let mut output = Vec::new();
    let arguments: Vec<_> = arguments.iter().map(|argument| argument.to_path_buf()).collect();
    crate::run(&arguments, &mut output).unwrap().then(|| String::from_utf8(output).unwrap())
}

#[test]
fn a_saved_history_opens_and_tells_where_an_undo_is() {
    let folder = tempfile::tempdir().unwrap();
    let [edits, saved] = ["trace", "history"].map(|name| folder.path().join(name));
    let text = r#"{"startContent": "a\nbc", "endContent": "a\nbé", "txns": [{"patches": [[3, 1, "é"]]}]}"#;
    std::fs::write(&edits, text).unwrap();
    output(&["--save".as_ref(), &saved, &edits]).unwrap();
    let told = output(&["--open".as_ref(), &saved]).unwrap();
    assert!(
        told.ends_with("2 versions, the last of 4 characters; an undo replaces \"é\" by \"c\" at line 2, column 2\n")
    );

    assert!(store::open(&edits).unwrap_err().contains("expected a saved history"));
    assert_eq!([output(&["--open".as_ref()]), output(&["--open".as_ref(), &edits])], [None, None]);
}

#[test]
fn a_save_that_stops_leaves_the_old_file_whole() {
    let folder = tempfile::tempdir().unwrap();
    let (path, versions) = (folder.path().join("history"), Tree::of_line([Text::from(*b"old")]));
    store::save(&path, &versions).unwrap();
    let stopped = store::replace(&path, |file| {
        file.write_all(&[b'x'; 100_000])?;
        // This is what a crash would leave.
        assert_eq!(store::open(&path).unwrap().0, versions);
        Err(std::io::Error::other("the disk is full"))
    });
    assert!(stopped.is_err() && folder.path().read_dir().unwrap().count() == 1);
    assert_eq!(store::open(&path).unwrap().0, versions);
}

fn tree_of(versions: &[(Option<usize>, &str)]) -> Tree {
    Tree { versions: versions.iter().map(|(parent, text)| (*parent, text.as_bytes().into())).collect() }
}

const BRANCHES: [(Option<usize>, &str); 4] = [(None, "hé"), (Some(0), "hé\n!"), (Some(0), "hè"), (Some(2), "")];

fn journal_of(tree: &Tree) -> Vec<u8> {
    let file = NamedTempFile::new().unwrap();
    store::save(file.path(), tree).unwrap();
    std::fs::read(file.path()).unwrap()
}

/// What users have stored must open in every later release.
#[test]
fn stored_journals_and_histories_open() {
    let open = |text: &str| {
        let file = NamedTempFile::new().unwrap();
        std::fs::write(file.path(), text).unwrap();
        store::open(file.path()).unwrap()
    };
    assert_eq!(open(include_str!("branches.journal")), (tree_of(&BRANCHES), None));
    let history =
        r#"[2,[[{"New":["é","😀","c"]}],[{"Copy":[1,1,2]},{"New":["ß"]},{"Copy":[0,1,2]},{"Copy":[1,0,1]}]]]"#;
    assert_eq!(open(history).0, tree_of(&[(None, "é😀c"), (Some(0), "😀cßcßé")]));
    let doublings: String = (0..30).map(|bit| format!(r#",{{"Copy":[0,0,{}]}}"#, 1 << bit)).collect();
    let (huge, _) = open(&format!(r#"[2,[[{{"New":["é"]}}{doublings}]]]"#));
    assert_eq!(huge.versions[0].1.len(), 1 << 31);
    assert!(store::save(NamedTempFile::new().unwrap().path(), &huge).unwrap_err().contains("limit of 128 MiB"));
}

#[test]
fn a_journal_that_is_cut_or_damaged_gives_a_true_prefix() {
    let (tree, file) = (tree_of(&BRANCHES), journal_of(&tree_of(&BRANCHES)));
    let whole_before = |at: usize| file[..at].iter().filter(|&&byte| byte == b'\n').count().saturating_sub(1);
    for at in 0..file.len() {
        let cut = Journal::read(&file[..at]).map(|(journal, dropped)| (journal.tree.versions, dropped.is_some()));
        let is_torn = file[at] != b'\n' && at > 0 && file[at - 1] != b'\n';
        let wanted =
            (at >= crate::journal::HEADING.len()).then(|| (tree.versions[..whole_before(at + 1)].to_vec(), is_torn));
        assert_eq!(cut, wanted, "cut at {at}");
        for bit in 0..8 {
            let mut damaged = file.clone();
            damaged[at] ^= 1 << bit;
            let Some((journal, dropped)) = Journal::read(&damaged) else { continue };
            assert_eq!(journal.tree.versions, tree.versions[..whole_before(at)], "bit {bit} at {at}");
            assert!(dropped.is_some());
        }
    }
}

#[test]
fn a_journal_opens_as_other_programs_save_it() {
    let text = String::from_utf8(journal_of(&tree_of(&BRANCHES))).unwrap();
    let ends = ["\r\n", "\r", " \n\n"].map(|end| text.replace('\n', end));
    for variant in ends.into_iter().chain([format!("\u{feff}{text}"), format!("{text}\n"), text.trim().to_owned()]) {
        let (journal, dropped) = Journal::read(variant.as_bytes()).unwrap();
        assert_eq!((journal.tree, dropped), (tree_of(&BRANCHES), None), "{variant:?}");
    }
    let mut lines: Vec<&str> = text.lines().collect();
    lines.remove(2);
    assert!(matches!(Journal::read(lines.join("\n").as_bytes()).unwrap().1, Some(Dropped { lines: 2, .. })));
}

#[test]
fn an_edit_is_appended_after_what_a_crash_left_whole() {
    let folder = tempfile::tempdir().unwrap();
    let [path, rest, other] = ["journal", "journal.dropped", "other"].map(|name| folder.path().join(name));
    let edit = |words: [&str; 4]| {
        output(&[&["--edit".as_ref(), path.as_path()], &words.map(std::path::Path::new)[..]].concat())
    };
    edit(["last", "0", "0", "hé"]).unwrap();
    std::fs::write(&other, "").unwrap();
    assert_eq!(path.metadata().unwrap().permissions(), other.metadata().unwrap().permissions());
    edit(["last", "2", "0", "\n!"]).unwrap();

    let whole = std::fs::read(&path).unwrap();
    std::fs::write(&path, [&whole[..], b"12ab\xff"].concat()).unwrap();
    assert!(
        edit(["0", "1", "1", "è"]).unwrap().contains("replaces \"è\" by \"é\" at line 1, column 2; dropped 1 lines")
    );
    assert_eq!([["7", "0", "0", ""], ["2", "1", "2", ""], ["2", "x", "0", ""]].map(edit), [None, None, None]);
    edit(["2", "0", "2", ""]).unwrap();
    assert_eq!(store::open(&path).unwrap(), (tree_of(&BRANCHES), None));
    assert!(std::fs::read(&path).unwrap().starts_with(&whole) && std::fs::read(rest).unwrap() == b"12ab\xff");
}

#[test]
fn characters_stay_whole_across_chunks() {
    let wanted = "a😀é\n€".repeat(2000);
    let (text, mut index) = (Text::from(wanted.as_bytes()).skip(1), Index::default());
    assert!(text.chunks().any(|chunk| std::str::from_utf8(chunk).is_err()));
    assert_eq!(decoded(&text, 2..text.len()), wanted[1..]);
    for (letter, (byte, _)) in wanted[1..].char_indices().enumerate() {
        assert_eq!(index.bytes(&text, letter..letter).start, byte);
    }
    assert_eq!(index.place(&text, 11 * 1500 + 4), (1500, 3));
}

#[test]
fn the_guide_shows_the_summary_of_lines() {
    let (_, code) = include_str!("breaks.rs").split_once("Summary;\n\n").unwrap();
    assert!(include_str!("../../docs/guide.md").contains(code));
}

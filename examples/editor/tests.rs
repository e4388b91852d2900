use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use tempfile::NamedTempFile;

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

    assert!(crate::history::open(&edits).unwrap_err().contains("expected a saved history"));
    assert_eq!([output(&["--open".as_ref()]), output(&["--open".as_ref(), &edits])], [None, None]);
}

#[test]
fn a_save_that_stops_leaves_the_old_file_whole() {
    let folder = tempfile::tempdir().unwrap();
    let (path, versions) = (folder.path().join("history"), ["old".chars().collect()]);
    crate::history::save(&path, &versions).unwrap();
    let stopped = crate::history::replace(&path, |file| {
        file.write_all(&[b'x'; 100_000])?;
        // This is what a crash would leave.
        assert_eq!(crate::history::open(&path).unwrap(), versions);
        Err(std::io::Error::other("the disk is full"))
    });
    assert!(stopped.is_err() && folder.path().read_dir().unwrap().count() == 1);
    assert_eq!(crate::history::open(&path).unwrap(), versions);
}

use kt_spec::{Source, Structure, compile, rocq};

use crate::sources;

fn model(sources: &[Source]) -> Result<rocq::Model, String> {
    let (program, loaded) = compile(sources).unwrap();
    rocq::model(&program).map_err(|errors| loaded.report(errors).to_string())
}

#[test]
fn every_function_of_the_rust_has_a_lemma() {
    for structure in Structure::ALL {
        let mut rust: Vec<_> = compile(&sources(structure))
            .unwrap()
            .0
            .functions
            .iter()
            .map(|one| one.item.sig.ident.to_string())
            .collect();
        let mut proved: Vec<_> =
            model(&sources(structure)).unwrap().definitions.into_iter().flat_map(|one| one.names).collect();
        rust.sort();
        proved.sort();
        assert_eq!(rust, proved);
    }
}

#[test]
fn a_function_with_no_contract_is_an_error() {
    let error = model(&[Source::new("a.rs", "pub fn size(n: usize) -> usize { n }")]).err().unwrap();
    assert!(error.starts_with("a.rs:1:8: `size` needs a `#[contract(..)]`"), "{error}");
}

#[test]
fn a_recursion_with_no_variant_is_an_error() {
    for body in ["again(n)", "loop { n = n; }"] {
        let text = format!("#[unbounded] #[contract(true)]\npub fn again(mut n: usize) -> usize {{ {body} }}");
        let error = model(&[Source::new("a.rs", &text)]).err().unwrap();
        assert!(error.starts_with("a.rs:2:8: `again` may never end"), "{error}");
    }
}

const PARAMETERS: &str =
    "side: Side, a: &mut usize, b: &mut usize, pair: &mut (usize, usize), n: usize, o: Option<usize>";

fn with_body(result: &str, body: &str) -> Result<rocq::Model, String> {
    let text = format!(
        "#[unbounded] #[contract(true)] pub fn step({PARAMETERS}) -> {result} {{\n{body} }}\n\
         #[contract(true)] pub fn keep(n: usize) {{}}"
    );
    model(&[Source::new("a.rs", &text)])
}

#[test]
fn a_borrow_is_followed_or_refused() {
    let lost = "a write through this `&mut` would be lost";
    for (body, why) in [
        ("let (near, _) = side.facing(a, b);", lost),
        ("let (near, _) = (a, n);", lost),
        ("let [near] = [a];", lost),
        ("let near = Some(a);", lost),
        ("let near = Ok(a);", lost),
        ("let near = Ptr::new(a);", lost),
        ("let near = [].grow(side, a);", lost),
        ("let near = dig(a);", lost),
        ("let mut near = n; near = a;", lost),
        ("keep(a);", lost),
        ("replace_with(a, |old| b);", lost),
        ("replace_with(n, |old| ((), old));", "replace_with"),
        ("replace_with(a, move |old| ((), old));", "move"),
        ("passes(n, 1);", "only a `&mut` to a variable"),
        ("passes(&mut *a, 1);", "not a variable"),
        ("(*a).edit(|a| Ok(()));", "not a variable"),
        ("a = b;", lost),
        ("a = n;", "`a`"),
        ("**a = 1;", "not a variable"),
        ("let (first, _) = pair; let (_, second) = pair; *first = 1;", "matched again"),
        ("let (mut first, _) = pair;", "through a `&mut`"),
        ("{ *a = 1; n }.case_mut();", "not a variable"),
        ("reached({ *a = 1; n });", "reached"),
        ("a.edit(|a| return Ok(()));", "return"),
        ("keep(n); loop { return (); }", "loop"),
        ("let _ = Ptr::new(n);", "hide a lack of memory"),
        ("let keep = Some; keep(n);", "a variable here"),
        ("n.at_least();", "state the size"),
        ("n.at_least::<Next<Size<3>>>();", "state the size"),
        ("share(a, b);", "number of arguments"),
    ] {
        let error = with_body("()", body).err().expect(body);
        assert!(error.starts_with("a.rs:2:") && error.contains("cannot translate") && error.contains(why), "{error}");
    }
    let written =
        with_body("()", "let (first, _) = pair; let near = if n < 1 { a } else { first }; *near = 7;").unwrap();
    let text = &written.definitions.iter().find(|one| one.names == ["step"]).unwrap().text;
    assert!(
        text.contains("Some (tt, 7, b'0, (first'1, other'2))") && text.contains("(tt, a'0, b'0, (7, other'2))"),
        "{text}"
    );
}

#[test]
fn every_lack_of_memory_is_passed_on() {
    for body in [
        "let lost = Ptr::new(n); Ok(())",
        "Ptr::new(n); Ok(())",
        "let lost = Ptr::new(n); if n < 1 { keep(lost?); } Ok(())",
        "let lost = (n, if n < 1 { Ptr::new(n) } else { Ok(n) }); Ok(())",
        "let lost = a.edit(|a| Ok(())); Ok(())",
        "a.edit(|a| { let lost = Ptr::new(n); Ok(()) })",
        "let lost = replace_with(a, |old| (Ptr::new(n), old)); Ok(())",
        "let lost = Ok(Ptr::new(n))?; Ok(())",
    ] {
        let error = with_body("Fallible<()>", body).err().expect(body);
        assert!(error.starts_with("a.rs:2:") && error.contains("must be passed on"), "{error}");
    }
    let late = "#[contract(true)] pub fn step(n: usize, m: Fallible<usize>) -> Fallible<usize> { if n < 1 { m } else { Ok(n) } }";
    assert!(model(&[Source::new("a.rs", late)]).err().unwrap().contains("in the first statement"));
    for body in [
        "if n < 1 { return Ptr::new(n); } let late = Ptr::new(n); Ok(late?)",
        "a.edit(|a| if n < 1 { Ok(n) } else { Ptr::new(n) })",
    ] {
        assert!(with_body("Fallible<usize>", body).is_ok(), "{body}");
    }
}

#[test]
fn nothing_runs_between_a_refusal_and_its_report_where_a_caller_would_see_it() {
    let step = |parameter: &str, body: &str| {
        let text =
            format!("#[contract(true)] pub fn step(n: usize, {parameter}) -> Fallible<(bool, usize)> {{ {body} }}");
        model(&[Source::new("a.rs", &text)]).map(drop)
    };
    for body in ["let late = Ptr::new(n); Ok((n < 1, late?))", "let (b, late) = (n < 1, Ptr::new(n)); Ok((b, late?))"] {
        assert_eq!(step("a: &usize", body), Ok(()), "{body}");
        assert!(step("a: &mut usize", body).unwrap_err().contains("must be passed on"), "{body}");
    }
    assert_eq!(step("a: &mut usize", "let late = Ptr::new(n); let m = late?; Ok((n < 1, m))"), Ok(()));
}

#[test]
fn only_a_lack_of_memory_is_passed_on() {
    assert!(with_body("Fallible<usize>", "Ok(Ptr::new(n)?)").is_ok());
    for (result, body) in [("Option<usize>", "Some(o?)"), ("Fallible<()>", "Ok(replace_with(a, |old| ((), o?)))")] {
        let error = with_body(result, body).err().expect(body);
        assert!(error.starts_with("a.rs:2:") && error.contains("only a `Fallible`"), "{error}");
    }
}

#[test]
fn a_signature_cannot_hide_a_borrow_or_a_helper() {
    for (item, why) in [
        ("pub fn step(a: &mut usize) -> &mut usize { a }", "only a whole parameter"),
        ("pub fn step(a: Option<&mut usize>) {}", "only a whole parameter"),
        ("pub fn step(a: &mut &mut usize) {}", "only a whole parameter"),
        ("pub fn rt_passes() {}", "a name of the proof's"),
        ("pub fn bind() {}", "a name of the proof's"),
    ] {
        let error = model(&[Source::new("a.rs", &format!("#[contract(true)]\n{item}"))]).err().expect(item);
        assert!(error.starts_with("a.rs:2:") && error.contains(why), "{error}");
    }
}

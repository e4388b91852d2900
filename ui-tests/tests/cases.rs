//! Each case must fail to compile with the recorded message. Its twin compiles as part of this file.
//!
//! A missing variant is written with braces, since that message reads the same on several compilers.

#[allow(dead_code, unused_imports, unused_variables, clippy::all)]
mod twins {
    include!(concat!(env!("OUT_DIR"), "/twins.rs"));
}

#[rustversion::attr(before(1.95), ignore = "an older compiler words its errors differently")]
#[test]
fn invalid_programs_do_not_compile() {
    trybuild::TestCases::new().compile_fail("cases/*/*.rs");
}

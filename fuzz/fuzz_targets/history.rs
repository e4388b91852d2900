//! The reader of saved histories. It never panics, and what it loads is valid and can be saved and loaded again.

#![no_main]

use kt_cadeque::with_sharing;
use support::SmallChunks;
use support::checker::check;

type Versions = Vec<SmallChunks<u8>>;

fn load(bytes: &[u8]) -> postcard::Result<Versions> {
    with_sharing::deserialize(&mut postcard::Deserializer::from_bytes(bytes))
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let from_json: Result<Versions, _> = with_sharing::deserialize(&mut serde_json::Deserializer::from_slice(input));
    // With the format's number in front, more inputs get past the first check.
    let Some(versions) = from_json.ok().or_else(|| load(&[&[2], input].concat()).ok()) else { return };
    let mut saver = postcard::Serializer { output: postcard::ser_flavors::AllocVec::new() };
    with_sharing::serialize(&versions, &mut saver).expect("it can be saved");
    let again: Versions =
        load(&postcard::ser_flavors::Flavor::finalize(saver.output).expect("it ends")).expect("it loads");
    assert_eq!(versions.len(), again.len());
    for (version, again) in versions.iter().zip(&again) {
        check(version);
        assert!(version.len() == again.len() && version.iter().take(10_000).eq(again.iter().take(10_000)));
    }
});

//! The reader of patches. It never panics, and what it loads applies, and can be saved and loaded again.

#![no_main]

use kt_cadeque::Patch;
use support::SmallChunks;
use support::checker::check;

type Text = SmallChunks<u8>;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    // With the format's number in front, more inputs get past the first check.
    let loaded = serde_json::from_slice(input).ok().or_else(|| postcard::from_bytes(&[&[3], input].concat()).ok());
    let Some::<Patch<Text>>(patch) = loaded else { return };
    assert!(
        postcard::from_bytes::<Patch<Text>>(&postcard::to_allocvec(&patch).expect("it can be saved"))
            == Ok(patch.clone())
    );
    let old: Text = if patch.old_len() > 2000 {
        Text::from_elem(0, patch.old_len())
    } else {
        (0..=255).cycle().take(patch.old_len()).collect()
    };
    let new: Text = old.patched(&patch).expect("it has the right length");
    check(&new);
    assert_eq!(new.len(), patch.new_len());
    if old.len() <= 2000 {
        let mut model: Vec<u8> = old.to_vec();
        for (range, added) in patch.edits().collect::<Vec<_>>().into_iter().rev() {
            model.splice(range, added.iter().copied());
        }
        assert!(new == model && old.patched(&old.patch_to(&new)) == Ok(new));
    }
});
